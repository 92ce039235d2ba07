import { afterAll, expect, test } from 'vitest';
import { startTestSandbox } from '../testing';
import { mwsClient } from './testing';

const t = await startTestSandbox();
const mws = mwsClient(t);
afterAll(t.stop);

const act = (action, id, fields = {}) =>
  mws.call(action, { AmazonBillingAgreementId: id, ...fields });

async function agreement(choices = {}, note = 'Monthly beans') {
  const { id } = await t.control('POST', '/billing-agreements', choices);
  await act('SetBillingAgreementDetails', id, { 'BillingAgreementAttributes.SellerNote': note });
  await act('ConfirmBillingAgreement', id);
  return id;
}

function bill(id, amount, fields = {}) {
  const request = {
    ...mws.transaction('Authorization', amount),
    TransactionTimeout: '0',
    CaptureNow: 'true',
  };
  return act('AuthorizeOnBillingAgreement', id, { ...request, ...fields });
}

test('each charge has a closed order of its own and a row in the ledger', async () => {
  const id = await agreement();
  const fields = {
    AuthorizationReferenceId: 'may',
    'SellerOrderAttributes.SellerOrderId': 'renewal-1',
  };
  const reply = await bill(id, '20', fields);
  expect(await bill(id, '20', fields)).toEqual(reply);
  expect(await mws.details('OrderReference', reply.AmazonOrderReferenceId)).toMatchObject({
    OrderReferenceStatus: { State: 'Closed' },
    ParentDetails: { Id: id },
    Destination: { PhysicalDestination: { Name: 'Tess Testbuyer' } },
  });
  const { payments } = await t.control('GET', '/ledger');
  expect(payments).toMatchObject([
    { permissionId: id, sellerOrderId: 'renewal-1', captured: '20.00' },
  ]);
});

test('the monthly cap is an error of its own and starts again on the first', async () => {
  const id = await agreement();
  await bill(id, '480');
  await expect(bill(id, '20.01')).rejects.toThrow('400 PeriodicAmountExceeded');
  const { BillingAgreementLimits } = await mws.details('BillingAgreement', id);
  expect(BillingAgreementLimits.CurrentRemainingBalance.Amount).toBe('20.00');
  await t.advance(31 * 86_400);
  expect((await bill(id, '500')).AuthorizationDetails.AuthorizationStatus.ReasonCode).toBe(
    'MaxCapturesProcessed',
  );
});

test('without consent there is no agreement, but there can be one order', async () => {
  const { id } = await t.control('POST', '/billing-agreements', { consent: false });
  await expect(act('ConfirmBillingAgreement', id)).rejects.toThrow(
    /BillingAgreementConstraintsExist.*BuyerConsentNotSet/,
  );
  const total = mws.money('OrderReferenceAttributes.OrderTotal', '30');
  const create = () =>
    mws.call('CreateOrderReferenceForId', {
      Id: id,
      IdType: 'BillingAgreement',
      ConfirmNow: 'true',
      ...total,
    });
  const { OrderReferenceDetails } = await create();
  expect(
    (await mws.authorize(OrderReferenceDetails.AmazonOrderReferenceId, '30')).AuthorizationStatus
      .State,
  ).toBe('Open');
  await expect(create()).rejects.toThrow('OrderReferenceCountExceeded');
});

test('a bad card suspends the agreement until the buyer changes it', async () => {
  const id = await agreement({ card: '3434' });
  await bill(id, '20');
  await expect(bill(id, '20')).rejects.toThrow('405 InvalidBillingAgreementStatus');
  await t.control('PATCH', `/billing-agreements/${id}`, { card: '4444' });
  await act('ConfirmBillingAgreement', id);
  expect((await act('ValidateBillingAgreement', id)).ValidationResult).toBe('Success');
  await t.control('POST', `/billing-agreements/${id}/end`);
  expect(await mws.state('BillingAgreement', id)).toBe('Closed BuyerClosed');

  const messages = (await t.notifications()).filter(
    (each) => each.EventType && each.NotificationData.includes(id),
  );
  expect(messages).toHaveLength(5);
  expect(messages.map((each) => each.EventType)).toContain('PaymentMethodUpdated');
});

test.each([
  ['InvalidPaymentMethod', 'Suspended'],
  ['ValidationTimedOut', 'Open'],
])('a validation simulated to fail with %s leaves it %s', async (ReasonCode, State) => {
  const note = JSON.stringify({
    SandboxSimulation: { Operation: 'ValidateBillingAgreement', ReasonCode },
  });
  expect(await act('ValidateBillingAgreement', await agreement({}, note))).toMatchObject({
    ValidationResult: 'Failure',
    FailureReasonCode: ReasonCode,
    BillingAgreementStatus: { State, LastUpdatedTimestamp: expect.any(String) },
  });
});

test('an open agreement cannot be set, is no order, and never expires', async () => {
  const id = await agreement();
  const note = { 'BillingAgreementAttributes.SellerNote': 'Later' };
  await expect(act('SetBillingAgreementDetails', id, note)).rejects.toThrow(
    '405 BillingAgreementNotModifiable',
  );
  await expect(mws.details('OrderReference', id)).rejects.toThrow('404 InvalidOrderReferenceId');
  await t.advance(1000 * 86_400);
  await act('CloseBillingAgreement', id);
  expect(await mws.state('BillingAgreement', id)).toBe('Closed SellerClosed');
});
