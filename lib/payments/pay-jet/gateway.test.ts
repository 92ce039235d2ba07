import { expect, test } from 'vitest';
import { GET, POST } from '@/app/api/pay-jet/notify/route';
import { listNotifications } from '@/db/wire-log';
import { reviewPayouts } from '@/lib/settlements/review';
import { cancel, close, refund, ship } from '@/lib/orders/actions';
import { questionsAbout } from '@/lib/orders/outcomes';
import { settings } from '@/lib/settings';
import { expectTheLaw } from '@/test/books';
import { act, after, agreedBooks, simulate, succeeded, timelineOf } from '@/test/orders';
import { orderOnGateway } from '@/test/pay-jet/driver';
import { useGatewayShop } from '@/test/pay-jet/shop';

const { sandbox, received, actionsOf } = useGatewayShop();
const DAY = 86_400;
const mug = { 'MUG-EVERYDAY': 1 };
const TOTAL = 2790;
const one = { lines: [{ sku: 'MUG-EVERYDAY', quantity: 1 }] };

async function shipped() {
  return succeeded(await act(await orderOnGateway(sandbox, mug), ship('all', {}))).record;
}
const failNext = (record, operation: string) =>
  simulate(sandbox, record.payment.permission.amazonId, {
    operation,
    outcome: 'ProcessingFailure',
  });

test('two parcels leave, a line is refunded, and the rest is closed', async () => {
  const record = await orderOnGateway(sandbox, { 'MUG-EVERYDAY': 3 });
  for (const edit of [ship('first', one), ship('second', one), refund('line', one), close]) {
    succeeded(await act(record, edit));
  }
  expect((await after(sandbox, 60, record)).order.stage.status).toBe('closed');
  expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: 4600, refunded: 2300 });
  await expectTheLaw(sandbox, record);
  const calls = (await actionsOf(record)).map(({ call }) => call);
  expect(calls.slice(-5)).toEqual(['ATH', 'capture.aspx', 'ATH', 'credit.aspx', 'COR']);
});

test('cancelling reverses the order, and releases its authorization', async () => {
  const { record } = succeeded(await act(await orderOnGateway(sandbox, mug), cancel));
  expect(record.payment).toMatchObject({
    permission: { state: 'canceled' },
    charges: [{ state: 'released' }],
  });
  expect(await actionsOf(record, 'reverse.aspx')).toHaveLength(1);
});

test('closing releases an authorization for the rest by its XID', async () => {
  const record = await orderOnGateway(sandbox, { 'MUG-EVERYDAY': 3 });
  const { amazonId } = record.payment.permission;
  succeeded(await act(record, ship('first', one)));
  await simulate(sandbox, amazonId, { operation: 'Authorize', outcome: 'InvalidPaymentMethod' });
  await act(record, ship('second', one));
  await sandbox.control.call('POST', `/_control/permissions/${amazonId}/fix-card`, {});
  expect((await after(sandbox, 60, record)).payment.charges.at(-1).state).toBe('authorized');

  succeeded(await act(record, close));
  expect(await actionsOf(record, 'RAN')).toMatchObject([{ outcome: { Status: 'OK' } }]);
});

test.each([
  ['is pending after a week', 8],
  ['takes a new authorization after a month', 31],
])('a capture %s', async (_, days) => {
  const record = await orderOnGateway(sandbox, mug);
  await sandbox.control.setFaults({ ipn: 'drop' });
  await after(sandbox, days * DAY, record);
  await act(record, ship('all', {}));
  expect((await after(sandbox, 60, record)).order.stage.status).toBe('shipped');
  expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: TOTAL });
});

test('a capture that fails is made up for by a new authorization, once', async () => {
  const record = await orderOnGateway(sandbox, mug);
  await failNext(record, 'Capture');
  await act(record, ship('all', {}));
  await after(sandbox, 150, record);
  const { order, payment } = await after(sandbox, 60, record);
  expect(order.stage.status).toBe('shipped');
  expect(payment.charges.map(({ state }) => state)).toEqual(['declined', 'captured']);
  expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: TOTAL });
});

test.each(['normal', 'drop'] as const)(
  'of two credits side by side, the declined one is told apart, with notifications %s',
  async (ipn) => {
    const record = await shipped();
    await sandbox.control.setFaults({ ipn });
    await act(record, refund('small', { amount: 300 }));
    await failNext(record, 'Refund');
    await act(record, refund('large', { amount: 1000 }));
    const { payment } = await after(sandbox, 60, record);
    expect(payment.refunds.map(({ state }) => state)).toEqual(['completed', 'declined']);
    expect(await timelineOf(record)).toContain('refund-declined');
  },
);

test('a credit that nothing shows the end of is put to the merchant after a day', async () => {
  const record = await shipped();
  await sandbox.control.setFaults({ ipn: 'drop' });
  await failNext(record, 'Refund');
  await act(record, refund('large', { amount: 1000 }));
  await act(record, refund('small', { amount: 300 }));
  const { payment } = await after(sandbox, 60, record);
  expect(payment.refunds.map(({ state }) => state)).toEqual(['pending', 'completed']);
  expect(await questionsAbout(record.order)).toEqual([]);
  await after(sandbox, 2 * DAY, record);
  expect(await questionsAbout(record.order)).toMatchObject([
    { title: expect.stringContaining('€10.00') },
  ]);
});

test('a refund in Seller Central is found by the totals, and a later one of ours is still paid', async () => {
  const record = await shipped();
  const [{ id }] = (await sandbox.control.permission(record.payment.permission.amazonId)).charges;
  await sandbox.control.call('POST', `/_control/charges/${id}/refunds`, { amount: '5.00' });
  await sandbox.control.advanceClock(60);
  await act(record, refund('ours', { amount: 300 }));
  await after(sandbox, 60, record);
  expect(await agreedBooks(sandbox, record)).toMatchObject({ refunded: 800 });
  await expectTheLaw(sandbox, record);
});

test('a notification counts once, by POST or GET, and not if it is altered', async () => {
  const record = await orderOnGateway(sandbox, mug);
  await after(sandbox, 0, record);
  const form = received.at(-1);
  const stored = await listNotifications(record.order.id);
  expect(stored).toMatchObject([
    { outcome: 'accepted', objectId: (await actionsOf(record, 'ATH'))[0].id },
  ]);
  expect(stored[0].body).not.toMatch(/mac=/i);

  const url = `${settings().appUrl}/api/pay-jet/notify`;
  const context = { params: Promise.resolve({}) };
  const post = async (body: string) =>
    (await POST(new Request(url, { method: 'POST', body }), context)).status;
  expect((await GET(new Request(`${url}?${form}`), context)).status).toBe(200);
  expect(await post(form)).toBe(200);
  expect(await post(form.replace(/Data=.{16}/i, `Data=${'0'.repeat(16)}`))).toBe(403);
  expect(await post('Status=OK')).toBe(400);
  expect(await post('0'.repeat(20_000))).toBe(413);
  expect(await listNotifications(record.order.id)).toEqual(stored);
});

test('payouts do not wait for what the gateway has captured', async () => {
  await after(sandbox, 30 * DAY, await shipped());
  expect((await reviewPayouts(settings())).overdue.total).toBe(0);
});
