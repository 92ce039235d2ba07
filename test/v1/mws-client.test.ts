import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { endpoints } from '@/lib/amazon';
import { parseNotification } from '@/lib/amazon-pay/ipn/notification';
import { verifySnsMessage } from '@/lib/amazon-pay/ipn/verify';
import { LoginClient } from '@/lib/amazon-pay/login/client';
import { mws } from '@/lib/amazon/v1/clients';
import { settings } from '@/lib/settings';
import { useSandbox } from '../sandbox';

// The client and the sandbox share no code, so here each is checked against the other.

const sandbox = useSandbox();
const usd = (Amount: string) => ({ Amount, CurrencyCode: 'USD' });
const NOTE = "Mia's (2) mugs! 50% + * é 日本 ~ <&>";

async function openOrder(SellerOrderId: string, card?: string) {
  const { id } = await sandbox.control.createOrderReference({ card });
  const order = { AmazonOrderReferenceId: id };
  const attributes = { OrderTotal: usd('20.00'), SellerOrderAttributes: { SellerOrderId } };
  await mws().setOrderReferenceDetails({ ...order, OrderReferenceAttributes: attributes });
  await mws().confirmOrderReference(order);
  return order;
}

function authorization(AuthorizationReferenceId: string) {
  return { AuthorizationReferenceId, AuthorizationAmount: usd('10.00'), TransactionTimeout: 0 };
}

test('an order goes from authorization to refund, and its notifications verify', async () => {
  const bodies: string[] = [];
  const shop = createServer(async (request, response) => {
    bodies.push(await text(request));
    response.end();
  });
  await once(shop.listen(settings().port, '127.0.0.1'), 'listening');
  onTestFinished(() => void shop.close());

  const order = await openOrder('whole');
  const { AmazonAuthorizationId } = await mws().authorize({ ...order, ...authorization('a1') });
  const { AmazonCaptureId } = await mws().capture({
    AmazonAuthorizationId,
    CaptureReferenceId: 'c1',
    CaptureAmount: usd('10.00'),
    SellerCaptureNote: NOTE,
    SoftDescriptor: 'A name of more than sixteen characters',
  });
  const refund = { AmazonCaptureId, RefundReferenceId: 'r1', RefundAmount: usd('4.00') };
  const { AmazonRefundId } = await mws().refund(refund);
  await mws().closeOrderReference({ ...order, ClosureReason: NOTE.repeat(99) });
  await sandbox.control.advanceClock(60);

  expect(await mws().getAuthorizationDetails({ AmazonAuthorizationId })).toMatchObject({
    IdList: [AmazonCaptureId],
  });
  expect(await mws().getCaptureDetails({ AmazonCaptureId })).toMatchObject({
    SellerCaptureNote: NOTE,
    IdList: [AmazonRefundId],
  });
  expect((await mws().getRefundDetails({ AmazonRefundId })).RefundStatus.State).toBe('Completed');

  const standInOrigin = settings().sandbox!.url;
  const verified = await Promise.all(
    bodies.map((body) => verifySnsMessage(body, { standInOrigin })),
  );
  const notifications = verified.map((one) => (one.ok ? parseNotification(one.message) : one));
  const permissionId = order.AmazonOrderReferenceId;
  for (const objectId of [permissionId, AmazonAuthorizationId, AmazonCaptureId, AmazonRefundId]) {
    const about = { objectId, permissionId, environment: 'sandbox' };
    expect(notifications).toContainEqual(expect.objectContaining(about));
  }
});

test("a draft shows its constraints, and its whole address only with the buyer's token", async () => {
  const { id, accessToken } = await sandbox.control.createOrderReference();
  const order = { AmazonOrderReferenceId: id };
  const partial = await mws().getOrderReferenceDetails(order);
  const AccessToken = encodeURIComponent(accessToken);
  const whole = await mws().getOrderReferenceDetails({ ...order, AccessToken });

  expect(partial.Constraints).toMatchObject([{ ConstraintID: 'AmountNotSet' }]);
  expect(partial.Destination?.PhysicalDestination?.Name).toBeNull();
  expect(whole.Destination?.PhysicalDestination?.Name).toEqual(expect.any(String));
  await expect(mws().confirmOrderReference(order)).rejects.toMatchObject({
    code: 'ConstraintsExist',
    outcome: 'refused',
  });
});

test('a lost reply is recovered without a second authorization', async () => {
  const order = await openOrder('lost');
  await sandbox.control.setFaults({
    calls: [{ action: 'Authorize', mode: 'drop-reply', times: 1 }],
  });
  const { AmazonAuthorizationId } = await mws().authorize({ ...order, ...authorization('a2') });
  expect((await mws().getOrderReferenceDetails(order)).IdList).toEqual([AmazonAuthorizationId]);

  await mws().closeAuthorization({ AmazonAuthorizationId, ClosureReason: NOTE.repeat(99) });
  await mws().cancelOrderReference({ ...order, CancelationReason: NOTE });
  expect((await mws().getOrderReferenceDetails(order)).OrderReferenceStatus.State).toBe('Canceled');
});

test('a decline is a result and not an error', async () => {
  const order = await openOrder('declined', '3434');
  expect(await mws().authorize({ ...order, ...authorization('a3') })).toMatchObject({
    AuthorizationStatus: { State: 'Declined', ReasonCode: 'InvalidPaymentMethod' },
    SoftDecline: false,
  });
});

test('orders are found by their number, a page at a time', async () => {
  const orders = [await openOrder('paged'), await openOrder('paged')];
  for (const order of orders) {
    const OrderAttributes = { SellerOrderAttributes: { StoreName: 'Late name' } };
    await mws().setOrderAttributes({ ...order, OrderAttributes });
  }
  const query = { QueryId: 'paged', QueryIdType: 'SellerOrderId', PageSize: 1 } as const;
  const first = await mws().listOrderReference(query);
  const last = await mws().listOrderReferenceByNextToken({ NextPageToken: first.NextPageToken! });

  const found = [...first.OrderReferenceList, ...last.OrderReferenceList];
  expect(found.map(({ AmazonOrderReferenceId }) => ({ AmazonOrderReferenceId }))).toEqual(
    expect.arrayContaining(orders),
  );
  expect(found[0]!.SellerOrderAttributes?.StoreName).toBe('Late name');
  expect(last.NextPageToken).toBeNull();
});

test('a billing agreement is confirmed, charged and closed', async () => {
  const { id } = await sandbox.control.createBillingAgreement();
  const agreement = { AmazonBillingAgreementId: id };
  const BillingAgreementAttributes = { SellerNote: NOTE };
  await mws().setBillingAgreementDetails({ ...agreement, BillingAgreementAttributes });
  await mws().confirmBillingAgreement(agreement);
  expect((await mws().validateBillingAgreement(agreement)).ValidationResult).toBe('Success');

  const charge = await mws().authorizeOnBillingAgreement({ ...agreement, ...authorization('a4') });
  expect(charge.AuthorizationDetails.AmazonAuthorizationId).toContain(
    charge.AmazonOrderReferenceId,
  );
  const child = await mws().createOrderReferenceForId({ Id: id, IdType: 'BillingAgreement' });
  expect(child.ParentDetails?.Id).toBe(id);

  await mws().closeBillingAgreement(agreement);
  expect(await mws().getBillingAgreementDetails(agreement)).toMatchObject({
    BillingAgreementConsent: true,
    BillingAgreementStatus: { State: 'Closed', LastUpdatedTimestamp: expect.any(String) },
  });
});

test('the service and the account report their status', async () => {
  expect(await mws().getServiceStatus()).toMatchObject({ Status: 'GREEN', Messages: [] });
  expect(await mws().getMerchantAccountStatus()).toEqual({ AccountStatus: 'ACTIVE' });
});

test("a buyer's token passes Login with Amazon, and a made-up one does not", async () => {
  const { clientId } = await sandbox.control.merchant();
  const { accessToken } = await sandbox.control.createOrderReference();
  const login = new LoginClient({ endpoints: endpoints(), clientId });

  const { user_id } = await login.checkToken(accessToken);
  expect(await login.getProfile(accessToken)).toMatchObject({ user_id });
  await expect(login.checkToken('Atza|made-up')).rejects.toMatchObject({ outcome: 'refused' });
});
