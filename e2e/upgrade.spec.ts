import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings } from '@/lib/settings';
import { SandboxControl } from '@/scripts/clients/sandbox-control';
import { TEST_STORE } from '@/scripts/stack/build';
import { temporaryEnvironment, withBlanks } from '@/scripts/stack/environment';
import { Server } from '@/scripts/stack/server';
import { unpackRelease } from '@/test/upgrade/release-data';
import { en } from '@/test/words';
import { definitionOf } from './support/finding';
import { expect } from './support/test';
import { watchedTest, withLogs } from './support/watched';
import { checkOut, firstWay } from './support/ways';

const test = watchedTest.extend({
  shop: [
    async ({}, use) => {
      const env = await temporaryEnvironment(TEST_STORE);
      const release = await unpackRelease(env);
      const { appUrl: url, sandbox } = readSettings(env);
      const server = new Server({
        name: 'shop',
        url,
        healthPath: '/api/health',
        args: ['scripts/launch.js', 'scripts/start.ts'],
        env: withBlanks(env),
        logFile: join(env.DATA_DIR, 'start.log'),
      });
      await server.start();
      const amazon = new SandboxControl(sandbox.url, sandbox.controlToken);
      await withLogs([server], () => use({ url, release, amazon }));
      await server.stop();
      rmSync(env.DATA_DIR, { recursive: true });
    },
    { timeout: 120_000 },
  ],
  baseURL: ({ shop }, use) => use(shop.url),
});

test('npm start on the release’s data: old links open, and an old cart is paid for', async ({
  shop: { url, release, amazon },
  page,
  allowConsoleError,
}) => {
  test.slow(true, 'It opens the page of every old order.');
  // The release's products show the demo's pictures, which a fork may have deleted.
  allowConsoleError(/status of 404 .*\/products\/[\w-]+\.svg/);
  const { links, orders, cookies } = release;
  const addCookies = (some) =>
    page.context().addCookies(Object.entries(some).map(([name, value]) => ({ name, value, url })));

  // The pages for picking another card go with the way to pay that has them.
  const isServed = (link) => firstWay.choicesPage === 'shop' || !link.includes('/payment');
  for (const link of links.filter(isServed)) {
    const response = await page.request.get(link);
    await expect(response).toBeOK();
    expect(await response.text()).toContain(new URL(link).pathname.split('/')[2]);
  }
  await page.goto(
    links.find((link) => link.includes(orders[`${firstWay.id} goods and a download`])),
  );
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: `${en('order.download')} Glaze Notes` }).click();
  expect((await download).suggestedFilename()).toBe('glazes.txt');

  await addCookies(cookies.customer);
  await page.goto('/account');
  const name = en('order.title', { number: orders['v2 gift wrap'] });
  await expect(page.getByRole('link', { name })).toBeVisible();

  // An account's page reloads itself when its login ends.
  await page.goto('about:blank');
  await page.context().clearCookies();
  await addCookies({ cart: cookies.customer.cart });
  await page.goto('/cart');
  const number = await checkOut(page);
  await expect(page.getByRole('main')).toContainText('Kettle');
  const payments = (await amazon.ledger()).filter((entry) => entry.sellerOrderId === number);
  expect(payments).toHaveLength(1);
  await expect(definitionOf(page, en('bill.total'))).toHaveText(`$${payments[0].authorized}`);

  await addCookies(cookies.merchant);
  for (const path of ['', '/subscriptions', ...Object.values(orders).map((n) => `/orders/${n}`)]) {
    await expect(await page.request.get(`/admin${path}`, { maxRedirects: 0 })).toBeOK();
  }
  await page.goto('/admin');
  await expect(page.getByRole('main')).toContainText(orders[`${firstWay.id} on hold`]);
});
