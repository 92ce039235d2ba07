import { expectAccessible } from './support/accessibility';
import { pick, plainShopTest as test, press } from './support/plain-shop';
import { expect } from './support/test';

const CANCEL = 'Cancel and return to the shop';
const chargeAmount = { amount: '20.00', currencyCode: 'USD' };

function renderButton(page, config) {
  return page.evaluate((each) => void amazon.Pay.renderButton('#pay', each), config);
}

async function clickThrough(page, shop, payload, config = {}) {
  const webCheckoutDetails = {
    checkoutReviewReturnUrl: `${shop.url}/review`,
    checkoutCancelUrl: `${shop.url}/cart`,
  };
  const createCheckoutSessionConfig = shop.sign({ webCheckoutDetails, ...payload });
  await renderButton(page, { ...shop.button, createCheckoutSessionConfig, ...config });
  await press(page, 'Pay with Amazon Pay');
}

async function sessionPathAt(page, shopPage) {
  await page.waitForURL(`**/${shopPage}?amazonCheckoutSessionId=*`);
  return `checkoutSessions/${new URL(page.url()).searchParams.get('amazonCheckoutSessionId')}`;
}

function processOrder(shop) {
  return {
    webCheckoutDetails: {
      checkoutMode: 'ProcessOrder',
      checkoutResultReturnUrl: `${shop.url}/result`,
    },
    paymentDetails: { paymentIntent: 'Confirm', chargeAmount },
    addressDetails: {
      name: 'Jörg Müßig',
      addressLine1: '1 Typed Way',
      city: 'Seattle',
      stateOrRegion: 'WA',
      postalCode: '98101',
      countryCode: 'US',
      phoneNumber: '0',
    },
  };
}

test('a payload can be an object, as in Amazon’s React sample', async ({ page, shop }) => {
  const signed = shop.sign({ webCheckoutDetails: { checkoutReviewReturnUrl: shop.url } });
  const createCheckoutSessionConfig = { ...signed, payloadJSON: JSON.parse(signed.payloadJSON) };
  await clickThrough(page, shop, {}, { createCheckoutSessionConfig });
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});

test('a buyer pays by redirect, and changes address on the way', async ({ page, shop }) => {
  const addressRestrictions = { type: 'Allowed', restrictions: { US: {} } };
  await clickThrough(page, shop, { deliverySpecifications: { addressRestrictions } });
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Sign in');
  await expect(page.getByRole('radio', { name: /Penguin Parade/ })).toBeDisabled();
  await expectAccessible(page);
  await press(page, 'Continue');
  const session = await sessionPathAt(page, 'review');

  await page.evaluate((amazonCheckoutSessionId) => {
    amazon.Pay.bindChangeAction('#change', {
      amazonCheckoutSessionId,
      changeAction: 'changeAddress',
    });
  }, session.split('/')[1]);
  await press(page, 'Change');
  await pick(page, /New York/);
  await pick(page, /4444/);
  await press(page, 'Continue');
  expect(await sessionPathAt(page, 'review')).toBe(session);

  const updated = await shop.call('PATCH', session, {
    webCheckoutDetails: { checkoutResultReturnUrl: `${shop.url}/result` },
    paymentDetails: { paymentIntent: 'Authorize', chargeAmount },
  });
  expect(updated.shippingAddress.city).toBe('New York');
  expect(updated.paymentPreferences[0].paymentDescriptor).toContain('4444');
  await page.evaluate(
    (url) => location.assign(url),
    updated.webCheckoutDetails.amazonPayRedirectUrl,
  );
  await sessionPathAt(page, 'result');
  expect((await shop.call('POST', `${session}/complete`, { chargeAmount })).chargeId).toMatch(/-C/);
});

test('a button signed at click time works by keyboard, and the buyer cancels', async ({
  page,
  shop,
}) => {
  const webCheckoutDetails = {
    checkoutReviewReturnUrl: shop.url,
    checkoutCancelUrl: `${shop.url}/cart`,
  };
  await page.evaluate(
    ([config, createCheckoutSessionConfig]) => {
      const button = amazon.Pay.renderButton('#pay', { ...config, productType: 'PayOnly' });
      button.updateButtonInfo({ amount: '12.50', currencyCode: 'USD' });
      button.onClick(() => button.initCheckout({ createCheckoutSessionConfig }));
    },
    [shop.button, shop.sign({ webCheckoutDetails })],
  );
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await press(page, 'Sign in');
  await expect(page.getByText('12.50 USD')).toBeVisible();
  await expect(page.getByRole('group', { name: 'Delivery address' })).toHaveCount(0);
  await press(page, CANCEL);
  const { statusDetails } = await shop.call('GET', await sessionPathAt(page, 'cart'));
  expect(statusDetails.reasonCode).toBe('BuyerCanceled');
});

test('the button comes in each colour and language', async ({ page, shop }) => {
  const buttons = [
    ['Gold', 'de_DE', 'Mit Amazon Pay bezahlen'],
    ['LightGray', 'fr_FR', 'Payer avec Amazon Pay'],
    ['DarkGray', 'ja_JP', 'Amazon Payで支払う'],
  ];
  for (const [buttonColor, checkoutLanguage, name] of buttons) {
    await renderButton(page, { ...shop.button, buttonColor, checkoutLanguage });
    await expect(page.getByRole('button', { name })).toBeVisible();
    await expectAccessible(page);
  }
});

test('a changed payload shows what should have been signed', async ({
  page,
  shop,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 403/);
  const createCheckoutSessionConfig = { ...shop.sign({}), payloadJSON: '{"changed":true}' };
  await page.evaluate((config) => amazon.Pay.initCheckout(config), {
    ...shop.button,
    createCheckoutSessionConfig,
  });
  await expect(page.getByText('InvalidRequestSignature')).toBeVisible();
  await expect(page.getByText('{"changed":true}')).toBeVisible();
  await expectAccessible(page);
});

test('a subscriber orders in one step, changes card at Amazon, and ends it', async ({
  page,
  shop,
}) => {
  const recurringMetadata = { frequency: { unit: 'Week', value: '2' }, amount: chargeAmount };
  await clickThrough(page, shop, {
    ...processOrder(shop),
    chargePermissionType: 'Recurring',
    recurringMetadata,
  });
  await press(page, 'Sign in');
  await expect(page.getByText('Jörg Müßig, 1 Typed Way')).toBeVisible();
  await expect(page.getByText('Every 2 weeks')).toBeVisible();
  await press(page, 'Pay now');
  const session = await sessionPathAt(page, 'result');
  const { chargePermissionId } = await shop.call('POST', `${session}/complete`, { chargeAmount });
  const permission = () => shop.call('GET', `chargePermissions/${chargePermissionId}`);

  await page.goto(`${shop.sandboxUrl}/jr/your-account/ba/${chargePermissionId}`);
  await pick(page, /Spokane/);
  await pick(page, /0005/);
  await press(page, 'Save changes');
  await expect(page.getByRole('status')).toContainText('saved');
  await expectAccessible(page);
  expect(await permission()).toMatchObject({
    shippingAddress: { city: 'Spokane' },
    paymentPreferences: [{ paymentDescriptor: expect.stringContaining('0005') }],
  });

  await press(page, 'End recurring payments');
  await expect(page.getByRole('status')).toContainText('ended');
  expect((await permission()).statusDetails.reasons[0].reasonCode).toBe('BuyerClosed');
});

test('Sign-in gives a token, and remembers the buyer until signout', async ({ page, shop }) => {
  const signInConfig = shop.sign({ signInReturnUrl: `${shop.url}/back`, signInScopes: ['name'] });
  async function clickSignIn() {
    await renderButton(page, { ...shop.button, productType: 'SignIn', signInConfig });
    await press(page, 'Sign in with Amazon');
  }
  await clickSignIn();
  await pick(page, /Sunarti/);
  await press(page, 'Sign in');
  await page.waitForURL('**/back?buyerToken=*');
  const token = new URL(page.url()).searchParams.get('buyerToken');
  expect(await shop.call('GET', `buyers/${token}`)).toMatchObject({ name: 'Sunarti', email: null });

  await clickSignIn();
  await expect(page.getByRole('radio', { name: /Sunarti/ })).toBeChecked();
  await press(page, CANCEL);
  await page.waitForURL(shop.url);
  await page.evaluate(() => amazon.Pay.signout());
  await clickSignIn();
  await expect(page.getByRole('radio', { name: /Tess Testbuyer/ })).toBeChecked();
});
