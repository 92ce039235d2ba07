import { expectAccessible } from './support/accessibility';
import { PROXY_PREFIX, widgetShopTest as test } from './support/widget-shop';
import { expect } from './support/test';

test.use({ region: 'uk' });

test.beforeEach(async ({ page, shop, control }) => {
  await page.goto(`${shop.url}${PROXY_PREFIX}/_console?token=${control.token}`);
});

async function press(page, button, outcome) {
  await page.getByRole('button', { name: button }).first().click();
  await expect(page.getByRole('status')).toHaveText(outcome);
}

async function openObject(page, id) {
  await page.getByLabel('Amazon’s id').fill(id);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.waitForURL(/about=/);
  await page.getByRole('link', { name: id }).click();
}

test('a person fixes a card, refunds and raises a chargeback', async ({
  page,
  shop,
  control,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 400/);
  const { id } = await control.createOrderReference({ card: '3434' });
  await shop.confirm(id);
  await shop.charge(id);
  await openObject(page, id);
  await expect(page.getByText('Suspended')).toBeVisible();
  await press(page, 'Change card as the buyer', 'The buyer has changed their card.');

  await shop.charge(id);
  await page.reload();
  await page.getByLabel('Amount').fill('five');
  await page.getByRole('button', { name: 'Refund in Seller Central' }).click();
  await expect(page.getByRole('alert')).toHaveText('"five" is not an amount in GBP.');
  await page.getByLabel('Amount').fill('5.00');
  await press(page, 'Refund in Seller Central', 'The refund is on its way.');
  await control.advanceClock(30);
  await press(page, 'Raise a chargeback', 'The chargeback is raised.');
  await expect(page.getByRole('row', { name: /^Chargeback.*15.00 GBP/ })).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Resolve the chargeback', 'The chargeback is resolved.');
  await expect(page.getByRole('row', { name: /^Chargeback.*Won/ })).toBeVisible();

  await page.getByRole('link', { name: 'notifications', exact: true }).click();
  await press(page, 'Resend', 'The notification was sent again.');
  const chargeback = page.getByRole('row').filter({ hasText: 'Chargeback Detailed Notification' });
  await expect(chargeback).toHaveAccessibleName(/delivered 200 2/);
});

for (const name of ['Objects', 'Sessions', 'Calls', 'Notifications', 'Mails', 'Controls']) {
  test(`${name} is accessible in the dark on a phone`, async ({ page, shop, control }) => {
    await shop.confirm((await control.createOrderReference()).id);
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 375, height: 667 });
    await page.getByRole('navigation').getByRole('link', { name }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
    await expect(page.locator('html')).toHaveJSProperty('scrollWidth', 375);
    await expectAccessible(page);
  });
}
