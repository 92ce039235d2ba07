import { en } from '@/test/words';
import { expectAccessible } from './support/accessibility';
import { definitionOf } from './support/finding';
import { WidgetsCheckout } from './v1/checkout';
import { logIn, logInAsAdmin } from './support/login';
import { subscribe } from './v1/subscribe';
import { send } from './support/order-pages';
import { expect, test } from './support/test';

test('a buyer subscribes in the widgets, and then skips, pauses, changes plan and cancels', async ({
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
  const order = await merchant.order(number);
  expect(order.captured).toEqual(order.total);

  await merchant.reconcile();
  await page.goto('/account');
  await page.getByRole('link', { name: en('subscription.manage'), exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Coffee Subscription' })).toBeVisible();
  await expectAccessible(page);

  const nextCharge = definitionOf(page, en('subscription.nextCharge'));
  const before = await nextCharge.innerText();
  await send(page, en('subscription.actions.skip.label'), en('subscription.actions.skip.submit'));
  await expect(nextCharge).not.toHaveText(before);

  await send(page, en('subscription.actions.pause.label'), en('subscription.actions.pause.submit'));
  await expect(nextCharge).toBeHidden();
  await send(
    page,
    en('subscription.actions.resume.label'),
    en('subscription.actions.resume.submit'),
  );

  await page
    .getByRole('button', { name: en('subscription.actions.change-plan.label'), exact: true })
    .click();
  await page
    .getByLabel(en('subscription.actions.change-plan.legend'), { exact: true })
    .selectOption('SUB-500-2WEEKS');
  await expect(page.getByRole('dialog')).toContainText(
    en.like('subscription.actions.change-plan.later'),
  );
  await expectAccessible(page);
  await page
    .getByRole('button', { name: en('subscription.actions.change-plan.submit'), exact: true })
    .click();
  await expect(definitionOf(page, en('subscription.price'))).toContainText(
    en.like('plan.every.week', { count: 2 }),
  );

  await send(
    page,
    en('subscription.actions.cancel.label'),
    en('subscription.actions.cancel.submit'),
  );
  await expect(page.getByText(en('subscription.explanations.canceled'))).toBeVisible();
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

test('a buyer subscribes by the redirect, and ends it on Amazon’s page', async ({
  page,
  merchant,
  baseURL,
}) => {
  await page.context().addCookies([{ name: 'flow', value: 'redirect', url: baseURL }]);
  await logIn(page);
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart('SUB-500-2MONTHS');
  await page.goto('/cart');
  await page.getByRole('button', { name: 'Pay with Amazon Pay' }).click();
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('button', { name: 'Continue' }).click();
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

test('the merchant bills the next period now', async ({
  page,
  shopper,
  control,
  merchant,
  stack,
  newVisitor,
}) => {
  await shopper.addToCart('SUB-250-MONTHLY');
  const number = await shopper.subscribeWithRedirect(control);
  await merchant.reconcile();

  await logInAsAdmin(page, stack.settings.adminPassword);
  await page.getByRole('link', { name: 'Subscriptions' }).click();
  await expect(page.getByRole('row', { name: number })).toContainText('Active');
  await expectAccessible(page);
  await page.getByRole('link', { name: number }).click();
  await send(page, 'Bill now', 'Charge the buyer');
  await expect(page.getByRole('row', { name: 'Ready to ship' })).toHaveCount(2);
  await expectAccessible(page);

  const stranger = await newVisitor();
  for (const path of [`/subscriptions/${number}`, `/api/subscriptions/${number}?key=guess`]) {
    expect((await stranger.request.get(path)).status()).toBe(404);
  }
});
