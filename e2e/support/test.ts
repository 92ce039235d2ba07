import type { Region } from '@/lib/regions';
import type { Settings } from '@/lib/settings';
import type { Merchant } from '@/scripts/clients/merchant';
import type { SandboxControl } from '@/scripts/clients/sandbox-control';
import type { Shopper } from '@/scripts/clients/shopper';
import { buildIfStale, TEST_STORE } from '@/scripts/stack/build';
import type { Variables } from '@/scripts/stack/environment';
import { startTemporarySandbox, startTemporaryStack, type Stack } from '@/scripts/stack/temporary';
import { copySeededDatabase } from './seeded';
import { watchedTest, withLogs } from './watched';

export { expect } from '@playwright/test';

/** It may have to build the shop. */
const START_LIMIT_MS = 600_000;

/** Set with `test.use` at the top of a file. Files with the same options share their servers. */
interface Options {
  /** Whose store and catalogue: those in test/store/, or the shop's own. */
  store: 'tests' | 'own';
  region: Region;
  /** Left out, the shop's default. */
  checkout: Settings['checkout'] | undefined;
  capture: Settings['capture'];
  /** Files that name the same group have a shop to themselves, as for moving its clock. */
  group: string;
  /** Any other settings, by the names in `.env.example`. */
  env: Variables;
}

const configurableTest = watchedTest.extend<object, Options>({
  store: ['tests', { scope: 'worker', option: true }],
  region: ['us', { scope: 'worker', option: true }],
  checkout: [undefined, { scope: 'worker', option: true }],
  capture: ['on-shipment', { scope: 'worker', option: true }],
  group: ['', { scope: 'worker', option: true }],
  env: [{}, { scope: 'worker', option: true }],
});

/** A test of the built shop and its sandbox. `page.goto('/')` opens the shop. */
export const test = configurableTest.extend<
  { control: SandboxControl; merchant: Merchant; shopper: Shopper },
  { stack: Stack }
>({
  stack: [
    async ({ store, region, checkout, capture, env }, use) => {
      if (store === 'own') buildIfStale();
      const stack = await startTemporaryStack(
        {
          ...(store === 'tests' && TEST_STORE),
          AMAZON_PAY_REGION: region,
          AMAZON_PAY_CHECKOUT: checkout,
          AMAZON_PAY_CAPTURE: capture,
          ...env,
        },
        store === 'tests' ? copySeededDatabase : undefined,
      );
      await use(stack);
      await stack.stop();
    },
    { scope: 'worker', timeout: START_LIMIT_MS },
  ],
  baseURL: ({ stack }, use) => use(stack.settings.appUrl),
  control: [
    async ({ stack: { shop, sandbox, control } }, use) => {
      await withLogs([shop, sandbox], () => use(control));
      await control.setFaults();
    },
    { auto: true },
  ],
  merchant: ({ stack }, use) => use(stack.merchant),
  shopper: ({ stack }, use) => use(stack.newShopper()),
});

/** A test of the sandbox alone, which needs no build. `page.goto('/')` opens the sandbox. */
export const sandboxTest = configurableTest.extend<
  { control: SandboxControl },
  { stack: Awaited<ReturnType<typeof startTemporarySandbox>> }
>({
  stack: [
    async ({ region, env }, use) => {
      const stack = await startTemporarySandbox({ AMAZON_PAY_REGION: region, ...env });
      await use(stack);
      await stack.stop();
    },
    { scope: 'worker', timeout: START_LIMIT_MS },
  ],
  baseURL: ({ stack }, use) => use(stack.sandbox.url),
  control: [
    async ({ stack: { sandbox, control } }, use) => {
      await withLogs([sandbox], () => use(control));
      await control.setFaults();
    },
    { auto: true },
  ],
});
