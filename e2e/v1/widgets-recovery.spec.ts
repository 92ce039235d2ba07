import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { failQuoteAndRetry } from '../support/quote-retry';
import { expect, test } from '../support/test';
import { watchReferences, WidgetsCheckout } from './checkout';

const HOUR = 3600;

test('a buyer who says no at Amazon keeps their cart, and can still pay', async ({ page }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart();
  await page.goto('/checkout');
  await expect(checkout.amazonButton).toBeVisible();
  const popup = page.waitForEvent('popup');
  await checkout.amazonButton.click();
  await (await popup).getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText(en('checkout.signIn.refused'))).toBeVisible();
  await expectAccessible(page);

  await checkout.signIn();
  await expect(checkout.reviewButton).toBeEnabled();
});

test('when the Amazon session has expired, the buyer signs in again', async ({ page, control }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  await control.advanceClock(HOUR + 1);
  await checkout.widget('address book').getByRole('radio', { name: 'New York' }).click();
  await expect(checkout.alert).toContainText(en('checkout.widgetErrors.signedOut'));

  await checkout.signIn();
  await checkout.reviewAndPlace();
  await checkout.thanks();
});

test('an order reference that has gone stale is replaced', async ({
  page,
  control,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 409/);
  const checkout = new WidgetsCheckout(page);
  const references = watchReferences(page);
  await checkout.start();
  await checkout.reviewButton.click();
  await expect(checkout.widget('wallet', { readOnly: true }).getByText('1111')).toBeVisible();
  await expect(
    checkout.widget('address book', { readOnly: true }).getByText('Seattle'),
  ).toBeVisible();
  await control.advanceClock(3 * HOUR + 1);
  await checkout.placeButton.click();
  await expect(checkout.alert).toContainText(en('checkoutProblems.start-again'));
  await expectAccessible(page);

  await page.getByRole('button', { name: en('checkout.startAgain'), exact: true }).click();
  await checkout.signIn();
  await checkout.reviewAndPlace();
  await checkout.thanks();
  expect(references).toHaveLength(2);
});

test('each kind of widget error has its words and a way on', async ({ page, control }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();

  for (const [code, words] of [
    ['StaleOrderReference', en('checkout.widgetErrors.stale')],
    [
      'InvalidAccountStatus',
      en('checkout.widgetErrors.misconfigured', { code: 'InvalidAccountStatus' }),
    ],
    ['UnknownError', en('checkout.widgetErrors.unknown')],
  ] as const) {
    await control.call('POST', '/_control/widget-error', { code });
    await checkout.reviewButton.click();
    await expect(page.locator(':focus')).toContainText(words);
    await page.getByRole('button', { name: en('checkout.startAgain'), exact: true }).click();
    await expect(checkout.reviewButton).toBeEnabled();
  }
});

test('when Widgets.js does not load, the cart and the checkout both offer another try', async ({
  page,
  allowConsoleError,
}) => {
  allowConsoleError(/ERR_FAILED.*Widgets\.js/);
  const checkout = new WidgetsCheckout(page);
  const blockOnce = () => page.route('**/Widgets.js', (route) => route.abort(), { times: 1 });
  await checkout.addToCart();

  await blockOnce();
  await page.goto('/cart');
  await expect(checkout.alert).toContainText(en('checkout.widgetErrors.notLoaded'));
  await page.getByRole('button', { name: en('checkout.tryAgain'), exact: true }).click();
  await expect(checkout.amazonButton).toBeVisible();

  await blockOnce();
  await checkout.signIn();
  await expect(checkout.alert).toContainText(en('checkout.widgetErrors.notLoaded'));
  await page.getByRole('button', { name: en('checkout.startAgain'), exact: true }).click();
  await expect(checkout.reviewButton).toBeEnabled();
});

test('a quote that got no answer can be asked for again', async ({ page, allowConsoleError }) => {
  allowConsoleError(/ERR_FAILED/);
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  await failQuoteAndRetry(page, '**/widgets/quote');
  await expect(checkout.total).toHaveText('$41.41');
});

test('an order whose reply was lost is placed again, and charged once', async ({
  page,
  control,
  allowConsoleError,
}) => {
  allowConsoleError(/ERR_FAILED/);
  const checkout = new WidgetsCheckout(page);
  const references = watchReferences(page);
  await checkout.start();
  await page.route('**/widgets/orders', (route) => route.fetch().then(() => route.abort()), {
    times: 1,
  });
  await checkout.reviewAndPlace();
  await expect(checkout.alert).toContainText(en('checkout.unreachable'));

  await checkout.placeButton.click();
  const number = await checkout.thanks();
  const payments = (await control.ledger()).filter(({ sellerOrderId }) => sellerOrderId === number);
  expect(payments).toMatchObject([{ permissionId: references[0], authorized: '32.41' }]);
});
