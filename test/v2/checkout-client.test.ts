import { expect, test } from 'vitest';
import { endpoints } from '@/lib/amazon';
import { CheckoutClient } from '@/lib/amazon-pay/v2/client';
import type { CheckoutSessionUpdate, PaymentIntent } from '@/lib/amazon-pay/v2/requests';
import { signButtonPayload } from '@/lib/amazon-pay/v2/signature';
import { parseTimestamp } from '@/lib/amazon-pay/v2/timestamp';
import { checkoutApi, signingKey } from '@/lib/amazon/v2/clients';
import { settings } from '@/lib/settings';
import { useSandbox } from '../sandbox';

// The client and the sandbox share no code, so here each is checked against the other.

const sandbox = useSandbox();
const chargeAmount = { amount: '20.00', currencyCode: 'USD' };
const key = () => crypto.randomUUID().replaceAll('-', '');

async function payload() {
  return {
    storeId: (await sandbox.control.merchant()).storeId,
    webCheckoutDetails: { checkoutReviewReturnUrl: `${settings().appUrl}/review` },
    merchantMetadata: { merchantStoreName: 'Jörg "Müßig" 珈琲'.repeat(9) },
  };
}

async function checkOut(paymentDetails: CheckoutSessionUpdate['paymentDetails'], card?: string) {
  const signed = signButtonPayload(await payload(), signingKey());
  const { id } = await sandbox.control.createCheckoutSession(signed, { card });
  await checkoutApi().updateCheckoutSession(id, {
    webCheckoutDetails: { checkoutResultReturnUrl: `${settings().appUrl}/result` },
    paymentDetails: { chargeAmount, ...paymentDetails },
  });
  await sandbox.control.approveCheckoutSession(id);
  return checkoutApi().completeCheckoutSession(id, { chargeAmount }, key());
}

async function agreed(paymentIntent: PaymentIntent) {
  const { session } = await checkOut({ paymentIntent });
  return { chargePermissionId: session.chargePermissionId!, chargeId: session.chargeId! };
}

test('a new session lists what it still needs', async () => {
  const { checkoutSessionId } = await checkoutApi().createCheckoutSession(await payload(), key());
  const session = await checkoutApi().getCheckoutSession(checkoutSessionId);

  expect(session.constraints.map((one) => one.constraintId)).toContain('BuyerNotAssociated');
  const [from, to] = [session.creationTimestamp!, session.expirationTimestamp!].map(parseTimestamp);
  expect(Number(to) - Number(from)).toBe(24 * 3_600_000);
});

test('a checkout is captured, tracked and refunded once, though a reply is lost', async () => {
  const { chargePermissionId, chargeId } = await agreed('Authorize');
  await checkoutApi().captureCharge(chargeId, { captureAmount: chargeAmount }, key());
  const deliveryDetails = [{ trackingNumber: '1Z999', carrierCode: 'UPS' }];
  expect(
    await checkoutApi().createDeliveryTracker({ chargePermissionId, deliveryDetails }, key()),
  ).toMatchObject({ deliveryDetails });

  await sandbox.control.setFaults({
    calls: [{ action: 'CreateRefund', mode: 'drop-reply', times: 1 }],
  });
  const refundAmount = { ...chargeAmount, amount: '5.00' };
  const { refundId } = await checkoutApi().createRefund({ chargeId, refundAmount }, key());
  await sandbox.control.advanceClock(60);

  expect((await checkoutApi().getRefund(refundId)).statusDetails.state).toBe('Refunded');
  expect((await checkoutApi().getCharge(chargeId)).refundedAmount).toEqual(refundAmount);
});

test('a permission is updated, charged later and closed', async () => {
  const { chargePermissionId: id } = await agreed('Confirm');
  const merchantMetadata = { noteToBuyer: 'Two "mugs"\nfor 花子' };
  await checkoutApi().updateChargePermission(id, { merchantMetadata });
  const { chargeId } = await checkoutApi().createCharge(
    { chargePermissionId: id, chargeAmount },
    key(),
  );
  const canceled = await checkoutApi().cancelCharge(chargeId, {
    cancellationReason: '在庫'.repeat(99),
  });
  await checkoutApi().closeChargePermission(id, { closureReason: 'Out of stock' });

  expect(canceled.statusDetails.state).toBe('Canceled');
  expect(await checkoutApi().getChargePermission(id)).toMatchObject({
    merchantMetadata,
    statusDetails: { state: 'Closed', reasons: [{ reasonCode: 'MerchantClosed' }] },
  });
});

test('Complete says when the authorization is still pending', async () => {
  const details = { paymentIntent: 'Authorize', canHandlePendingAuthorization: true } as const;
  expect(await checkOut(details, '0701')).toMatchObject({ pending: true });
});

test.each(['HardDeclined', 'ProcessingFailure'])('%s is a refusal', async (simulationCode) => {
  const { chargePermissionId } = await agreed('Confirm');
  const client = new CheckoutClient({ endpoints: endpoints(), ...signingKey(), simulationCode });
  await expect(
    client.createCharge({ chargePermissionId, chargeAmount }, key()),
  ).rejects.toMatchObject({
    code: simulationCode,
    outcome: 'refused',
    requestId: expect.any(String),
  });
});

test('a Buy Now session is finalized with the address that Amazon shared', async () => {
  const zero = { ...chargeAmount, amount: '0.00' };
  const shippingMethod = { shippingMethodName: 'Standard', shippingMethodCode: 'standard' };
  const cart = {
    totalBaseAmount: chargeAmount,
    totalTaxAmount: zero,
    totalShippingAmount: zero,
    totalChargeAmount: chargeAmount,
    deliveryOptions: [{ id: 'standard', price: zero, shippingMethod, isDefault: true }],
  };
  const { id } = await sandbox.control.call('POST', '/_control/buy-now-sessions', { cart });
  const { shippingAddress } = await checkoutApi().getCheckoutSession(id);
  const body = {
    chargeAmount,
    paymentIntent: 'Authorize',
    shippingAddress: shippingAddress!,
  } as const;

  expect(await checkoutApi().finalizeCheckoutSession(id, body, key())).toMatchObject({
    pending: false,
    session: { chargeId: expect.any(String) },
  });
});

test('Amazon Sign-in leads to the buyer', async () => {
  const { storeId } = await payload();
  const signInReturnUrl = `${settings().appUrl}/back`;
  const signed = signButtonPayload(
    { storeId, signInReturnUrl, signInScopes: ['name'] },
    signingKey(),
  );
  const { buyerToken } = await sandbox.control.call('POST', '/_control/buyer-tokens', signed);

  expect(await checkoutApi().getBuyer(buyerToken)).toMatchObject({
    name: expect.any(String),
    email: null,
  });
});

test('an id with awkward characters is signed as it is sent', async () => {
  await expect(checkoutApi().getCharge("../a b*é'")).rejects.toMatchObject({
    code: 'ResourceNotFound',
  });
});

test('a dispute is read with its amount, and later with its outcome', async () => {
  const { chargeId } = await agreed('AuthorizeWithCapture');
  const id = await sandbox.control.raiseChargeback(chargeId, { amount: '7.50' });
  expect(await checkoutApi().getDispute(id)).toMatchObject({
    chargeId,
    disputeAmount: { amount: '7.50', currencyCode: 'USD' },
    statusDetails: { state: 'ActionRequired', resolution: null },
  });
  await sandbox.control.resolveChargeback(id, 'lost');
  expect((await checkoutApi().getDispute(id)).statusDetails.resolution).toBe('BuyerWon');
});
