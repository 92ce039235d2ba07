import { promisify } from 'node:util';
import amazonPayments from 'amazon-payments';
import { afterAll, expect, test } from 'vitest';
import { startTestSandbox } from '../testing';

const t = await startTestSandbox();
afterAll(t.stop);

test('the amazon-payments package takes an order from Set to Refund', async () => {
  const merchant = await t.control('GET', '/merchant');
  const { offAmazonPayments: api } = amazonPayments.connect({
    environment: {
      mwsEndpoint: `${t.url}/OffAmazonPayments_Sandbox/2013-01-01/`,
      apiEndpoint: t.url,
    },
    sellerId: merchant.sellerId,
    mwsAccessKey: merchant.accessKeyId,
    mwsSecretKey: merchant.secretKey,
    clientId: merchant.clientId,
  });
  const call = (name, params) => promisify(api[name]).call(api, params);
  const dollars = (Amount) => ({ Amount, CurrencyCode: 'USD' });
  const { id, accessToken } = await t.control('POST', '/order-references');
  const order = { AmazonOrderReferenceId: id };

  await call('setOrderReferenceDetails', {
    ...order,
    OrderReferenceAttributes: {
      OrderTotal: dollars('42.50'),
      SellerNote: "Mia's (2) mugs! 50% + <é> & 日本 ~",
      SellerOrderAttributes: { SellerOrderId: 'outside-1' },
    },
  });
  const draft = await call('getOrderReferenceDetails', {
    ...order,
    AddressConsentToken: accessToken,
  });
  expect(draft.OrderReferenceDetails).toMatchObject({
    SellerNote: "Mia's (2) mugs! 50% + <é> & 日本 ~",
    Destination: { PhysicalDestination: { AddressLine1: '100 Example Street', City: 'Seattle' } },
  });

  await call('confirmOrderReference', order);
  const { AuthorizationDetails } = await call('authorize', {
    ...order,
    AuthorizationReferenceId: 'auth-1',
    AuthorizationAmount: dollars('42.50'),
    TransactionTimeout: 0,
  });
  const { CaptureDetails } = await call('capture', {
    AmazonAuthorizationId: AuthorizationDetails.AmazonAuthorizationId,
    CaptureReferenceId: 'capture-1',
    CaptureAmount: dollars('40.00'),
  });
  await call('closeOrderReference', order);
  const { RefundDetails } = await call('refund', {
    AmazonCaptureId: CaptureDetails.AmazonCaptureId,
    RefundReferenceId: 'refund-1',
    RefundAmount: dollars('5'),
  });
  expect(RefundDetails.RefundStatus.State).toBe('Pending');

  await t.advance(30);
  expect((await t.control('GET', '/ledger')).payments).toEqual([
    {
      permissionId: id,
      sellerOrderId: 'outside-1',
      currencyCode: 'USD',
      authorized: '42.50',
      captured: '40.00',
      refunded: '5.00',
      debited: '0.00',
      chargebacks: [],
    },
  ]);
});
