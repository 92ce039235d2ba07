import { de } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { act, section, ship } from '../support/back-office';
import { becomeAdmin } from '../support/login';
import { card } from '../support/order-pages';
import { expect, test } from '../support/test';
import { WidgetsCheckout } from '../v1/checkout';

test.use({ region: 'de', env: { AMAZON_PAY_GATEWAY: 'pay-jet' } });

test('an order goes through the gateway, from the bank’s challenge to its closing', async ({
  page,
  stack,
  control,
  merchant,
}) => {
  const checkout = new WidgetsCheckout(page, 'de');
  await checkout.addToCart();
  await checkout.addToCart();
  await checkout.start();
  await checkout.chooseAddress('Dresden');
  await checkout.chooseCard('3220');
  await checkout.reviewAndPlace();
  await page.getByRole('button', { name: 'Pass the challenge' }).click();
  const number = await checkout.thanks();

  const hood = card(page, de('hood.title'));
  await expect(hood.locator('summary')).toContainText(['LGN', 'SOD', 'GOD', 'SCO', 'ATH']);
  await hood.locator('summary', { hasText: 'LGN' }).click();
  await expect(hood).toContainText('AccessToken=[redacted]');
  await expect(hood).not.toContainText('Atza');

  await becomeAdmin(page, stack.settings.adminPassword);
  await page.goto(`/admin/orders/${number}`);
  const shipOne = async (payment: string) => {
    await ship(page, { Alltagsbecher: '1' });
    await expect(section(page, 'Payment')).toContainText(payment);
    await expect(page.getByRole('dialog')).toBeHidden();
  };
  await shipOne('Captured€23.00');
  // Neither the reply nor the notification brings this parcel's XID, which its refund will need.
  await control.setFaults({
    calls: [{ action: 'ATH', mode: 'drop-reply', times: 1 }],
    ipn: 'drop',
  });
  await shipOne('Captured€46.00');

  await page.getByRole('button', { name: 'Refund', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: 'Refund' });
  await dialog.getByLabel(/^Quantity of/).fill('2');
  await expect(dialog.getByRole('status')).toContainText('€46.00');
  await dialog.getByRole('button', { name: 'Send refund' }).click();
  await expect(section(page, 'Only you can settle this')).toContainText('What is the XID');
  await expectAccessible(page);
  const { permissionId } = await merchant.order(number);
  const { actions } = await control.payJet.payment(permissionId);
  const XID = actions.findLast(({ call }) => call === 'ATH').id;
  await act(page, 'Settle the outcome', /Settle|Asking/, { XID });
  await expect(section(page, 'Only you can settle this')).toBeHidden();

  await act(page, 'Close order', /Close the order|Asking/);
  await expect(section(page, 'Payment')).toContainText('Permission: closed');
  await control.advanceClock(31);
  await merchant.reconcile();
  const money = { captured: { amount: '46.00' }, refunded: { amount: '46.00' } };
  expect(await merchant.order(number)).toMatchObject({
    protocol: 'pay-jet',
    status: 'closed',
    ...money,
  });
  expect(await control.ledger()).toMatchObject([{ captured: '46.00', refunded: '46.00' }]);

  await page.goto('/admin/payouts');
  await expect(page.getByText('Orders paid through Pay-Jet are not checked here.')).toBeVisible();
});
