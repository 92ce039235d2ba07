import { readFile } from 'node:fs/promises';
import { flows } from '@/lib/payments/ways';
import { expectAccessible } from './support/accessibility';
import { logInAsAdmin } from './support/login';
import { expect, test } from './support/test';

// The story moves the clock, so it gets a shop of its own.
test.use({ group: 'payouts' });

async function download(page, link) {
  const [file] = await Promise.all([page.waitForEvent('download'), link.click()]);
  return readFile(await file.path(), 'utf8');
}

test('the merchant follows two sales to the bank, and finds what is wrong in a file', async ({
  page,
  stack,
  control,
  merchant,
  allowConsoleError,
}) => {
  test.setTimeout(120_000);
  const shopper = stack.newShopper();
  const numbers = [];
  for (const flow of flows.slice(0, 2)) {
    await shopper.addToCart('MUG-EVERYDAY', 2);
    numbers.push(await shopper.pay(control, {}, flow));
    await merchant.ship(numbers.at(-1));
  }
  await logInAsAdmin(page, stack.settings.adminPassword);
  const openPayouts = () => page.getByRole('link', { name: 'Payouts' }).click();
  await openPayouts();
  await expect(page.getByRole('heading', { name: 'No settlements yet' })).toBeVisible();

  // The daily fetch needs nobody to ask.
  await control.advanceClock(20 * 86_400);
  await expect
    .poll(async () => (await merchant.payouts()).payouts[1]?.bankReference, { timeout: 30_000 })
    .toMatch(/^REF/);
  await page.getByRole('button', { name: 'Fetch now' }).click();
  await expect(page.getByText('Fetched 0 new settlements.')).toBeVisible();
  await expect(page.getByText('The reports agree with the shop')).toBeVisible();
  await expect(page.getByRole('row', { name: /REF/ })).toContainText(/117\.74.*-\$4\.02.*113\.72/);
  const exported = await download(page, page.getByRole('link', { name: 'Export' }));
  expect(exported).toMatch(new RegExp(`Capture,${numbers[0]},.*58.87,-2.01,56.86,USD,id`));

  await page.goto(`/admin/orders/${numbers[0]}`);
  await expect(page.locator('dt:text-is("Amazon’s fee") + dd')).toHaveText('-$2.01');
  expect(await merchant.order(numbers[0])).toMatchObject({
    settlement: { net: { amount: '56.86' } },
  });
  expect(await shopper.order(numbers[0])).not.toHaveProperty('settlement');

  await page.goto(`${control.url}/_console/settlements?token=${control.token}`);
  const file = await download(page, page.getByRole('link', { name: /^Download/ }).last());
  const upload = (text) =>
    page
      .getByLabel('Upload reports')
      .setInputFiles({ name: 'report.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await page.goto('/admin/payouts');
  await upload(file);
  await expect(page.getByText('That is already here.')).toBeVisible();

  const tampered = file
    .replace('58.87', '58.78')
    .replace(/S01.*\n$/, (row) =>
      row.replace(/\d{7}-\d{7}/g, '0000000-0000000').replace('56.86', '56.00'),
    );
  allowConsoleError(/409/);
  await upload(tampered);
  await expect(
    page.getByText(/report\.csv: Settlement \d+ is already here, with other rows/),
  ).toBeVisible();
  await merchant.call('DELETE', `/api/admin/payouts/${(await merchant.payouts()).payouts[1].id}`);
  await upload(tampered);
  const list = (name) => page.getByRole('region', { name });
  await expect(list('Amounts that differ')).toContainText(numbers[0]);
  await expect(list('Unmatched rows')).toContainText('0000000-0000000');
  await expect(list('Missing from the reports')).toContainText(numbers[1]);
  await expectAccessible(page);

  await list('Periods').getByRole('link').last().click();
  await expect(page.getByText('Amazon shows a transfer of $113.72')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Remove this upload' }).click();
  await page.getByRole('button', { name: 'Fetch now' }).click();
  await expect(page.getByText('Fetched 1 new settlement.')).toBeVisible();
  await expect(page.getByText('The reports agree with the shop')).toBeVisible();
});
