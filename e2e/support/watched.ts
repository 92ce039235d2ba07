import { writeFile } from 'node:fs/promises';
import { test as base, expect, type BrowserContext, type Page } from '@playwright/test';
import type { Server } from '@/scripts/stack/server';

interface Fixtures {
  /** Excuses console errors that match. Chromium logs one for every 4xx or 5xx reply. */
  allowConsoleError: (pattern: RegExp) => void;
  /** Opens a page in another browser, with cookies of its own. */
  newVisitor: () => Promise<Page>;
  watcher: Watcher;
}

/** Collects what a test must not cause: console errors, and requests that leave this machine. */
class Watcher {
  // The browser asks for this icon of its own accord, wherever a page or a JSON reply names none.
  readonly allowed = [/status of 404 .*\/favicon\.ico\)$/];
  private readonly errors: string[] = [];
  private readonly outsideRequests: string[] = [];

  watch(context: BrowserContext) {
    context.on('weberror', (event) => this.errors.push(String(event.error())));
    context.on('console', (message) => {
      if (message.type() !== 'error') return;
      this.errors.push(`${message.text()} (${message.location().url})`);
    });
    context.on('request', (request) => {
      const { protocol, hostname, href } = new URL(request.url());
      const isLoopback = hostname === 'localhost' || hostname === '127.0.0.1';
      if (protocol.startsWith('http') && !isLoopback) this.outsideRequests.push(href);
    });
  }

  check() {
    const unexpected = this.errors.filter((error) => !this.allowed.some((ok) => ok.test(error)));
    expect(this.outsideRequests, 'requests that left loopback').toEqual([]);
    expect(unexpected, 'unexpected console errors').toEqual([]);
  }
}

export const watchedTest = base.extend<Fixtures>({
  watcher: async ({}, use) => {
    const watcher = new Watcher();
    await use(watcher);
    watcher.check();
  },
  context: async ({ context, watcher }, use) => {
    watcher.watch(context);
    await use(context);
  },
  page: async ({ page }, use) => use(await withoutThirdPartyCookies(page)),
  allowConsoleError: async ({ watcher }, use) => {
    await use((pattern) => watcher.allowed.push(pattern));
  },
  newVisitor: async ({ browser, watcher }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async () => {
      const context = await browser.newContext();
      contexts.push(context);
      watcher.watch(context);
      return withoutThirdPartyCookies(await context.newPage());
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

// The headless shell ignores the command-line switch for this.
async function withoutThirdPartyCookies(page: Page): Promise<Page> {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.setCookieControls', {
    enableThirdPartyCookieRestriction: true,
    disableThirdPartyCookieMetadata: true,
    disableThirdPartyCookieHeuristics: true,
  });
  return page;
}

/** Runs a test, and if it fails adds what the servers logged meanwhile to its report. */
export async function withLogs(servers: Server[], run: () => Promise<void>) {
  const starts = servers.map((server) => server.logs().length);
  await run();
  const info = base.info();
  if (info.status === info.expectedStatus) return;
  for (const [index, server] of servers.entries()) {
    const path = info.outputPath(`${server.name}.log`);
    await writeFile(path, server.logs().slice(starts[index]));
    await info.attach(server.name, { path });
  }
}
