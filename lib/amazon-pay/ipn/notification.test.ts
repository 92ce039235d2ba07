import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseNotification } from './notification';

const ORDER = 'S01-1234567-1234567';

function parse(message: unknown) {
  const Message = typeof message === 'string' ? message : JSON.stringify(message);
  return parseNotification({ Type: 'Notification', MessageId: 'm1', TopicArn: 'arn', Message });
}

function v1(path: string, content: string, more = {}) {
  const xml = path.split('/').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, content);
  const NotificationData = `<?xml version="1.0" encoding="UTF-8"?>${xml}`;
  const sender = { SellerId: 'SELLER', ReleaseEnvironment: 'Live' };
  return parse({ NotificationType: 'Any', ...sender, NotificationData, ...more });
}

test.each([
  ['OrderReferenceNotification/OrderReference/AmazonOrderReferenceId', '', 'permission'],
  ['BillingAgreementNotification/BillingAgreement/AmazonBillingAgreementId', '', 'permission'],
  ['AuthorizationNotification/AuthorizationDetails/AmazonAuthorizationId', '-A012345', 'charge'],
  ['CaptureNotification/CaptureDetails/AmazonCaptureId', '-C012345', 'charge'],
  ['RefundNotification/RefundDetails/AmazonRefundId', '-R012345', 'refund'],
])('reads %s', (path, suffix, kind) => {
  expect(v1(path, ` ${ORDER}${suffix} `)).toMatchObject({
    protocol: 'v1',
    sellerId: 'SELLER',
    environment: 'live',
    topic: 'arn',
    messageId: 'm1',
    kind,
    objectId: ORDER + suffix,
    permissionId: ORDER,
  });
  expect(v1(path, ORDER, { IsSample: true }).kind).toBe('other');
});

test('reads the details of a v1 chargeback', () => {
  const details = `<AmazonChargebackId>B1</AmazonChargebackId>
    <AmazonOrderReferenceId>${ORDER}</AmazonOrderReferenceId><ChargebackState>RECEIVED</ChargebackState>
    <ChargebackAmount><Amount>10.0</Amount><CurrencyCode>USD</CurrencyCode></ChargebackAmount>`;
  expect(v1('ChargebackNotification/ChargebackDetails', details)).toMatchObject({
    kind: 'chargeback',
    permissionId: ORDER,
    details: { amount: { amount: '10.0', currencyCode: 'USD' }, state: 'RECEIVED', reason: null },
  });
});

test.each([
  ['Complete', true],
  ['COMPLETED', true],
  ['FAILED', false],
])('reads a batch that is %s', (status, completed) => {
  const summary = `<BatchReferenceId>042</BatchReferenceId><ReportId>7</ReportId>
    <BatchStatus>${status}</BatchStatus>
    <ProcessingSummary><RequestsFailed>1</RequestsFailed></ProcessingSummary>`;
  expect(v1('BatchNotification/BatchSummary', summary)).toMatchObject({
    kind: 'batch',
    objectId: '042',
    details: { reportId: '7', completed, failed: 1 },
  });
});

test.each([
  ['CHARGE_PERMISSION', { kind: 'permission', permissionId: 'id' }],
  ['CHARGE', { kind: 'charge', objectId: 'id', permissionId: 'C01' }],
  ['REFUND', { kind: 'refund', permissionId: 'C01' }],
  ['CHARGEBACK', { kind: 'chargeback', details: null }],
  ['SOMETHING_NEW', { kind: 'other' }],
])('reads a v2 %s', (ObjectType, subject) => {
  const ids = { MerchantID: 'SELLER', ObjectId: 'id', ChargePermissionId: 'C01' };
  expect(parse({ NotificationVersion: 'V2', ObjectType, ...ids })).toMatchObject({
    protocol: 'v2',
    sellerId: 'SELLER',
    environment: null,
    ...subject,
  });
});

test('a detail that cannot be read does not lose the news', () => {
  const chargeback = `<AmazonChargebackId>B1</AmazonChargebackId><ChargebackAmount>10 USD</ChargebackAmount>
    <AmazonOrderReferenceId>${ORDER}</AmazonOrderReferenceId><ChargebackReason><A/></ChargebackReason>`;
  const odd = { NotificationType: null, Timestamp: 1582374729128 };
  expect(v1('ChargebackNotification/ChargebackDetails', chargeback, odd)).toMatchObject({
    kind: 'chargeback',
    permissionId: ORDER,
    details: { amount: null, reason: null },
  });

  const batch = `<BatchReferenceId>1</BatchReferenceId><BatchStatus>Complete</BatchStatus>
    <ProcessingSummary><RequestsFailed>none</RequestsFailed></ProcessingSummary>`;
  expect(v1('BatchNotification/BatchSummary', batch).kind).toBe('batch');
});

test('reads a v2 message as Amazon’s older pages spell it', () => {
  const message = { merchantID: 'SELLER', objectType: 'CHARGE', objectId: 'id' };
  expect(parse({ ...message, chargePermissionId: 'S01' })).toMatchObject({
    kind: 'charge',
    sellerId: 'SELLER',
    permissionId: 'S01',
  });
});

test('anything else that SNS may carry is of the kind "other"', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.json()), (text) => {
      expect(parse(text)).toMatchObject({ kind: 'other', sellerId: null });
      expect(v1('ProviderCreditNotification', text)).toMatchObject({
        kind: 'other',
        sellerId: 'SELLER',
      });
    }),
  );
});
