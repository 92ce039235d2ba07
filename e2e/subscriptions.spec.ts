import { expectAccessible } from './support/accessibility';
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
  await expect(page.getByText(/^\$[\d.]+ a month$/)).toBeVisible();
  await expect(page.getByText('Cancel at any time, at no cost')).toBeVisible();
  await expectAccessible(page);
  const number = await subscribe(page, checkout);
  const order = await merchant.order(number);
  expect(order.captured).toEqual(order.total);

  await merchant.reconcile();
  await page.goto('/account');
  await page.getByRole('link', { name: 'Manage your subscription' }).click();
  await expect(page.getByRole('heading', { name: 'Coffee Subscription' })).toBeVisible();
  await expectAccessible(page);

  const nextCharge = page.locator('dt:text-is("Next charge") + dd');
  const before = await nextCharge.innerText();
  await send(page, 'Skip the next one', 'Skip it');
  await expect(nextCharge).not.toHaveText(before);

  await send(page, 'Pause', 'Pause it');
  await expect(nextCharge).toBeHidden();
  await send(page, 'Resume', 'Resume it');

  await page.getByRole('button', { name: 'Change plan' }).click();
  await page.getByLabel('New plan').selectOption('SUB-500-2WEEKS');
  await expect(page.getByRole('dialog')).toContainText('Nothing is charged now');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Change to this plan' }).click();
  await expect(page.locator('dt:text-is("Price") + dd')).toContainText('every 2 weeks');

  await send(page, 'Cancel subscription', 'Cancel it for good');
  await expect(page.getByText('It is cancelled, and will not renew')).toBeVisible();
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
  await expect(page.getByText('Tick Amazon’s box for future payments')).toBeVisible();
  await expect(checkout.reviewButton).toBeDisabled();

  await page.getByRole('button', { name: 'Buy the other items without the subscription' }).click();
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
  await page.getByLabel('State or region').selectOption('Washington');
  await expect(page.getByText('The first 14 days are free')).toBeVisible();
  await expect(page.getByTitle('Amazon address book')).toHaveCount(0);
  const number = await subscribe(page, checkout);

  const { permissionId } = (await merchant.subscriptions()).find((one) => one.number === number)!;
  const decline = { operation: 'Authorize', outcome: 'InvalidPaymentMethod' };
  await control.call('POST', `/_control/permissions/${permissionId}/simulations`, decline);
  await merchant.reconcile();
  await merchant.billNow(number);

  await page.getByRole('link', { name: 'Manage your subscription' }).click();
  await expect(page.getByText('Your payment method was declined')).toBeVisible();
  await expectAccessible(page);

  // The token of the checkout is gone, as it would be after a month.
  await page.evaluate(() => localStorage.clear());
  await page.context().clearCookies({ name: 'amazon_Login_accessToken' });
  await page.getByRole('link', { name: 'Change payment method' }).click();
  await expect(checkout.amazonButton).toHaveAccessibleName('Edit or update');
  await checkout.signIn();
  await checkout.chooseCard('4444');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save changes' }).click();

  await expect(page.getByText('It renews by itself until you cancel')).toBeVisible();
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
  await expect(page.getByText(/^\$[\d.]+ every 2 months$/)).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Start subscription' }).click();
  const number = await checkout.thanks();

  await merchant.reconcile();
  await page.getByRole('link', { name: 'Manage your subscription' }).click();
  await page.getByRole('link', { name: 'Change card or address' }).click();
  await page.getByRole('button', { name: 'End recurring payments' }).click();
  await expect
    .poll(async () => (await merchant.subscriptions()).find((one) => one.number === number)?.status)
    .toBe('ended');
  await page.goto(`/subscriptions/${number}`);
  await expect(page.getByText('Ended at Amazon', { exact: true })).toBeVisible();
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
