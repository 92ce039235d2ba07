import { afterAll, describe, expect, test } from 'vitest';
import { startTestSandbox } from '../testing';
import { mwsClient } from './testing';

const t = await startTestSandbox();
const mws = mwsClient(t);
afterAll(t.stop);

const DAY = 86_400;
const ASYNC = { TransactionTimeout: '60' };
const simulate = (fields) => JSON.stringify({ SandboxSimulation: fields });
const queue = (id, simulation) => t.control('POST', `/permissions/${id}/simulations`, simulation);
const stateOf = (authorization) => mws.state('Authorization', authorization.AmazonAuthorizationId);

async function authorized() {
  return (await mws.authorize(await mws.order())).AmazonAuthorizationId;
}

async function captured() {
  return (await mws.capture(await authorized())).AmazonCaptureId;
}

describe('authorizing', () => {
  test.each([
    ['1111', 'Open', 'Open', 'Open'],
    [
      '3434',
      'Declined InvalidPaymentMethod',
      'Declined InvalidPaymentMethod',
      'Suspended InvalidPaymentMethod',
    ],
    ['2323', 'Declined AmazonRejected', 'Declined AmazonRejected', 'Closed AmazonClosed'],
    ['5656', 'Declined TransactionTimedOut', 'Declined TransactionTimedOut', 'Open'],
    ['0701', 'Declined TransactionTimedOut', 'Open', 'Open'],
    [
      '4354',
      'Declined TransactionTimedOut',
      'Declined InvalidPaymentMethod',
      'Suspended InvalidPaymentMethod',
    ],
  ])('card %s ends %s at once and %s after a wait', async (card, atOnce, afterWait, order) => {
    expect(await stateOf(await mws.authorize(await mws.order({ card })))).toBe(atOnce);
    const id = await mws.order({ card });
    const slow = await mws.authorize(id, '100', ASYNC);
    expect(slow.AuthorizationStatus.State).toBe('Pending');
    await t.advance(30);
    expect([await stateOf(slow), await mws.state('OrderReference', id)]).toEqual([
      afterWait,
      order,
    ]);
  });

  test('a declined order reopens once the card is changed and it is confirmed again', async () => {
    const id = await mws.order({ card: '3434' });
    await mws.authorize(id);
    const confirm = () => mws.call('ConfirmOrderReference', { AmazonOrderReferenceId: id });
    await expect(confirm()).rejects.toThrow('PaymentPlanNotSet');
    await t.control('PATCH', `/order-references/${id}`, { card: '1111' });
    await confirm();
    expect(await stateOf(await mws.authorize(id))).toBe('Open');
  });

  test('simulation strings fix the card, or expire the authorization, on time', async () => {
    const [first, second] = [await mws.order(), await mws.order()];
    const note = (fields) => ({ SellerAuthorizationNote: simulate(fields) });
    await mws.authorize(
      first,
      '1',
      note({
        State: 'Declined',
        ReasonCode: 'InvalidPaymentMethod',
        PaymentMethodUpdateTimeInMins: 5,
      }),
    );
    const brief = await mws.authorize(
      second,
      '1',
      note({ State: 'Closed', ReasonCode: 'ExpiredUnused', ExpirationTimeInMins: 1 }),
    );
    expect(await stateOf(brief)).toBe('Open');
    await t.advance(60);
    expect(await stateOf(brief)).toBe('Closed ExpiredUnused');
    expect(await mws.state('OrderReference', first)).toBe('Suspended InvalidPaymentMethod');
    await t.advance(240);
    expect(await mws.state('OrderReference', first)).toBe('Open');
    await expect(
      mws.authorize(first, '1', note({ State: 'Declined', ReasonCode: 'ProcessingFailure' })),
    ).rejects.toThrow('InvalidSandboxSimulationSpecified');
  });

  test('queued simulations take turns, and a slow one waits for the asynchronous retry', async () => {
    const id = await mws.order();
    await queue(id, { operation: 'Authorize', outcome: 'SoftDeclined' });
    await queue(id, { operation: 'Authorize', outcome: 'ProcessingFailure', pending: true });
    expect((await mws.authorize(id)).SoftDecline).toBe('true');
    expect(await stateOf(await mws.authorize(id))).toBe('Declined TransactionTimedOut');
    const retry = await mws.authorize(id, '100', ASYNC);
    await t.advance(30);
    expect(await stateOf(retry)).toBe('Declined ProcessingFailure');
    expect(await stateOf(await mws.authorize(id))).toBe('Open');
  });

  test('CaptureNow answers with nothing captured, and a later look shows it', async () => {
    const reply = await mws.authorize(await mws.order(), '100', { CaptureNow: 'true' });
    const id = reply.AmazonAuthorizationId;
    expect(reply).toMatchObject({
      CapturedAmount: { Amount: '0' },
      IdList: { member: id.replace('-A', '-C') },
    });
    expect((await mws.details('Authorization', id)).CapturedAmount.Amount).toBe('100.00');
    expect((await mws.details('Capture', reply.IdList.member)).CaptureReferenceId).toBe(
      reply.AuthorizationReferenceId,
    );
  });

  test('an order gives at most 15% over its total, in at most ten authorizations', async () => {
    const id = await mws.order();
    await expect(mws.authorize(id, '115.01')).rejects.toThrow('400 TransactionAmountExceeded');
    await mws.authorize(id, '115', { CaptureNow: 'true' });
    expect(await mws.state('OrderReference', id)).toBe('Closed MaxAmountCharged');

    const busy = await mws.order();
    for (let count = 0; count < 10; count++) await mws.authorize(busy, '1');
    await expect(mws.authorize(busy, '1')).rejects.toThrow('400 TransactionCountExceeded');
  });

  test.each([
    [{ AuthorizationReferenceId: 'x'.repeat(33) }, 'longer than 32'],
    [{ SoftDescriptor: 'x'.repeat(17) }, 'longer than 16'],
    [{ TransactionTimeout: '7' }, 'multiple of 5'],
    [{ 'AuthorizationAmount.Amount': '0' }, 'above zero'],
    [{ 'AuthorizationAmount.CurrencyCode': 'EUR' }, 'CurrencyMismatch'],
  ])('refuses %j', async (fields, error) => {
    await expect(mws.authorize(await mws.order(), '1', fields)).rejects.toThrow(error);
  });

  test('a reference id replays its own request and refuses any other', async () => {
    const id = await mws.order();
    const reference = { AuthorizationReferenceId: 'once', ...ASYNC };
    const first = await mws.authorize(id, '10', reference);
    await t.advance(30);
    expect(await mws.authorize(id, '10.00', reference)).toEqual(first);
    expect((await t.control('GET', `/permissions/${id}`)).charges).toHaveLength(1);
    await expect(mws.authorize(id, '11', reference)).rejects.toThrow('400 DuplicateReferenceId');
    await expect(
      mws.capture(first.AmazonAuthorizationId, '10', { CaptureReferenceId: 'once' }),
    ).rejects.toThrow('400 DuplicateReferenceId');
  });
});

describe('capturing', () => {
  test('one capture, of no more than was authorized, closes the authorization', async () => {
    const id = await authorized();
    await expect(mws.capture(id, '100.01')).rejects.toThrow('TransactionAmountExceeded');
    await expect(mws.capture(id.replace('-A', '-C'))).rejects.toThrow('404 InvalidTransactionId');
    await mws.capture(id, '40');
    await expect(mws.capture(id, '40')).rejects.toThrow('405 InvalidAuthorizationStatus');
  });

  test('after seven days it is Pending, and after thirty too late', async () => {
    const [late, forgotten] = [await authorized(), await authorized()];
    await t.advance(8 * DAY);
    const { AmazonCaptureId, CaptureStatus } = await mws.capture(late);
    expect(CaptureStatus.State).toBe('Pending');
    await expect(mws.refund(AmazonCaptureId)).rejects.toThrow('405 CaptureNotRefundable');
    await t.advance(22 * DAY);
    expect(await mws.state('Capture', AmazonCaptureId)).toBe('Completed');
    expect(await mws.state('Authorization', forgotten)).toBe('Closed ExpiredUnused');
  });

  test.each([
    [simulate({ State: 'Pending' }), 'Pending'],
    [simulate({ State: 'Closed', ReasonCode: 'AmazonClosed' }), 'Closed AmazonClosed'],
    [
      '{"SandboxSimulation": {"State":"Declined"}, {"ReasonCode":"AmazonRejected"}}',
      'Declined AmazonRejected',
    ],
  ])('the note %s makes it %s', async (SellerCaptureNote, state) => {
    const { AmazonCaptureId } = await mws.capture(await authorized(), '1', { SellerCaptureNote });
    expect(await mws.state('Capture', AmazonCaptureId)).toBe(state);
  });
});

describe('refunding', () => {
  test('pending refunds count towards the limit, which closes the capture', async () => {
    const id = await captured();
    await mws.refund(id, '115');
    await expect(mws.refund(id, '0.01')).rejects.toThrow('TransactionAmountExceeded');
    await t.advance(30);
    expect(await mws.state('Capture', id)).toBe('Closed MaxAmountRefunded');
  });

  test('a capture takes ten refunds, not counting declined ones', async () => {
    const id = await captured();
    const SellerRefundNote = simulate({ State: 'Declined', ReasonCode: 'AmazonRejected' });
    const { AmazonRefundId } = await mws.refund(id, '1', { SellerRefundNote });
    await t.advance(30);
    expect(await mws.state('Refund', AmazonRefundId)).toBe('Declined AmazonRejected');
    for (let count = 0; count < 10; count++) await mws.refund(id, '1');
    await expect(mws.refund(id, '1')).rejects.toThrow('TransactionCountExceeded');
    await t.advance(30);
    expect(await mws.state('Capture', id)).toBe('Closed MaxRefundsProcessed');
  });
});
