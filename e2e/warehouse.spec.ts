import { readFile } from 'node:fs/promises';
import { parse } from 'csv-parse/sync';
import { en } from '@/test/words';
import { expectAccessible } from './support/accessibility';
import { becomeAdmin, logInAsAdmin } from './support/login';
import { expect, test } from './support/test';

// The export has every open order in it, so these stories get a shop of their own.
test.use({ group: 'warehouse' });

const SLOW = { timeout: 30_000 };
const section = (page, name) =>
  page.locator('section', { has: page.getByRole('heading', { name, exact: true }) });

async function placeOrder(stack, goods, flow?: string) {
  const shopper = stack.newShopper();
  for (const [sku, quantity] of Object.entries(goods)) await shopper.addToCart(sku, quantity);
  return shopper.pay(stack.control, {}, flow);
}

test('the export comes back filled in, and the buyer pays for what left', async ({
  page,
  stack,
  merchant,
}) => {
  test.slow();
  const older = await placeOrder(stack, { 'MUG-EVERYDAY': 2, 'CUPS-ESPRESSO': 1 });
  const newer = await placeOrder(stack, { 'MUG-EVERYDAY': 1 }, 'redirect');
  await logInAsAdmin(page, stack.settings.adminPassword);
  const toShip = section(page, 'To ship');
  await expect(toShip.getByRole('listitem')).toContainText([older, newer]);
  await expect(section(page, 'Low in stock')).toBeVisible();
  await expect(page.getByText('Nothing needs your attention.')).toBeHidden();
  await expectAccessible(page);

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export for the warehouse' }).click();
  const [header, ...rows] = parse(await readFile(await (await download).path()), { bom: true });
  expect(rows).toHaveLength(3);
  const mugs = rows.find(([number, , sku]) => number === older && sku === 'MUG-EVERYDAY');
  mugs.splice(header.indexOf('Quantity shipped'), 3, '1', 'UPS', '1Z0000000000000017');
  const text = [header, ...rows].map((row) => `"${row.join('","')}"`).join('\n');

  await page.getByRole('link', { name: 'Bulk work' }).click();
  const file = { name: 'filled in.csv', mimeType: 'text/csv', buffer: Buffer.from(text) };
  await page.getByLabel('Choose a CSV file').setInputFiles(file);
  await expect(section(page, 'Preview')).toContainText('not read: Item, Quantity to ship', SLOW);
  await expect(page.getByText('Ships 1 item, and charges $26.46.')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Carry out 1 row' }).click();
  await expect(section(page, 'Finished')).toBeVisible(SLOW);

  expect(await merchant.order(older)).toMatchObject({
    status: 'partly-shipped',
    captured: { amount: '26.46' },
  });
  const { toShip: left } = await merchant.call('GET', '/api/admin/warehouse');
  expect(left).toMatchObject({ count: 2, newCount: 0 });
});

test('packing slips print for a selection, a sheet for each order', async ({
  page,
  stack,
  merchant,
}) => {
  const numbers = [];
  while (numbers.length < 3) numbers.push(await placeOrder(stack, { 'MUG-EVERYDAY': 1 }));
  await merchant.cancel(numbers[2]);
  await becomeAdmin(page, stack.settings.adminPassword);
  await page.goto('/admin/orders');
  for (const number of numbers) await page.getByLabel(`Select ${number}`).check();
  await page.getByRole('button', { name: 'Packing slips' }).click();

  await expect(page.getByRole('article')).toContainText([numbers[1], numbers[0]]);
  await expect(page.getByText(`${numbers[2]}: The order is canceled.`)).toBeVisible();
  await expectAccessible(page);
  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);

  const path = '/api/admin/warehouse/packing-slips';
  expect(await merchant.call('POST', path, { orders: numbers.slice(1) })).toMatchObject({
    slips: [{ number: numbers[1], lines: [{ sku: 'MUG-EVERYDAY', quantity: 1 }] }],
    leftOut: [{ number: numbers[2] }],
  });
  await page.goto(`/admin/orders/${numbers[0]}`);
  await expect(section(page, 'Timeline')).toContainText('Packing slip printed');
});

test('tracking is added after shipping, and the buyer can follow the parcel', async ({
  page,
  stack,
  merchant,
}) => {
  const shopper = stack.newShopper();
  await shopper.addToCart('MUG-EVERYDAY', 1);
  const number = await shopper.payWithRedirect(stack.control);
  await merchant.ship(number);
  await becomeAdmin(page, stack.settings.adminPassword);
  await page.goto(`/admin/orders/${number}`);
  await page.getByRole('button', { name: 'Add tracking' }).click();
  await page.getByLabel('Carrier').fill('UPS');
  await page.getByLabel('Tracking number').fill('1Z0000000000000025');
  await page.getByRole('button', { name: 'Save tracking' }).click();
  await expect(page.getByRole('button', { name: 'Correct tracking' })).toBeVisible();
  await expectAccessible(page);

  const url = stack.settings.appUrl;
  await page
    .context()
    .addCookies([...shopper.cookies].map(([name, value]) => ({ name, value, url })));
  await page.goto(`/orders/${number}`);
  await expect(page.getByRole('link', { name: en('order.track') })).toHaveAttribute(
    'href',
    'https://www.ups.com/track?tracknum=1Z0000000000000025',
  );
});
