import type { Page } from '@playwright/test';
import { en } from '@/test/words';
import { expectAccessible } from './support/accessibility';
import { card, shopperOf } from './support/order-pages';
import { expect, test } from './support/test';

async function order(page: Page, stack): Promise<string> {
  const number = await (await shopperOf(page, stack, { 'MUG-EVERYDAY': 1 })).pay(stack.control);
  await stack.control.advanceClock(0);
  await stack.merchant.reconcile();
  return number;
}

test('the diagram grows around the call that the reader has opened', async ({
  page,
  stack,
  merchant,
}) => {
  const number = await order(page, stack);
  await page.goto(`/orders/${number}`);
  const hood = card(page, en('hood.title'));
  const call = hood.locator('details', { hasText: en('hood.why.total') });
  await call.locator('summary').press('Enter');
  const listing = (name: string) =>
    call.getByRole('figure').filter({ hasText: en(`hood.${name}`) });
  await expect(listing('request').first()).toContainText(/32\.41/);
  await expect(listing('request').first()).toContainText('[redacted]');
  await expect(listing('source').locator('mark')).toContainText("'total'");
  await expect(hood).toContainText(en('hood.notification'));

  await merchant.ship(number);
  await expect(
    hood.getByRole('heading', { name: en('hood.headings.shipment'), exact: true }),
  ).toBeVisible();
  await expect(call).toHaveAttribute('open');
  await expect(call.locator('summary')).toBeFocused();
  await expectAccessible(page);

  await page.setViewportSize({ width: 375, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test('a hidden tab does not ask for more', async ({ page, stack }) => {
  const number = await order(page, stack);
  await page.clock.install();
  await page.goto(`/orders/${number}`);
  await page.waitForResponse('**/wire-log?*');

  await page.evaluate(() => {
    const tab = Object.assign(window, { isHidden: true, asked: 0 });
    Object.defineProperty(document, 'hidden', { get: () => tab.isHidden });
    const send = fetch;
    window.fetch = (url, options) => {
      if (String(url).includes('/wire-log')) tab.asked += 1;
      return send(url, options);
    };
  });
  await page.clock.runFor(60_000);
  expect(await page.evaluate('asked')).toBe(0);
  await page.evaluate('isHidden = false');
  await expect
    .poll(() => page.clock.runFor(5000).then(() => page.evaluate('asked')))
    .toBeGreaterThan(0);
});
