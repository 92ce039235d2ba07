import { afterAll, expect, test } from 'vitest';
import { startTestSandbox } from '../testing';
import { mwsClient } from './testing';

const t = await startTestSandbox();
const mws = mwsClient(t);
afterAll(t.stop);

const HOUR = 3600;
const act = (action, id, fields = {}) =>
  mws.call(action, { AmazonOrderReferenceId: id, ...fields });

test('a Draft shows part of the address unless the token allows more', async () => {
  const guest = await t.control('POST', '/order-references', { scopes: ['payments:widget'] });
  const member = await t.control('POST', '/order-references');
  const read = (id, AccessToken) => mws.details('OrderReference', id, { AccessToken });

  const partial = await read(guest.id, guest.accessToken);
  expect(partial.Buyer).toBeUndefined();
  expect(partial.Destination.PhysicalDestination).toEqual({
    City: 'Seattle',
    StateOrRegion: 'WA',
    PostalCode: '98101',
    CountryCode: 'US',
  });
  const full = await read(member.id, member.accessToken);
  expect(full.Destination.PhysicalDestination.Name).toBe('Tess Testbuyer');
  expect(full.BillingAddress.PhysicalAddress.City).toBe('Seattle');

  await expect(read(guest.id, member.accessToken)).rejects.toThrow('InvalidAddressConsentToken');
  await t.advance(HOUR);
  await expect(read(member.id, member.accessToken)).rejects.toThrow('InvalidAddressConsentToken');
});

test('constraints stop a confirmation and are named', async () => {
  const bare = { address: null, needsAddress: true, card: null };
  const { id } = await t.control('POST', '/order-references', bare);
  await expect(act('ConfirmOrderReference', id)).rejects.toThrow(
    /400 ConstraintsExist.*AmountNotSet, ShippingAddressNotSet, PaymentPlanNotSet/,
  );
  const { Constraints } = await mws.details('OrderReference', await mws.draft({ card: '4545' }));
  expect(Constraints.Constraint.ConstraintID).toBe('PaymentMethodNotAllowed');
});

test('a seller’s note simulates a constraint until it is overwritten', async () => {
  const id = await mws.draft();
  const note = (text) => act('SetOrderAttributes', id, { 'OrderAttributes.SellerNote': text });
  await note('{"SandboxSimulation":{"Constraint":"PaymentMethodNotAllowed"}}');
  await act('SetOrderAttributes', id, { 'OrderAttributes.RequestPaymentAuthorization': 'True' });
  await expect(act('ConfirmOrderReference', id)).rejects.toThrow('PaymentMethodNotAllowed');
  await expect(note('{"SandboxSimulation":{"Constraint":"Other"}}')).rejects.toThrow(
    'InvalidSandboxSimulationSpecified',
  );

  await note('Thank you');
  await act('ConfirmOrderReference', id);
  expect((await mws.details('OrderReference', id)).RequestPaymentAuthorization).toBe('true');
});

test('confirming locks the amount, address and card, and shows the buyer', async () => {
  const id = await mws.order();
  await act('ConfirmOrderReference', id);
  expect((await mws.details('OrderReference', id)).Buyer.Email).toBe('tess@example.com');
  const total = mws.money('OrderReferenceAttributes.OrderTotal', '1');
  await expect(act('SetOrderReferenceDetails', id, total)).rejects.toThrow(
    '405 OrderReferenceNotModifiable',
  );
  const change = (choice) => t.control('PATCH', `/order-references/${id}`, choice);
  await expect(change({ address: { city: 'Elsewhere' } })).rejects.toThrow('AddressNotModifiable');
  await expect(change({ card: '4444' })).rejects.toThrow('PaymentMethodNotModifiable');
});

test('after confirmation SetOrderAttributes fills blanks and overwrites nothing', async () => {
  const id = await mws.order();
  const name = (value) => ({ 'OrderAttributes.SellerOrderAttributes.StoreName': value });
  await act('SetOrderAttributes', id, name('First'));
  const { OrderReferenceDetails } = await act('SetOrderAttributes', id, name('First'));
  expect(OrderReferenceDetails.SellerOrderAttributes.StoreName).toBe('First');
  for (const change of [name('Second'), mws.money('OrderAttributes.OrderTotal', '1')]) {
    await expect(act('SetOrderAttributes', id, change)).rejects.toThrow(
      'OrderReferenceNotModifiable',
    );
  }
});

test('cancelling closes the authorizations, and is refused after a capture', async () => {
  const id = await mws.order();
  const { AmazonAuthorizationId } = await mws.authorize(id);
  await act('CancelOrderReference', id);
  await act('CancelOrderReference', id);
  expect(await mws.state('OrderReference', id)).toBe('Canceled SellerCanceled');
  expect(await mws.state('Authorization', AmazonAuthorizationId)).toBe(
    'Closed OrderReferenceCanceled',
  );

  const paid = await mws.order();
  await mws.authorize(paid, '100', { CaptureNow: 'true' });
  await expect(act('CancelOrderReference', paid)).rejects.toThrow('405 InvalidCancelAttempt');
});

test('a closed order takes captures but no new authorization', async () => {
  const id = await mws.order();
  const { AmazonAuthorizationId } = await mws.authorize(id, '50');
  const ClosureReason = '{"SandboxSimulation": {"State":"Closed","ReasonCode":"AmazonClosed"}}';
  await act('CloseOrderReference', id, { ClosureReason });
  expect(await mws.state('OrderReference', id)).toBe('Closed AmazonClosed');
  await expect(mws.authorize(id, '50')).rejects.toThrow('405 InvalidOrderReferenceStatus');
  expect((await mws.capture(AmazonAuthorizationId, '50')).CaptureStatus.State).toBe('Completed');
});

test('orders lapse by the clock', async () => {
  const [draft, hasty, open] = [await mws.draft(), await mws.draft(), await mws.order()];
  await act('ConfirmOrderReference', hasty, { ExpectImmediateAuthorization: 'true' });
  await t.advance(3 * HOUR);
  expect(await mws.state('OrderReference', draft)).toBe('Canceled Stale');
  expect(await mws.state('OrderReference', hasty)).toBe('Closed AmazonClosed');
  expect(await mws.state('OrderReference', open)).toBe('Open');
  await t.advance(180 * 24 * HOUR);
  expect(await mws.state('OrderReference', open)).toBe('Closed Expired');
});

test('orders are listed by the seller order id, a page at a time', async () => {
  const named = { 'OrderReferenceAttributes.SellerOrderAttributes.SellerOrderId': 'listed' };
  const ids = [await mws.order({}, named), await mws.order({}, named), await mws.order({}, named)];
  await act('CloseOrderReference', ids[1]);
  const query = { QueryId: 'listed', QueryIdType: 'SellerOrderId', PaymentDomain: 'NA_USD' };
  const idsOn = (page) =>
    [page.OrderReferenceList.OrderReference].flat().map((each) => each.AmazonOrderReferenceId);

  const first = await mws.call('ListOrderReference', {
    ...query,
    PageSize: '2',
    SortOrder: 'Descending',
  });
  const second = await mws.call('ListOrderReferenceByNextToken', {
    NextPageToken: first.NextPageToken,
  });
  expect([idsOn(first), idsOn(second), second.NextPageToken]).toEqual([
    [ids[2], ids[1]],
    [ids[0]],
    undefined,
  ]);

  const closed = { 'OrderReferenceStatusListFilter.OrderReferenceStatus.1': 'CLOSED' };
  expect(idsOn(await mws.call('ListOrderReference', { ...query, ...closed }))).toEqual([ids[1]]);
  await expect(mws.call('ListOrderReferenceByNextToken', { NextPageToken: 'x' })).rejects.toThrow(
    '400',
  );
});

test('a list takes times as Amazon’s Python SDK sends them', async () => {
  await mws.order({}, { 'OrderReferenceAttributes.SellerOrderAttributes.SellerOrderId': 'dated' });
  const list = (start, end) =>
    mws.call('ListOrderReference', {
      QueryId: 'dated',
      QueryIdType: 'SellerOrderId',
      'CreatedTimeRange.StartTime': start,
      'CreatedTimeRange.EndTime': end,
    });
  for (const start of ['2020-01-01', '2020-01-01T10:00', '2020-01-01T10:00:00.5+0900']) {
    expect((await list(start, '2999-01-01')).OrderReferenceList.OrderReference).toBeDefined();
    expect((await list(start, '2020-01-02')).OrderReferenceList.OrderReference).toBeUndefined();
  }
  await expect(list('1 January 2020', '2999-01-01')).rejects.toThrow('ISO 8601');
});

test('an unknown order is a 404', async () => {
  await expect(act('GetOrderReferenceDetails', 'S00-0000000-0000000')).rejects.toThrow(
    '404 InvalidOrderReferenceId',
  );
});
