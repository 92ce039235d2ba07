import { expectAccessible } from '../support/accessibility';
import { act, entryOf, section, ship, test } from '../support/back-office';
import { card } from '../support/order-pages';
import { expect } from '../support/test';

test.use({ group: 'back-office' });

test('the merchant ships a part with an extra charge, and closes the rest', async ({
  page,
  openOrder,
  control,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 409/);
  const { number } = await openOrder();
  const dialog = await ship(page, { 'Everyday Mug': '1', 'Extra charge': '9' });
  await expect(dialog.getByRole('alert')).toHaveText(
    'Amazon allows at most $8.83 more on this order.',
  );
  await expectAccessible(page);

  await dialog.getByLabel('Extra charge').fill('2,50');
  await dialog.getByRole('button', { name: 'Capture and ship' }).click();
  await act(page, 'Close order', /Close the order|Asking/);
  await expect(card(page, 'Timeline')).toContainText('Order closed');
  expect(await entryOf(control, number)).toMatchObject({ captured: '34.91' });
});

test('the dashboard lists an order that waits for another card', async ({
  page,
  openOrder,
  control,
  merchant,
}) => {
  const { number } = await openOrder({ card: '4354' });
  await control.advanceClock(31);
  await merchant.reconcile();
  await page.goto('/admin');
  await expect(section(page, 'Declines')).toContainText(number);
  await expectAccessible(page);
});
