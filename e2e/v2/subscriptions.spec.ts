import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { logIn } from '../support/login';
import { expect, test } from '../support/test';
import { switchFlow } from '../support/ways';
import { V2Checkout } from './checkout';

test('a buyer subscribes by the redirect, and ends it on Amazon’s page', async ({
  page,
  merchant,
}) => {
  await logIn(page);
  await switchFlow(page, 'redirect');
  const checkout = new V2Checkout(page);
  await checkout.review({ sku: 'SUB-500-2MONTHS' });
  await expect(
    page.getByText(en('plan.every.month', { price: '$36.82', count: 2 }), { exact: true }),
  ).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: en('checkout.subscribe'), exact: true }).click();
  const number = await checkout.thanks();

  await merchant.reconcile();
  await page.getByRole('link', { name: en('subscription.manage'), exact: true }).click();
  await page
    .getByRole('link', { name: en('subscription.actions.cardOrAddress'), exact: true })
    .click();
  await page.getByRole('button', { name: 'End recurring payments' }).click();
  await expect
    .poll(async () => (await merchant.subscriptions()).find((one) => one.number === number)?.status)
    .toBe('ended');
  await page.goto(`/subscriptions/${number}`);
  await expect(page.getByText(en('subscription.standings.ended'), { exact: true })).toBeVisible();
});

test('a declined renewal on Checkout v2 is paid once the card is changed at Amazon', async ({
  page,
  shopper,
  control,
  merchant,
}) => {
  await shopper.addToCart('SUB-250-MONTHLY');
  const number = await shopper.subscribeWithRedirect(control);
  await merchant.reconcile();
  const subscription = async () =>
    (await merchant.subscriptions()).find((one) => one.number === number)!;
  const { permissionId } = await subscription();
  const decline = { operation: 'Authorize', outcome: 'InvalidPaymentMethod' };
  await control.call('POST', `/_control/permissions/${permissionId}/simulations`, decline);
  await merchant.billNow(number);
  await merchant.reconcile();
  expect((await subscription()).status).toBe('past-due');

  await page.goto(`${control.url}/jr/your-account/ba/${permissionId}`);
  await page.getByRole('radio', { name: /4444/ }).check();
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect.poll(async () => (await subscription()).status).toBe('active');
  const rows = (await control.ledger()).filter((row) => row.permissionId === permissionId);
  expect(rows.filter(({ captured }) => Number(captured) > 0)).toHaveLength(2);
});
