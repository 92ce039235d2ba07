import { once } from 'node:events';
import { createServer, request, type RequestListener } from 'node:http';
import type { Page } from '@playwright/test';
import { WebStoreClient } from '@amazonpay/amazon-pay-api-sdk-nodejs';
import { sandboxTest } from './test';

const PREFIX = '/amazon';

const PAGE = `<!doctype html><html lang="en"><title>Plain shop</title><link rel="icon" href="data:,">
<main><h1>Plain shop</h1><div id="pay"></div><p><button id="change">Change</button></p></main>`;

/**
 * An empty page on the shop's origin that loads checkout.js. The sandbox sits behind a path
 * prefix, and the page's policy allows nothing else.
 */
export const plainShopTest = sandboxTest.extend({
  shop: async ({ stack, control, page }, use) => {
    const proxy = await listen(0, '127.0.0.1', (incoming, outgoing) => {
      if (!incoming.url.startsWith(`${PREFIX}/`)) return outgoing.writeHead(404).end();
      const { method, headers } = incoming;
      const target = stack.sandbox.url + incoming.url.slice(PREFIX.length);
      const forwarded = request(target, { method, headers }, (reply) => {
        reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers));
      });
      incoming.pipe(forwarded);
    });
    const sandboxOrigin = `http://127.0.0.1:${proxy.address().port}`;
    const policy = `default-src ${sandboxOrigin}; img-src data:; form-action ${sandboxOrigin}`;
    const server = await listen(Number(stack.env.PORT), 'localhost', (_, outgoing) => {
      outgoing.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy });
      outgoing.end(`${PAGE}<script src="${sandboxOrigin}${PREFIX}/checkout.js"></script>`);
    });

    const url = `http://localhost:${stack.env.PORT}`;
    await page.goto(url);
    await use({
      url,
      sandboxUrl: sandboxOrigin + PREFIX,
      ...merchantSide(await control.merchant(), stack.sandbox.url),
    });
    for (const each of [server, proxy]) each.close().closeAllConnections();
  },
});

/** Amazon's SDK only signs here. The calls go to the sandbox by `fetch`. */
function merchantSide({ sellerId, storeId, publicKeyId, privateKey }, sandboxUrl: string) {
  const algorithm = 'AMZN-PAY-RSASSA-PSS-V2';
  const sdk = new WebStoreClient({
    publicKeyId,
    privateKey,
    algorithm,
    region: 'us',
    sandbox: true,
  });
  return {
    storeId,
    button: { merchantId: sellerId, ledgerCurrency: 'USD', placement: 'Cart', sandbox: true },
    sign(payload: object) {
      const payloadJSON = JSON.stringify({ storeId, ...payload });
      return {
        payloadJSON,
        signature: sdk.generateButtonSignature(payloadJSON),
        algorithm,
        publicKeyId,
      };
    },
    async call(method: string, path: string, json?: object) {
      const body = json && JSON.stringify(json);
      const headers = sdk.getSignedHeaders({ method, urlFragment: path, payload: body });
      return (await fetch(`${sandboxUrl}/v2/${path}`, { method, headers, body })).json();
    },
  };
}

async function listen(port: number, host: string, listener: RequestListener) {
  const server = createServer(listener);
  await once(server.listen(port, host), 'listening');
  return server;
}

export function press(page: Page, name: string) {
  return page.getByRole('button', { name }).click();
}

export function pick(page: Page, name: RegExp) {
  return page.getByRole('radio', { name }).check();
}
