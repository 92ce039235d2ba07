import { expectAccessible } from './support/accessibility';
import { pressToClose } from './support/pressing';
import { pick, plainShopTest as test, press } from './support/plain-shop';
import { expect } from './support/test';

/** Runs in the shop's page: a cart of 20.00 with a code worth 2.00, which refuses some choices. */
function drawShop({ config, refusedCity, surcharge }) {
  const usd = (amount) => ({ amount: amount.toFixed(2), currencyCode: 'USD' });
  const refuse = (reasonCode) => ({ status: 'error', reasonCode });
  const delivery = (id, amount) => ({
    id,
    price: usd(amount),
    shippingMethod: { shippingMethodName: id, shippingMethodCode: id },
    shippingEstimate: [{ timeUnit: 'DAY', value: 2 }],
    isDefault: id === 'Standard',
  });
  const wrap = (id, amount) => ({ id, name: id, imageUrl: '', giftWrapAmount: usd(amount) });
  const costs = { shipping: 5, wrap: 0 };
  const totals = () => ({
    totalBaseAmount: usd(20),
    totalTaxAmount: usd(0),
    totalShippingAmount: usd(costs.shipping),
    promoCodes: { redeemedPromoCodes: [{ promoCode: 'TWO', amount: usd(2) }] },
    totalChargeAmount: usd(18 + costs.shipping + costs.wrap + surcharge),
  });
  const cart = () => ({
    ...totals(),
    lineItems: [{ id: 'mug', title: 'Mug <b>', quantity: '1', listPrice: usd(20) }],
    deliveryOptions: [delivery('Express', 9), delivery('Standard', 5), delivery('Drone', 1)],
    addOnFeatures: ['GIFT'],
    addressDisplayType: 'SENDER_ADDRESS',
    giftDetails: {
      giftMessage: { text: '', limit: 8 },
      giftWrapDetails: { availableGiftWrapOptions: [wrap('Linen', 3), wrap('Foil', 4)] },
    },
    checkboxes: [{ type: 'MERCHANT_DISCLOSURE', attributes: { privacyPolicyUrl: location.href } }],
    freeForm: { placeholderText: 'Where to leave it', limit: 50, isMandatory: true },
  });
  const refusesAddress = (event) =>
    event.shippingAddress.city === refusedCity && refuse('shippingAddressInvalid');

  const handlers = {
    onInitCheckout: async (event) => refusesAddress(event) || cart(),
    onShippingAddressSelection: (event) => refusesAddress(event) || totals(),
    onDeliveryOptionSelection({ deliveryOptions }) {
      if (deliveryOptions.id === 'Drone') return refuse('deliveryOptionInvalid');
      costs.shipping = Number(deliveryOptions.amount);
      return totals();
    },
    onGiftWrapOptionSelection({ giftWrapOption }) {
      if (giftWrapOption?.id === 'Foil') return refuse('giftWrapOptionInvalid');
      costs.wrap = Number(giftWrapOption?.amount ?? 0);
      return totals();
    },
    onCompleteCheckout() {},
    onCancel() {},
    onError() {},
  };
  window.events = {};
  for (const [name, handler] of Object.entries(handlers)) {
    config[name] = (event) => handler((window.events[name] = event));
  }
  amazon.Pay.renderJSButton('#pay', config);
}

async function openPopup(page, shop, { refusedCity = 'Spokane', surcharge = 0 } = {}) {
  const checkoutSessionConfig = {
    storeId: shop.storeId,
    paymentDetails: { paymentIntent: 'Authorize' },
  };
  const config = { ...shop.button, checkoutSessionConfig };
  await page.evaluate(drawShop, { config, refusedCity, surcharge });
  const opened = page.waitForEvent('popup');
  await press(page, 'Buy now with Amazon Pay');
  return opened;
}

async function eventOf(page, handler) {
  return (await page.waitForFunction((name) => window.events[name], handler)).jsonValue();
}

test('a gift order passes through every handler and is finalized', async ({ page, shop }) => {
  const popup = await openPopup(page, shop);
  const alert = popup.getByRole('alert');
  await press(popup, 'Sign in');
  await expect(popup.getByText('1 × Mug <b>')).toBeVisible();
  await expect(popup.getByRole('radio', { name: /Standard/ })).toBeChecked();

  await pick(popup, /Spokane/);
  await expect(alert).toContainText('cannot deliver');
  await expect(popup.getByRole('button', { name: 'Pay now' })).toHaveCount(0);
  await pick(popup, /New York/);
  await pick(popup, /Drone/);
  await expect(alert).toContainText('delivery option is not available');
  await pick(popup, /^Express/);
  await expect(popup.getByText('27.00 USD')).toBeVisible();
  await expect(popup.getByRole('radio', { name: /^Express/ })).toBeFocused();

  await popup.getByLabel('This order is a gift').check();
  await popup.getByLabel('Gift message').fill('Hello! 😊');
  await pick(popup, /Foil/);
  await expect(alert).toContainText('gift wrap is not available');
  await pick(popup, /Linen/);
  await popup.getByLabel('Sender address').selectOption({ index: 3 });
  await press(popup, 'Pay now');
  await expect(alert).toContainText('Shorten the gift message to 8');
  await expectAccessible(popup);
  await popup.getByLabel('Gift message').fill('Hello 😊');
  await press(popup, 'Pay now');
  await expect(alert).toContainText('needs your instructions');
  await popup.getByLabel('Instructions for the shop').fill('By the door');
  await press(popup, 'Pay now');
  await expect(alert).toContainText('Agree to');
  await popup.getByLabel('I agree').check();
  await pressToClose(popup, 'Pay now');

  const completed = await eventOf(page, 'onCompleteCheckout');
  expect(completed).toMatchObject({
    isGiftPurchase: true,
    giftMessage: { text: 'Hello 😊' },
    giftWrapDetails: { selectedGiftWrapId: 'Linen' },
    senderAddress: { city: 'Tacoma' },
    freeForm: 'By the door',
    checkboxes: [{ template: 'MERCHANT_DISCLOSURE', isChecked: true }],
  });
  const finalized = await shop.call(
    'POST',
    `checkoutSessions/${completed.amazonCheckoutSessionId}/finalize`,
    {
      ...(await eventOf(page, 'onShippingAddressSelection')),
      chargeAmount: { amount: '30.00', currencyCode: 'USD' },
    },
  );
  expect(finalized.statusDetails.state).toBe('Completed');
  expect(await page.evaluate(() => window.events.onCancel)).toBeUndefined();
});

test('a refused first address starts over, and unticking the gift removes its wrap', async ({
  page,
  shop,
}) => {
  const popup = await openPopup(page, shop, { refusedCity: 'Seattle' });
  await press(popup, 'Sign in');
  await expect(popup.getByRole('alert')).toContainText('cannot deliver');
  await pick(popup, /New York/);
  await popup.getByLabel('This order is a gift').check();
  await pick(popup, /Linen/);
  await expect(popup.getByText('26.00 USD')).toBeVisible();
  await popup.getByLabel('This order is a gift').uncheck();
  await expect(popup.getByText('23.00 USD')).toBeVisible();
  expect(await eventOf(page, 'onGiftWrapOptionSelection')).toEqual({ giftWrapOption: null });

  await popup.close();
  expect(await eventOf(page, 'onCancel')).toEqual({});
});

test('totals that do not add up reach onError, and the popup stays open', async ({
  page,
  shop,
}) => {
  const popup = await openPopup(page, shop, { surcharge: 0.01 });
  await press(popup, 'Sign in');
  expect((await eventOf(page, 'onError')).message).toContain('does not match the sum');
  await expect(popup.getByRole('alert')).toContainText('return to the shop');
  await pressToClose(popup, 'Cancel and return to the shop');
  expect(await eventOf(page, 'onCancel')).toEqual({});
});

test('a buyer who will not sign in has cancelled', async ({ page, shop }) => {
  await pressToClose(await openPopup(page, shop), 'Cancel and return to the shop');
  expect(await eventOf(page, 'onCancel')).toEqual({});
});
