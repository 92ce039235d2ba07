import { expectAccessible } from '../support/accessibility';
import { failQuoteAndRetry } from '../support/quote-retry';
import { watchReferences, WidgetsCheckout } from './checkout';
import { expect, test } from '../support/test';

const HOUR = 3600;

test('a buyer who says no at Amazon keeps their cart, and can still pay', async ({ page }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart();
  await page.goto('/checkout');
  await expect(checkout.amazonButton).toBeVisible();
  const popup = page.waitForEvent('popup');
  await checkout.amazonButton.click();
  await (await popup).getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Amazon has shared nothing with us')).toBeVisible();
  await expectAccessible(page);

  await checkout.signIn();
  await expect(checkout.reviewButton).toBeEnabled();
});

test('when the Amazon session has expired, the buyer signs in again', async ({ page, control }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  await control.advanceClock(HOUR + 1);
  await checkout.widget('address book').getByRole('radio', { name: 'New York' }).click();
  await expect(checkout.alert).toContainText('Your Amazon session has ended');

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
  await expect(checkout.alert).toContainText('This Amazon Pay checkout has ended');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Start again' }).click();
  await checkout.signIn();
  await checkout.reviewAndPlace();
  await checkout.thanks();
  expect(references).toHaveLength(2);
});

test('each kind of widget error has its words and a way on', async ({ page, control }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();

  for (const [code, words] of [
    ['StaleOrderReference', 'can no longer be changed'],
    ['InvalidAccountStatus', 'not set up correctly for this shop (InvalidAccountStatus)'],
    ['UnknownError', 'Something went wrong at Amazon Pay'],
  ] as const) {
    await control.call('POST', '/_control/widget-error', { code });
    await checkout.reviewButton.click();
    await expect(page.locator(':focus')).toContainText(words);
    await page.getByRole('button', { name: 'Start again' }).click();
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
  await expect(checkout.alert).toContainText('Amazon Pay did not load');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(checkout.amazonButton).toBeVisible();

  await blockOnce();
  await checkout.signIn();
  await expect(checkout.alert).toContainText('Amazon Pay did not load');
  await page.getByRole('button', { name: 'Start again' }).click();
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
  await expect(checkout.alert).toContainText('You will not be charged twice');

  await checkout.placeButton.click();
  const number = await checkout.thanks();
  const payments = (await control.ledger()).filter(({ sellerOrderId }) => sellerOrderId === number);
  expect(payments).toMatchObject([{ permissionId: references[0], authorized: '32.41' }]);
});
