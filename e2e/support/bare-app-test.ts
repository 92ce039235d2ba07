import { once } from 'node:events';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { build } from 'esbuild';
import { standInEndpoints, type Endpoints } from '@/lib/amazon-pay/endpoints';
import { sandboxTest } from './test';

/** Directs the page of the `bare-app.tsx` that lies beside the test. */
export class BareApp {
  constructor(
    readonly page: Page,
    readonly url: string,
    readonly endpoints: Endpoints,
  ) {}

  async show(part: string | null, props: object = {}, callbacks: Record<string, unknown> = {}) {
    await this.page.waitForFunction(() => window.bareApp);
    await this.page.evaluate((shown) => window.bareApp.show(...shown), [
      part,
      props,
      callbacks,
    ] as const);
  }

  /** What a callback has been called with so far, to assert on. */
  expectCalls(name: string) {
    return expect.poll(() => this.calls(name));
  }

  calls(name: string) {
    return this.page.evaluate((key) => window.bareApp.events[key] ?? [], name);
  }
}

const bundles: Record<string, Promise<string>> = {};

/** Only React's development build mounts twice in Strict Mode, so the shop's build cannot show it. */
async function bundleApp(folder: string) {
  const { outputFiles } = await build({
    entryPoints: [join(folder, 'bare-app.tsx')],
    define: { 'process.env.NODE_ENV': '"development"' },
    bundle: true,
    write: false,
  });
  return outputFiles[0]!.text;
}

/** A test of the components against the sandbox, on a page that allows scripts by nonce only. */
export const test = sandboxTest.extend<{ app: BareApp }>({
  app: async ({ page, stack, control }, use, { file }) => {
    const url = `http://localhost:${stack.env.PORT}`;
    const endpoints = standInEndpoints('us', {
      api: stack.sandbox.url,
      browser: stack.sandbox.url,
    });
    const { sellerId, clientId, publicKeyId } = await control.merchant();
    const config = {
      widgets: {
        scriptUrl: endpoints.widgetsScript,
        sellerId,
        clientId,
        returnUrl: `${url}/return`,
      },
      checkout: {
        scriptUrl: endpoints.checkoutScript,
        merchantId: sellerId,
        publicKeyId,
        ledgerCurrency: 'USD',
        sandbox: true,
      },
    };
    const script = await (bundles[dirname(file)] ??= bundleApp(dirname(file)));
    const html = `<!doctype html><main></main>
      <script id="config" type="application/json">${JSON.stringify(config)}</script>
      <script nonce="bare" src="/app.js"></script>`;

    const server = createServer((request, response) => {
      const [type, body] = request.url === '/app.js' ? ['javascript', script] : ['html', html];
      response.setHeader('content-type', `text/${type}; charset=utf-8`);
      response.setHeader('content-security-policy', "script-src 'nonce-bare'");
      response.end(body);
    });
    await once(server.listen(Number(stack.env.PORT), '127.0.0.1'), 'listening');

    await page.goto(`${url}/cart`);
    await use(new BareApp(page, url, endpoints));
    server.closeAllConnections();
    await once(server.close(), 'close');
  },
});
