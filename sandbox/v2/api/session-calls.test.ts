import { describe, expect, test } from 'vitest';
import { RESULT_URL, usd, useMerchant } from '../testing';

const DAY = 86_400;
const merchant = useMerchant();
const { call, approved, complete, statusOf } = merchant;
const control = (...request) => merchant.running.control(...request);

describe('redirect checkout', () => {
  test('offers the redirect once no constraint is left, and completes only after it', async () => {
    const id = await merchant.signIn();
    const signedIn = await call('GET', `checkoutSessions/${id}`);
    expect(signedIn.constraints.map((each) => each.constraintId)).toEqual([
      'ChargeAmountNotSet',
      'CheckoutResultReturnUrlNotSet',
      'PaymentIntentNotSet',
    ]);
    expect(signedIn).toMatchObject({ shippingAddress: { city: 'Seattle' }, billingAddress: null });
    await expect(control('POST', `/checkout-sessions/${id}/approve`)).rejects.toThrow(
      'constraints',
    );

    const updated = await call('PATCH', `checkoutSessions/${id}`, {
      webCheckoutDetails: { checkoutResultReturnUrl: RESULT_URL },
      paymentDetails: { paymentIntent: 'Authorize', chargeAmount: usd('20') },
    });
    expect(updated.webCheckoutDetails.amazonPayRedirectUrl).toContain(id);
    expect((await complete(id)).reasonCode).toBe('InvalidCheckoutSessionStatus');

    expect(await control('POST', `/checkout-sessions/${id}/approve`)).toEqual({
      returnUrl: `${RESULT_URL}?amazonCheckoutSessionId=${id}`,
    });
    const completed = await complete(id);
    expect(completed).toMatchObject({ status: 200, buyer: null, shippingAddress: null });
    expect((await statusOf(`charges/${completed.chargeId}`)).state).toBe('Authorized');
    expect((await complete(id)).reasonCode).toBe('InvalidCheckoutSessionStatus');
  });

  test('nothing is captured before Complete', async () => {
    const id = await approved({
      payload: { merchantMetadata: { merchantReferenceId: 'order-1' } },
      payment: { paymentIntent: 'AuthorizeWithCapture' },
    });
    const rows = async () =>
      (await control('GET', '/ledger')).payments.filter((row) => row.sellerOrderId === 'order-1');
    expect(await rows()).toEqual([]);
    await complete(id);
    expect(await rows()).toMatchObject([{ captured: '20.00' }]);
  });

  test('approval locks the address and the amount', async () => {
    const id = await approved();
    const move = control('PATCH', `/checkout-sessions/${id}`, { address: { city: 'Elsewhere' } });
    await expect(move).rejects.toThrow('InvalidCheckoutSessionStatus');
    const paymentDetails = { chargeAmount: usd('21') };
    expect((await call('PATCH', `checkoutSessions/${id}`, { paymentDetails })).status).toBe(422);
    expect(await call('POST', `checkoutSessions/${id}/complete`, paymentDetails)).toMatchObject({
      status: 409,
      reasonCode: 'AmountMismatch',
    });
  });

  test.each([
    ['3064', 'CheckoutSessionCanceled', 'BuyerCanceled'],
    ['3434', 'CheckoutSessionCanceled', 'Declined'],
    ['2323', 'AmazonRejected', 'Declined'],
    ['0701', 'TransactionTimedOut', 'Declined'],
  ])('card %s fails with %s', async (card, reasonCode, cancelReason) => {
    const id = await approved({ card });
    expect(await complete(id)).toMatchObject({ status: 422, reasonCode });
    expect((await statusOf(`checkoutSessions/${id}`)).reasonCode).toBe(cancelReason);
  });

  test.each([
    ['0701', { state: 'Authorized' }],
    ['4354', { state: 'Declined', reasonCode: 'HardDeclined' }],
  ])('card %s is pending for 30 seconds', async (card, outcome) => {
    const payment = { canHandlePendingAuthorization: true };
    const { status, chargeId } = await merchant.checkOut({ card, payment });
    expect(status).toBe(202);
    await merchant.running.advance(30);
    expect(await statusOf(`charges/${chargeId}`)).toMatchObject(outcome);
  });

  test('a simulation code cancels the session; a wrong one changes nothing', async () => {
    const id = await approved();
    const simulate = (code) => complete(id, { 'x-amz-pay-simulation-code': code });
    expect((await simulate('toString')).reasonCode).toBe('InvalidSandboxSimulationSpecified');
    expect((await simulate('AmazonCanceled')).reasonCode).toBe('CheckoutSessionCanceled');
    expect((await statusOf(`checkoutSessions/${id}`)).reasonCode).toBe('AmazonCanceled');
  });

  const processOrder = {
    webCheckoutDetails: { checkoutMode: 'ProcessOrder', checkoutResultReturnUrl: RESULT_URL },
    paymentDetails: { paymentIntent: 'Confirm', chargeAmount: usd('20') },
  };
  const addressDetails = {
    name: ' Sunarti ',
    addressLine1: '1 Typed Way',
    city: 'London',
    postalCode: 'sw1a 1aa',
    countryCode: 'gb',
    phoneNumber: '0',
  };

  test('ProcessOrder ships to the address typed at the shop, as Amazon writes it', async () => {
    await expect(merchant.signIn(processOrder)).rejects.toThrow('addressDetails is required');

    const id = await merchant.signIn({ ...processOrder, addressDetails });
    await control('POST', `/checkout-sessions/${id}/approve`);
    const { chargePermissionId, chargeId } = await complete(id);
    const permission = await call('GET', `chargePermissions/${chargePermissionId}`);
    expect(chargeId).toBeNull();
    expect(permission.shippingAddress).toMatchObject({
      ...addressDetails,
      name: 'Sunarti',
      postalCode: 'SW1A 1AA',
      countryCode: 'GB',
    });
  });

  test.each([
    [{ phoneNumber: undefined }, 'phoneNumber is required'],
    [{ postalCode: ' ' }, 'postalCode is invalid'],
    [{ city: undefined }, 'city is required'],
    [{ addressLine2: null }, 'addressLine2 cannot be null'],
    [{ stateOrRegion: 'Kent' }, 'not supported in GB'],
    [{ countryCode: 'JP', city: undefined }, 'stateOrRegion is required'],
  ])('a typed address with %o is refused', async (change, reason) => {
    const payload = { ...processOrder, addressDetails: { ...addressDetails, ...change } };
    await expect(merchant.signIn(payload)).rejects.toThrow(reason);
  });

  test('a session expires after a day and is erased after thirty', async () => {
    const id = await approved();
    await merchant.running.advance(DAY);
    expect((await statusOf(`checkoutSessions/${id}`)).reasonCode).toBe('Expired');
    await merchant.running.advance(29 * DAY);
    expect((await call('GET', `checkoutSessions/${id}`)).status).toBe(404);
  });
});

describe('Buy Now', () => {
  const cart = {
    totalBaseAmount: usd('20'),
    totalTaxAmount: usd('2'),
    totalShippingAmount: usd('5'),
    promoCodes: { redeemedPromoCodes: [{ promoCode: 'TEN', amount: usd('10') }] },
    totalChargeAmount: usd('17'),
  };

  test('totals must add up', async () => {
    const wrong = { cart: { ...cart, totalChargeAmount: usd('27') } };
    await expect(control('POST', '/buy-now-sessions', wrong)).rejects.toThrow('does not match');
  });

  test('Finalize needs the total and the address that the buyer agreed to', async () => {
    const { id, onInitCheckout } = await control('POST', '/buy-now-sessions', { cart });
    const { shippingAddress } = onInitCheckout;
    const finalize = (changes) =>
      call('POST', `checkoutSessions/${id}/finalize`, {
        chargeAmount: usd('17.00'),
        paymentIntent: 'Authorize',
        shippingAddress,
        ...changes,
      });

    expect((await finalize({ chargeAmount: usd('27') })).reasonCode).toBe('AmountMismatch');
    expect((await finalize({ shippingAddress: null })).reasonCode).toBe('MissingParameterValue');
    const elsewhere = await finalize({ shippingAddress: { ...shippingAddress, city: 'Tacoma' } });
    expect(elsewhere.message).toContain('shippingAddress.city');
    expect((await finalize({ paymentIntent: 'Confirm' })).status).toBe(400);
    expect((await complete(id)).message).toContain('call Finalize');
    expect(await finalize()).toMatchObject({
      status: 200,
      cartDetails: { totalChargeAmount: usd('17.00') },
    });
  });

  test('with nothing to ship, Finalize compares the billing address', async () => {
    const { id } = await control('POST', '/buy-now-sessions', { productType: 'PayOnly' });
    const { onCompleteCheckout } = await control('POST', `/buy-now-sessions/${id}/pay`, { cart });
    const finalize = (billingAddress) =>
      call('POST', `checkoutSessions/${id}/finalize`, { chargeAmount: usd('17'), billingAddress });
    expect((await finalize({ name: 'Another' })).status).toBe(400);
    expect((await finalize(onCompleteCheckout.billingAddress)).status).toBe(200);
  });
});
