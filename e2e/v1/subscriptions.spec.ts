import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { logIn, logOut } from '../support/login';
import { expect, test } from '../support/test';
import { WidgetsCheckout } from './checkout';
import { subscribe } from './subscribe';

test('a buyer subscribes in the widgets, and pays the first period at once', async ({
  page,
  merchant,
}) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart('SUB-250-MONTHLY');
  await page.goto('/cart');
  await checkout.signIn();
  await expect(
    page.getByText(en('plan.every.month', { price: '$22.49', count: 1 }), { exact: true }),
  ).toBeVisible();
  await expect(page.getByText(en('plan.howToCancel'))).toBeVisible();
  await expectAccessible(page);
  const number = await subscribe(page, checkout);
  await expect(page).toHaveURL(`/orders/${number}`);
  const order = await merchant.order(number);
  expect(order.captured).toEqual(order.total);
});

test('a buyer who withholds consent is told what to tick, and can buy the rest', async ({
  page,
  merchant,
}) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart('SUB-250-MONTHLY');
  await checkout.addToCart('MUG-EVERYDAY');
  await page.goto('/cart');
  await checkout.signIn();
  await expect(page.getByText(en('checkout.waitingFor.consent'))).toBeVisible();
  await expect(checkout.reviewButton).toBeDisabled();

  await page.getByRole('button', { name: en('plan.leave'), exact: true }).click();
  await page.waitForURL(/reference=/);
  await checkout.reviewAndPlace();
  expect(await merchant.order(await checkout.thanks())).toMatchObject({
    status: 'confirmed',
    lines: [{ sku: 'MUG-EVERYDAY' }],
  });
});

test('a guest whose renewal is declined picks another card, and it is paid', async ({
  page,
  control,
  merchant,
}) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart('CLUB-MONTHLY');
  await page.goto('/cart');
  await checkout.signIn({ asGuest: true });
  await page.getByLabel(en('checkout.summary.region'), { exact: true }).selectOption('Washington');
  await expect(page.getByText(en('plan.trial', { days: 14 }))).toBeVisible();
  await expect(page.getByTitle('Amazon address book')).toHaveCount(0);
  const number = await subscribe(page, checkout);

  const { permissionId } = (await merchant.subscriptions()).find((one) => one.number === number)!;
  const decline = { operation: 'Authorize', outcome: 'InvalidPaymentMethod' };
  await control.call('POST', `/_control/permissions/${permissionId}/simulations`, decline);
  await merchant.reconcile();
  await merchant.billNow(number);

  await page.getByRole('link', { name: en('subscription.manage'), exact: true }).click();
  await expect(page.getByText(en('paymentProblems.cause.card'))).toBeVisible();
  await expectAccessible(page);

  // The token of the checkout is gone, as it would be after a month.
  await page.evaluate(() => localStorage.clear());
  await page.context().clearCookies({ name: 'amazon_Login_accessToken' });
  await page.getByRole('link', { name: en('subscription.actions.card'), exact: true }).click();
  await expect(checkout.amazonButton).toHaveAccessibleName('Edit or update');
  await checkout.signIn();
  await checkout.chooseCard('4444');
  await expectAccessible(page);
  await page.getByRole('button', { name: en('plan.save'), exact: true }).click();

  await expect(page.getByText(en('subscription.explanations.active'))).toBeVisible();
  const rows = (await control.ledger()).filter((row) => row.permissionId === permissionId);
  expect(rows.map(({ captured }) => captured)).toEqual(['0.00', '5.51']);
});

test('a guest’s subscription that the account has shown is closed to the cart too', async ({
  page,
}) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart('SUB-250-MONTHLY');
  await page.goto('/cart');
  await checkout.signIn({ asGuest: true });
  const number = await subscribe(page, checkout);
  const status = async () => (await page.request.get(`/api/subscriptions/${number}`)).status();
  expect(await status()).toBe(200);

  await logIn(page);
  await logOut(page);
  expect(await status()).toBe(404);
});
