import { createPrivateKey } from 'node:crypto';
import { signButtonPayload } from '@/lib/amazon-pay/v2/signature';
import type { SandboxControl } from '@/scripts/clients/sandbox-control';
import { test, type BareApp } from '../support/bare-app-test';
import { expect } from '../support/test';

const placement = 'Cart';
const usd = (amount: string) => ({ amount, currencyCode: 'USD' });
const button = ({ page }: BareApp, name: string) => page.getByRole('button', { name });

async function signed(control: SandboxControl, payload: object) {
  const { storeId, publicKeyId, privateKey } = await control.merchant();
  const key = { publicKeyId, privateKey: createPrivateKey(privateKey) };
  return signButtonPayload({ storeId, ...payload }, key);
}

test('the button signs at the click, and Change reopens the chooser', async ({
  app,
  page,
  control,
}) => {
  const webCheckoutDetails = { checkoutReviewReturnUrl: `${app.url}/review` };
  await app.show(
    'CheckoutButton',
    { placement, estimatedOrderAmount: usd('5.00') },
    { sign: null },
  );
  await button(app, 'Pay with Amazon Pay').click();
  await app.expectCalls('sign').toHaveLength(1);

  const sign = await signed(control, { webCheckoutDetails });
  await app.show('CheckoutButton', { placement, estimatedOrderAmount: usd('9.00') }, { sign });
  await button(app, 'Pay with Amazon Pay').click();
  await button(app, 'Sign in').click();
  await button(app, 'Continue').click();
  await page.waitForURL(/\/review\?/);

  const review = page.url();
  const checkoutSessionId = new URL(review).searchParams.get('amazonCheckoutSessionId');
  await app.show('ChangeButton', {
    checkoutSessionId,
    changeAction: 'changePayment',
    children: 'Change',
  });
  await button(app, 'Change').click();
  await button(app, 'Continue').click();
  await expect(page).toHaveURL(review);
});

test('a button that starts hidden fills its container once it is shown', async ({ app, page }) => {
  const main = page.locator('main');
  await main.evaluate((element) => (element.hidden = true));
  await app.show('CheckoutButton', { placement }, { sign: null });
  await page.waitForFunction(() => window.amazon);
  await main.evaluate((element) => (element.hidden = false));

  const { width } = await main.boundingBox();
  await expect(button(app, 'Pay with Amazon Pay')).toHaveCSS('width', `${width}px`);
});

test('Amazon Sign-in comes back with a token', async ({ app, page, control }) => {
  const signInConfig = await signed(control, { signInReturnUrl: `${app.url}/back` });
  await app.show('SignInButton', { placement, signInConfig: null });
  await app.show('SignInButton', { placement, signInConfig });
  await button(app, 'Sign in with Amazon').click();
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  await expect(page).toHaveURL(/\/back\?buyerToken=/);
});

test('Buy Now asks the handlers that the button has now', async ({ app, page, control }) => {
  const { storeId } = await control.merchant();
  const checkoutSessionConfig = { storeId, paymentDetails: { paymentIntent: 'Authorize' } };
  const props = { placement, productType: 'PayOnly', checkoutSessionConfig };
  const handlers = (amount: string) => ({
    onInitCheckout: {
      totalBaseAmount: usd(amount),
      totalTaxAmount: usd('0.00'),
      totalShippingAmount: usd('0.00'),
      totalChargeAmount: usd(amount),
    },
    onCompleteCheckout: null,
    onCancel: null,
    onError: null,
  });
  await app.show('BuyNowButton', props, handlers('5.00'));
  const [popup] = await Promise.all([page.waitForEvent('popup'), button(app, 'Buy now').click()]);
  await app.show('BuyNowButton', props, handlers('12.34'));

  await popup.getByRole('button', { name: 'Sign in' }).click();
  await expect(popup.getByText('12.34').first()).toBeVisible();
  await popup.getByRole('button', { name: 'Pay now' }).click();
  await app
    .expectCalls('onCompleteCheckout')
    .toMatchObject([{ amazonCheckoutSessionId: expect.any(String) }]);
  expect(await app.calls('onError')).toEqual([]);
});
