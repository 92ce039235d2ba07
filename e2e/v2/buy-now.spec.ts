import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { logIn, becomeAdmin, logInAsAdmin } from '../support/login';
import { pressToClose } from '../support/pressing';
import { expect, test } from '../support/test';
import { payInPopup, V2Checkout } from './checkout';

test.use({ checkout: 'buy-now' });

test('a gift with a code and points goes all the way to its packing slip', async ({
  page,
  merchant,
  stack,
}) => {
  const checkout = new V2Checkout(page);
  await logIn(page);
  await checkout.openCart('KETTLE');
  await payInPopup(await checkout.openPopup());
  await merchant.ship(await checkout.thanks());

  await checkout.openCart();
  await checkout.enterCode('nonsense');
  await expect(checkout.alert).toContainText(en('promotions.problems.unknown'));
  await checkout.enterCode('Welcome10');
  await expect(page.getByText(en('promotions.applied'))).toBeVisible();
  await page.getByLabel(en('promotions.usePoints', { points: 78 })).check();
  await expectAccessible(page);

  const popup = await checkout.openPopup();
  await popup.getByRole('radio', { name: /^Express/ }).check();
  await expect(popup.getByText('34.46')).toBeVisible();
  await popup.getByRole('radio', { name: 'New York' }).check();
  await expect(popup.getByText('34.22')).toBeVisible();
  await popup.getByLabel('This order is a gift').check();
  await popup.getByRole('radio', { name: 'Indigo cloth' }).check();
  await expect(popup.getByText('42.93')).toBeVisible();
  await popup.getByLabel('Gift message').fill('Happy <b>birthday</b> 🎁');
  await popup.getByLabel('Instructions for the shop').fill('Leave it with a neighbour');
  await payInPopup(popup);

  const number = await checkout.thanks();
  await expect(checkout.total).toHaveText('$42.93');
  await expect(checkout.main).toContainText(`${en('bill.promo')} (WELCOME10)−$2.40`);
  await expect(checkout.main).toContainText(`${en('bill.points')} (78)−$3.90`);
  await expect(checkout.main).toContainText('Happy <b>birthday</b> 🎁');
  await expectAccessible(page);
  expect((await merchant.ship(number)).captured.amount).toBe('42.93');
  await page.goto('/account');
  await expect(
    page.getByText(en('promotions.account.balance', { points: 17 }), { exact: true }),
  ).toBeVisible();
  await expect(
    page.getByRole('listitem').filter({ hasText: en('promotions.account.redeemed') }),
  ).toContainText('-78');
  await expectAccessible(page);

  await becomeAdmin(page, stack.settings.adminPassword);
  await page.goto(`/admin/orders/${number}`);
  await expect(checkout.main).toContainText('Leave it with a neighbour');
  await page.getByRole('link', { name: 'Packing slip' }).click();
  const slip = page.getByRole('article');
  for (const text of [
    'Happy <b>birthday</b> 🎁',
    'Indigo cloth',
    'Seattle',
    'New York',
    'neighbour',
  ]) {
    await expect(slip).toContainText(text);
  }
  await expect(slip).not.toContainText('$');
  await expectAccessible(page);
});

test('the product page buys a download in one popup', async ({ page, merchant }) => {
  const checkout = new V2Checkout(page);
  await page.goto('/products/pour-over-guide');
  await payInPopup(await checkout.openPopup());
  expect((await merchant.order(await checkout.thanks())).captured.amount).toBe('6.62');
});

test('a tampered total buys nothing', async ({ page, control, allowConsoleError }) => {
  allowConsoleError(/status of 402/);
  await page.route('**/api/checkout/buy-now/quote', async (route) => {
    const quote = await (await route.fetch()).json();
    quote.cartDetails.totalBaseAmount.amount = '1.00';
    quote.cartDetails.totalChargeAmount.amount = '9.41';
    await route.fulfill({ json: quote });
  });
  const before = await control.ledger();
  const checkout = new V2Checkout(page);
  await checkout.openCart();
  await payInPopup(await checkout.openPopup());

  await expect(checkout.alert).toContainText(en('paymentProblems.cartIsKept'));
  expect(await control.ledger()).toEqual(before);
  await expectAccessible(page);
});

test('the buyer chooses again after an address, delivery or wrap is refused', async ({
  page,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 400/);
  // As if the shop had withdrawn these two while the popup was open.
  await page.route('**/api/checkout/buy-now/quote', (route) =>
    route.continue({
      postData: route
        .request()
        .postData()
        .replace(/"(express|cloth)"/, '"gone"'),
    }),
  );
  const checkout = new V2Checkout(page);
  await checkout.openCart();
  const popup = await checkout.openPopup();
  await popup.getByLabel('This order is a gift').check();

  for (const [refused, reason, accepted] of [
    [
      'Penguin',
      en('checkoutProblems.undeliverable-country', { countries: 'United States' }),
      'New York',
    ],
    [/^Express/, en('checkoutProblems.unknown-delivery'), /^Standard/],
    ['Indigo cloth', en('checkoutProblems.unknown-wrap'), 'No gift wrap'],
  ]) {
    await popup.getByRole('radio', { name: refused }).check();
    await expect(popup.getByRole('alert')).toBeVisible();
    await expect(checkout.alert).toContainText(reason);
    await popup.getByRole('radio', { name: accepted }).check();
    await expect(popup.getByRole('button', { name: 'Pay now' })).toBeEnabled();
  }
  await payInPopup(popup);
  await checkout.thanks();
  await expect(checkout.total).toHaveText('$32.08');
});

test('cancelling frees the last use of a code that the merchant made', async ({
  page,
  newVisitor,
  stack,
}) => {
  const admin = await newVisitor();
  await logInAsAdmin(admin, stack.settings.adminPassword);
  await admin.getByRole('link', { name: 'Promotions' }).click();
  await admin.getByRole('link', { name: 'New code' }).click();
  await admin.getByLabel('Code', { exact: true }).fill('just-one');
  await admin.getByLabel('A fixed amount').check();
  await admin.getByLabel('Amount in USD').fill('five');
  await admin.getByLabel('Most uses').fill('1');
  await admin.getByRole('button', { name: 'Save' }).click();
  await expect(admin.getByText('is not an amount in USD')).toBeVisible();
  await expectAccessible(admin);
  await admin.getByLabel('Amount in USD').fill('5');
  await admin.getByRole('button', { name: 'Save' }).click();
  const row = admin.getByRole('row', { name: 'JUST-ONE' });
  await expect(row).toContainText('$5.00 off');
  await expectAccessible(admin);

  const first = new V2Checkout(page);
  await first.openCart();
  await first.enterCode('just-one');
  const popup = await first.openPopup();
  await expect(popup.getByText('Promo code JUST-ONE')).toBeVisible();

  const second = new V2Checkout(await newVisitor());
  await second.openCart();
  await second.enterCode('just-one');
  await expect(second.alert).toContainText(en('promotions.problems.used-up'));
  const released = page.waitForResponse('**/api/checkout/cancel');
  await pressToClose(popup, 'Cancel and return');
  await released;
  await second.enterCode('just-one');
  await expect(second.main).toContainText(en('promotions.applied'));

  await row.getByRole('link').click();
  await admin.getByLabel('Most uses').fill('3');
  await admin.getByRole('button', { name: 'Save' }).click();
  await expect(row).toContainText('0 of 3');
  await row.getByRole('button', { name: 'Switch off' }).click();
  await expect(row.getByRole('button', { name: 'Switch on' })).toBeVisible();
  await second.enterCode('just-one');
  await expect(second.alert).toContainText(en('promotions.problems.unknown'));
});

test('after a declined card, the next try pays', async ({ page, allowConsoleError }) => {
  allowConsoleError(/status of 402/);
  const checkout = new V2Checkout(page);
  await checkout.openCart();
  const popup = await checkout.openPopup();
  await popup.getByRole('radio', { name: '3434' }).check();
  await payInPopup(popup);
  await expect(checkout.alert).toContainText(en('paymentProblems.cause.card'));

  const again = await checkout.openPopup();
  await again.getByRole('radio', { name: '4444' }).check();
  await payInPopup(again);
  await checkout.thanks();
});

test('a reply that is lost on the way is asked for again, and pays once', async ({
  page,
  control,
  allowConsoleError,
}) => {
  allowConsoleError(/ERR_FAILED/);
  const loseReply = async (route) => {
    await route.fetch();
    await route.abort();
  };
  await page.route('**/api/checkout/buy-now/orders', loseReply, { times: 1 });
  const before = (await control.ledger()).length;
  const checkout = new V2Checkout(page);
  await checkout.openCart();
  await payInPopup(await checkout.openPopup());
  await checkout.alert.getByRole('button', { name: en('payButton.tryAgain'), exact: true }).click();
  await checkout.thanks();
  expect(await control.ledger()).toHaveLength(before + 1);
});

test('a subscription gets the redirect in place of Buy Now', async ({ page }) => {
  const checkout = new V2Checkout(page);
  await checkout.openCart('SUB-250-MONTHLY');
  await expect(checkout.payButton).toBeVisible();
  await expect(checkout.buyNowButton).toHaveCount(0);
});
