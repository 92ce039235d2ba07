import { readFile } from 'node:fs/promises';
import { en } from '@/test/words';
import { expectAccessible } from './support/accessibility';
import { act, amazonActs, entryOf, section, ship, test } from './support/back-office';
import { inOrder } from './support/finding';
import { card } from './support/order-pages';
import { expect } from './support/test';
import { firstDriver } from './support/ways';

// One of these stories moves the clock.
test.use({ group: 'back-office' });

test('the merchant ships an order: it is captured, notified and closed, and both see it', async ({
  page,
  openOrder,
  control,
}) => {
  const { number, shopper } = await openOrder();
  await expect(page.getByRole('button', { name: 'Refund' })).toHaveAccessibleDescription(
    'Nothing has been captured.',
  );
  await expectAccessible(page);

  await ship(page, { Carrier: 'UPS', 'Tracking number': '1Z999' });
  await expect(card(page, 'Timeline')).toContainText('Captured: $58.87');
  await expect(card(page, 'Payment')).toContainText('Permission: closed');
  await expect(page.getByRole('button', { name: 'Cancel order' })).toBeDisabled();
  expect(await entryOf(control, number)).toMatchObject({ authorized: '58.87', captured: '58.87' });
  expect(await shopper.order(number)).toMatchObject({
    status: 'shipped',
    shipments: [{ trackingNumber: '1Z999' }],
  });

  await control.advanceClock(0);
  await page.reload();
  const { names } = await firstDriver();
  await expect(card(page, en('hood.title'))).toContainText(names.captured);
});

test('the merchant refunds a returned pre-order and some goodwill, and reads both in the books', async ({
  page,
  openOrder,
  control,
  merchant,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 400/);
  const { number } = await openOrder({ sku: 'TEAPOT-WOOD', quantity: 2 });
  await ship(page);
  const { lines } = await merchant.order(number);
  const each = (lines[0].total.amount / 2).toFixed(2);
  const dialog = page.getByRole('dialog', { name: 'Refund' });

  await page.getByRole('button', { name: 'Refund', exact: true }).click();
  await dialog.getByLabel(/Quantity of .*Teapot/).fill('1');
  await dialog.getByLabel('Put back into stock').check();
  await expect(dialog.getByRole('status')).toContainText(new RegExp(`${each} with .* of tax`));
  await expectAccessible(page);
  await dialog.getByRole('button', { name: /Send refund|Asking/ }).dblclick();
  await expect(card(page, en('order.refunds'))).toContainText(
    inOrder(en('order.refunding'), '1 × ', 'Teapot'),
  );

  await page.getByRole('button', { name: 'Refund', exact: true }).click();
  await dialog.getByLabel('Goodwill').check();
  await dialog.getByLabel('Amount').fill('1,250');
  await expect(dialog.getByRole('alert')).toContainText('could be 1250 or 1.250');
  await dialog.getByLabel('Amount').fill('$12,50');
  await expect(dialog.getByRole('status')).toContainText('$12.50 with $1.16 of tax');
  await dialog.getByRole('button', { name: 'Send refund' }).click();
  await expect(card(page, 'Timeline')).toContainText('Refund pending: $12.50');

  await control.advanceClock(31);
  await merchant.reconcile();
  expect(await entryOf(control, number)).toMatchObject({ refunded: (+each + 12.5).toFixed(2) });
  await page.getByRole('link', { name: 'Books' }).click();
  await expect(page.getByRole('row', { name: /^US-WA 10.25%/ })).toBeVisible();
  await expectAccessible(page);
  const saved = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Export as CSV' }).click();
  expect(await readFile(await (await saved).path(), 'utf8')).toContain(
    `${number},goodwill,line,TEAPOT-WOOD,0,-11.34,-1.16,10.25,US-WA,-12.50,USD`,
  );
});

test('closing asks whether an earlier amount was for the unsent goods', async ({
  page,
  shopper,
  openOrder,
  control,
  merchant,
}) => {
  // A subscription's first order is paid ahead, whatever the capture setting.
  await shopper.addToCart('CLUB-MONTHLY');
  await shopper.addToCart('MUG-EVERYDAY', 2);
  const number = await shopper.subscribe(control);
  await merchant.ship(number, { lines: [{ sku: 'MUG-EVERYDAY', quantity: 1 }] });
  await merchant.refund(number, '10.00');
  await merchant.close(number);

  await openOrder();
  await page.goto('/admin');
  const doubt = page.getByRole('listitem').filter({ hasText: number });
  await expect(doubt).toContainText('Possibly still owed to the buyer: $10.00');
  await doubt.getByRole('link').click();
  await page.getByRole('button', { name: 'Settle the unsent goods' }).click();
  await page.getByLabel('No, it was for something else').check();
  await page.getByRole('button', { name: 'Settle', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Settle the unsent goods' })).toBeHidden();
  await control.advanceClock(31);
  expect(await entryOf(control, number)).toMatchObject({ refunded: '36.46' });
});

test('the merchant corrects an address, is warned, and then cancels', async ({
  page,
  openOrder,
}) => {
  await openOrder();
  await page.getByRole('button', { name: 'Correct address' }).click();
  await expect(page.getByRole('dialog')).toContainText('payment protection');
  await page.getByLabel('Line 1').fill('<b>7</b> Other Road');
  await page.getByRole('button', { name: 'Save address' }).click();
  await expect(card(page, 'Buyer')).toContainText('<b>7</b> Other Road');

  await act(page, 'Cancel order', /Cancel the order|Asking/);
  const { canceledAs } = await firstDriver();
  await expect(card(page, 'Payment')).toContainText(`Permission: ${canceledAs}`);
  await expect(page.getByRole('button', { name: 'Ship' })).toBeDisabled();
});

test('an order that Amazon says not to ship waits for the merchant', async ({
  page,
  openOrder,
  stack,
}) => {
  const { number } = await openOrder();
  await amazonActs(stack, number, 'stop-shipment');
  await page.reload();
  await expect(page.getByRole('button', { name: 'Ship' })).toHaveAccessibleDescription(
    'The order is on hold.',
  );
  await act(page, 'Release hold', /Release|Asking/);
  await expect(page.getByRole('button', { name: 'Ship' })).toBeEnabled();
});

test('a declined capture, a declined refund and a refund in Seller Central are on the timeline', async ({
  page,
  openOrder,
  stack,
  control,
  merchant,
}) => {
  const { number } = await openOrder();
  const { permissionId } = await merchant.order(number);
  for (const operation of ['Capture', 'Refund']) {
    await control.call('POST', `/_control/permissions/${permissionId}/simulations`, {
      operation,
      outcome: 'ProcessingFailure',
    });
  }
  await ship(page);
  await expect(card(page, 'Shipments')).toContainText('Wait for the payment');
  await control.advanceClock(121);
  await merchant.reconcile();
  await merchant.refund(number, '5.00');
  await control.advanceClock(31);
  await merchant.reconcile();
  await page.reload();
  await expect(card(page, 'Timeline')).toContainText(
    /Payment declined.*Captured: \$58.87.*Refund declined: \$5.00/,
  );

  const other = await openOrder({ sku: 'GUIDE-JOURNAL', quantity: 1 });
  await amazonActs(stack, other.number, 'refunds', { amount: '1.00' });
  await page.reload();
  await expect(card(page, 'Timeline')).toContainText('Refunded: $1.00');
  await expect(card(page, 'Timeline')).toContainText('Not made from this shop.');
});

test('the order list finds an order, and exports it as text that no spreadsheet runs', async ({
  page,
  openOrder,
}) => {
  const address = {
    name: 'Zoë Testbuyer',
    addressLine1: '1 Way',
    city: 'Salem',
    stateOrRegion: 'OR',
    postalCode: '97301',
    countryCode: 'US',
  };
  const { number } = await openOrder({ address });
  await page.goto('/admin/orders');
  await page.getByRole('searchbox').fill('zoe');
  await page.getByLabel('Status').selectOption('Ready to ship');
  await page.getByRole('button', { name: 'Filter' }).click();
  await expect(page.getByText('1 found')).toBeVisible();
  await expectAccessible(page);

  const saved = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Export as CSV' }).click();
  const [, row, end] = (await readFile(await (await saved).path(), 'utf8')).split('\r\n');
  expect(row).toMatch(
    new RegExp(`^${number},.*,2 x MUG-EVERYDAY,USD,48.00,.*,US-OR,53.95,0.00,0.00,`),
  );
  expect(end).toBe('');

  await page.goto('/admin/orders?q=zoe&view=shipped&from=nonsense&page=9');
  await expect(page.getByRole('heading', { name: 'No order matches' })).toBeVisible();
});

test('the dashboard lists what needs a person, and a late capture is shown as pending', async ({
  page,
  openOrder,
  stack,
  control,
  merchant,
}) => {
  const disputed = await openOrder({ sku: 'GUIDE-JOURNAL', quantity: 1 });
  await amazonActs(stack, disputed.number, 'chargebacks');
  const unknown = await openOrder();
  const { names } = await firstDriver();
  await control.setFaults({ calls: [{ action: names.capture, mode: 'error' }] });
  await merchant.ship(unknown.number);
  expect(
    (await page.request.post('/api/amazon-pay/ipn', { data: '{"Type":"Nonsense"}' })).status(),
  ).toBe(400);

  await page.goto('/admin');
  await page.getByText('Show as a table').click();
  await expect(page.getByRole('region', { name: 'Money by day' })).toContainText(
    /\$[1-9][\d,]*\.\d\d/,
  );
  await expect(section(page, 'Unknown outcomes')).toContainText(unknown.number);
  await expect(section(page, 'Rejected notifications')).toContainText('A malformed message');
  await expectAccessible(page);
  const chargeback = page
    .getByRole('listitem')
    .filter({ hasText: inOrder('Chargeback', disputed.number) });
  await chargeback.getByRole('button', { name: 'Mark as handled' }).click();
  await expect(chargeback).toBeHidden();

  await control.setFaults();
  await page.getByRole('button', { name: 'Check with Amazon now' }).click();
  await expect(section(page, 'Unknown outcomes')).toBeHidden();

  const late = await openOrder();
  await control.advanceClock(26 * 24 * 3600);
  await merchant.reconcile();
  await page.goto('/admin');
  await section(page, 'Authorizations near expiry')
    .getByRole('link', { name: late.number })
    .click();
  await ship(page);
  await expect(card(page, 'Payment')).toContainText('Capture pending');
  await expect(page.getByRole('button', { name: 'Ship' })).toHaveAccessibleDescription(
    /still pending/,
  );
});
