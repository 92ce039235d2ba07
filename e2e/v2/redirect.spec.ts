import { flows } from '@/lib/payments/ways';
import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { openCart } from '../support/order-pages';
import { failQuoteAndRetry } from '../support/quote-retry';
import { expect, test } from '../support/test';
import { flowButton, payButton } from '../support/ways';
import { V2Checkout } from './checkout';

test.use({ checkout: 'redirect' });

/** Places the order, but stays in the shop, as if the buyer had come straight Back from Amazon. */
async function placeAndComeBack(page, checkout) {
  await page.route('**/checkout/processing?*', (route) => route.fulfill({ body: 'Amazon' }), {
    times: 1,
  });
  await checkout.placeButton.click();
  await page.waitForURL('**/checkout/processing?*');
  await page.goBack();
  await expect(page.getByText(en('checkout.redirect.awaitingApproval'))).toBeVisible();
}

test('a buyer changes address and card, and keeps their code and delivery', async ({
  page,
  merchant,
}) => {
  const checkout = new V2Checkout(page);
  await checkout.review();
  await expect(checkout.total).toHaveText('$32.41');
  await page.getByRole('radio', { name: /^Express/ }).check();
  await checkout.enterCode('welcome10');
  await expect(checkout.total).toHaveText('$38.76');
  await expectAccessible(page);

  await page.getByRole('button', { name: en('checkout.changeAddress'), exact: true }).click();
  await expect(page.getByRole('radio', { name: 'Penguin' })).toBeDisabled();
  await checkout.choose({ address: 'New York' });
  await expect(checkout.total).toHaveText('$38.47');
  await page.getByRole('button', { name: en('checkout.changeCard'), exact: true }).click();
  await checkout.choose({ card: '4444' });
  await expect(checkout.main).toContainText('4444');

  await checkout.placeButton.click();
  expect(await merchant.order(await checkout.thanks())).toMatchObject({
    authorized: { amount: '38.47' },
    shippingAddress: { city: 'New York' },
  });
});

test('the address form keeps what was typed before its scripts had come', async ({ page }) => {
  await openCart(page);
  let letScriptsCome;
  const typed = new Promise((resolve) => (letScriptsCome = resolve));
  await page.route('**/_next/**/*.js', (route) => typed.then(() => route.continue()));
  await page.goto('/checkout/address', { waitUntil: 'commit' });
  const name = page.getByLabel(en('checkout.addressForm.fields.name'), { exact: true });
  await name.fill('Tess Testbuyer');

  const hasTakenOver = page.waitForResponse('**/api/visitor');
  letScriptsCome();
  await hasTakenOver;
  await expect(name).toHaveValue('Tess Testbuyer');
});

test('a quote that got no answer takes back none of the buyer’s choices', async ({
  page,
  allowConsoleError,
}) => {
  allowConsoleError(/ERR_FAILED/);
  const checkout = new V2Checkout(page);
  await checkout.review();
  await failQuoteAndRetry(page, '**/redirect/quote', async () => {
    await expect(checkout.main).toContainText('Seattle');
    await expect(checkout.main).toContainText('1111');
  });
  await expect(checkout.total).toHaveText('$41.41');

  // Express would be kept for the address form, where it is to be picked anew.
  await page.context().clearCookies({ name: 'checkout' });
  await page.goto('/checkout/address');
  await page
    .getByLabel(en('checkout.addressForm.fields.name'), { exact: true })
    .fill('Tess Testbuyer');
  await page
    .getByLabel(en('checkout.addressForm.fields.addressLine1'), { exact: true })
    .fill('1 Sample Avenue');
  await page.getByLabel(en('checkout.addressForm.fields.city'), { exact: true }).fill('Seattle');
  await page
    .getByLabel(en('checkout.addressForm.fields.stateOrRegion'), { exact: true })
    .selectOption('Washington');
  await page
    .getByLabel(en('checkout.addressForm.fields.postalCode'), { exact: true })
    .fill('98101');
  await page.getByLabel(en('checkout.addressForm.fields.phoneNumber')).fill('206-555-0100');
  await page.getByRole('button', { name: en('checkout.addressForm.use'), exact: true }).click();
  await failQuoteAndRetry(page, '**/address/quote', () =>
    expect(
      page.getByLabel(en('checkout.addressForm.fields.addressLine1'), { exact: true }),
    ).toHaveValue('1 Sample Avenue'),
  );
  await expect(checkout.total).toHaveText('$41.41');
});

test('the product page adds its item once, however often the buyer cancels', async ({ page }) => {
  const checkout = new V2Checkout(page);
  await page.goto('/products/everyday-mug');
  await page.getByLabel(en('catalog.purchase.quantity'), { exact: true }).fill('2');
  await checkout.goToAmazon();
  await page.getByRole('button', { name: 'Cancel and return' }).click();
  await expect(page).toHaveURL('/cart');

  await page.goto('/products/everyday-mug');
  await checkout.goToAmazon();
  await checkout.choose();
  await expect(checkout.main).toContainText('2 × $24.00');
});

test('the product page makes room for the button before it comes', async ({ page }) => {
  let answer;
  const mayAnswer = new Promise((resolve) => (answer = resolve));
  await page.route('**/api/visitor*', (route) => mayAnswer.then(() => route.continue()));
  await page.goto('/products/everyday-mug');
  const below = page.getByRole('main').getByRole('listitem').last();
  const before = await below.boundingBox();
  answer();
  await expect(new V2Checkout(page).payButton).toBeVisible();
  expect(await below.boundingBox()).toEqual(before);
  await expectAccessible(page);
});

test('a download needs no address, and is paid at once', async ({ page, merchant }) => {
  const checkout = new V2Checkout(page);
  await checkout.review({ sku: 'GUIDE-POUR-OVER' });
  await expect(checkout.total).toHaveText('$6.62');
  await expect(
    page.getByRole('heading', { name: en('checkout.address'), exact: true }),
  ).toHaveCount(0);
  await checkout.placeButton.click();
  expect((await merchant.order(await checkout.thanks())).captured.amount).toBe('6.62');
});

test('a state that cannot be read is asked about', async ({ page, allowConsoleError }) => {
  allowConsoleError(/status of 400/);
  const checkout = new V2Checkout(page);
  await checkout.review({ address: 'Puzzle Place' });
  await expect(checkout.main).toContainText('Puzzle Place');
  await expect(checkout.placeButton).toBeDisabled();
  await page.getByLabel(en('checkout.summary.region'), { exact: true }).selectOption('New York');
  await expect(checkout.total).toHaveText('$32.08');
});

test('Back works from Amazon, and after paying it leads to the one order', async ({ page }) => {
  const checkout = new V2Checkout(page);
  await checkout.openCart();
  await checkout.payButton.click();
  await expect(page.getByRole('button', { name: 'Sign in' })).toBeVisible();
  await page.goBack();
  await checkout.goToAmazon();
  await checkout.choose();
  await expect(checkout.placeButton).toBeEnabled();
  await page.goBack();
  await checkout.choose();
  await placeAndComeBack(page, checkout);
  await expect(page.getByRole('radio', { name: /^Standard/ })).toBeDisabled();

  const review = page.url();
  await checkout.placeButton.click();
  const number = await checkout.thanks();
  for (const again of [review, `/api/checkout/redirect/return/${number}`]) {
    await page.goto(again);
    expect(await checkout.thanks()).toBe(number);
  }
});

test('an address changed after the order was placed starts again', async ({
  page,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 409/);
  const checkout = new V2Checkout(page);
  await checkout.review();
  await placeAndComeBack(page, checkout);
  await page.getByRole('button', { name: en('checkout.changeAddress'), exact: true }).click();
  await checkout.choose({ address: 'New York' });
  await expect(checkout.alert).toContainText(en('checkoutProblems.moved-after-order'));
  await expectAccessible(page);

  await checkout.goToAmazon();
  await checkout.choose({ address: 'New York' });
  await checkout.placeButton.click();
  await checkout.thanks();
  await expect(checkout.total).toHaveText('$32.08');
});

for (const card of ['0005', 'JCB', '9424', '1212']) {
  test(`card ${card} pays`, async ({ page, merchant }) => {
    const checkout = new V2Checkout(page);
    await checkout.review({ card });
    await expect(checkout.main).toContainText(card);
    await checkout.placeButton.click();
    expect((await merchant.order(await checkout.thanks())).authorized.amount).toBe('32.41');
  });
}

for (const [card, cause] of [
  ['3064', en('paymentProblems.cause.buyer-canceled')],
  ['3434', en('paymentProblems.cause.card')],
  ['4545', en('paymentProblems.cause.card')],
  ['2323', en('paymentProblems.cause.rejected')],
]) {
  test(`card ${card} places no order, and the cart is kept`, async ({ page }) => {
    const checkout = new V2Checkout(page);
    await checkout.review({ card });
    await checkout.placeButton.click();
    await expect(
      page.getByRole('status').filter({ hasText: en('order.standings.abandoned') }),
    ).toContainText(cause);
    await checkout.main.getByRole('link', { name: en('order.backToCart'), exact: true }).click();
    await expect(checkout.payButton).toBeVisible();
  });
}

for (const [card, standing] of [
  ['0701', 'confirmed'],
  ['4354', 'canceled'],
  ['5656', 'canceled'],
]) {
  test(`card ${card} is pending at first, and then ${standing}`, async ({
    page,
    control,
    merchant,
  }) => {
    const checkout = new V2Checkout(page);
    await checkout.review({ card });
    await checkout.placeButton.click();
    await expect(
      page.getByRole('status').filter({ hasText: en('order.standings.pending') }),
    ).toBeVisible();
    await control.advanceClock(60);
    await merchant.reconcile();
    await page.reload();
    await expect(
      page.getByRole('status').filter({ hasText: en(`order.standings.${standing}`) }),
    ).toBeVisible();
  });
}

test('a typed address outlives a cancel and a decline, and is paid for', async ({
  page,
  merchant,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 400/);
  const checkout = new V2Checkout(page);
  await checkout.openCart();
  await page.getByRole('link', { name: en('checkout.addressForm.instead'), exact: true }).click();
  await page
    .getByLabel(en('checkout.addressForm.fields.name'), { exact: true })
    .fill('Tess "T" Testbuyer');
  await page
    .getByLabel(en('checkout.addressForm.fields.addressLine1'), { exact: true })
    .fill('PO Box 12');
  await page.getByLabel(en('checkout.addressForm.fields.city'), { exact: true }).fill('New York');
  await page
    .getByLabel(en('checkout.addressForm.fields.stateOrRegion'), { exact: true })
    .selectOption('New York');
  await page
    .getByLabel(en('checkout.addressForm.fields.postalCode'), { exact: true })
    .fill('10001');
  await page.getByRole('button', { name: en('checkout.addressForm.use'), exact: true }).click();
  await expect(checkout.alert).toContainText(en('checkoutProblems.undeliverable-place'));
  await expectAccessible(page);
  await page
    .getByLabel(en('checkout.addressForm.fields.addressLine1'), { exact: true })
    .fill('1 Sample Avenue');
  await page.getByRole('button', { name: en('checkout.addressForm.use'), exact: true }).click();
  await checkout.enterCode('FREESHIP');
  await expect(checkout.total).toHaveText('$26.13');
  await expectAccessible(page);

  await checkout.goToAmazon();
  await page.getByRole('button', { name: 'Cancel and return' }).click();
  await expect(checkout.total).toHaveText('$26.13');
  await checkout.goToAmazon();
  await checkout.choose({ card: '3434' }, 'Pay now');
  await expect(checkout.alert).toContainText(en('paymentProblems.cause.card'));
  await expect(checkout.total).toHaveText('$26.13');
  await checkout.goToAmazon();
  await checkout.choose({ card: '4444' }, 'Pay now');

  expect(await merchant.order(await checkout.thanks())).toMatchObject({
    authorized: { amount: '26.13' },
    shippingAddress: { name: "Tess 'T' Testbuyer", addressLine1: '1 Sample Avenue' },
  });
});

test('the banner switches flows, and the cart stays', async ({ page }) => {
  await new V2Checkout(page).review();
  for (const flow of flows.toReversed()) {
    await Promise.all([page.waitForEvent('load'), flowButton(page, flow).click()]);
    await expect(await payButton(page, flow)).toBeVisible();
  }
});
