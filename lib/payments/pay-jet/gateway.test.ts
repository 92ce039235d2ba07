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
  return succeeded(await act(await orderOnGateway(sandbox, mug), ship('all', {}))).file;
}
const failNext = (file, operation: string) =>
  simulate(sandbox, file.payment.permission.amazonId, { operation, outcome: 'ProcessingFailure' });

test('two parcels leave, a line is refunded, and the rest is closed', async () => {
  const file = await orderOnGateway(sandbox, { 'MUG-EVERYDAY': 3 });
  for (const edit of [ship('first', one), ship('second', one), refund('line', one), close]) {
    succeeded(await act(file, edit));
  }
  expect((await after(sandbox, 60, file)).order.stage.status).toBe('closed');
  expect(await agreedBooks(sandbox, file)).toMatchObject({ captured: 4600, refunded: 2300 });
  await expectTheLaw(sandbox, file);
  const calls = (await actionsOf(file)).map(({ call }) => call);
  expect(calls.slice(-5)).toEqual(['ATH', 'capture.aspx', 'ATH', 'credit.aspx', 'COR']);
});

test('cancelling reverses the order, and releases its authorization', async () => {
  const { file } = succeeded(await act(await orderOnGateway(sandbox, mug), cancel));
  expect(file.payment).toMatchObject({
    permission: { state: 'canceled' },
    charges: [{ state: 'released' }],
  });
  expect(await actionsOf(file, 'reverse.aspx')).toHaveLength(1);
});

test('closing releases an authorization for the rest by its XID', async () => {
  const file = await orderOnGateway(sandbox, { 'MUG-EVERYDAY': 3 });
  const { amazonId } = file.payment.permission;
  succeeded(await act(file, ship('first', one)));
  await simulate(sandbox, amazonId, { operation: 'Authorize', outcome: 'InvalidPaymentMethod' });
  await act(file, ship('second', one));
  await sandbox.control.call('POST', `/_control/permissions/${amazonId}/fix-card`, {});
  expect((await after(sandbox, 60, file)).payment.charges.at(-1).state).toBe('authorized');

  succeeded(await act(file, close));
  expect(await actionsOf(file, 'RAN')).toMatchObject([{ outcome: { Status: 'OK' } }]);
});

test.each([
  ['is pending after a week', 8],
  ['takes a new authorization after a month', 31],
])('a capture %s', async (_, days) => {
  const file = await orderOnGateway(sandbox, mug);
  await sandbox.control.setFaults({ ipn: 'drop' });
  await after(sandbox, days * DAY, file);
  await act(file, ship('all', {}));
  expect((await after(sandbox, 60, file)).order.stage.status).toBe('shipped');
  expect(await agreedBooks(sandbox, file)).toMatchObject({ captured: TOTAL });
});

test('a capture that fails is made up for by a new authorization, once', async () => {
  const file = await orderOnGateway(sandbox, mug);
  await failNext(file, 'Capture');
  await act(file, ship('all', {}));
  await after(sandbox, 150, file);
  const { order, payment } = await after(sandbox, 60, file);
  expect(order.stage.status).toBe('shipped');
  expect(payment.charges.map(({ state }) => state)).toEqual(['declined', 'captured']);
  expect(await agreedBooks(sandbox, file)).toMatchObject({ captured: TOTAL });
});

test.each(['normal', 'drop'] as const)(
  'of two credits side by side, the declined one is told apart, with notifications %s',
  async (ipn) => {
    const file = await shipped();
    await sandbox.control.setFaults({ ipn });
    await act(file, refund('small', { amount: 300 }));
    await failNext(file, 'Refund');
    await act(file, refund('large', { amount: 1000 }));
    const { payment } = await after(sandbox, 60, file);
    expect(payment.refunds.map(({ state }) => state)).toEqual(['completed', 'declined']);
    expect(await timelineOf(file)).toContain('refund-declined');
  },
);

test('a credit that nothing shows the end of is put to the merchant after a day', async () => {
  const file = await shipped();
  await sandbox.control.setFaults({ ipn: 'drop' });
  await failNext(file, 'Refund');
  await act(file, refund('large', { amount: 1000 }));
  await act(file, refund('small', { amount: 300 }));
  const { payment } = await after(sandbox, 60, file);
  expect(payment.refunds.map(({ state }) => state)).toEqual(['pending', 'completed']);
  expect(await questionsAbout(file.order)).toEqual([]);
  await after(sandbox, 2 * DAY, file);
  expect(await questionsAbout(file.order)).toMatchObject([
    { title: expect.stringContaining('€10.00') },
  ]);
});

test('a refund in Seller Central is found by the totals, and a later one of ours is still paid', async () => {
  const file = await shipped();
  const [{ id }] = (await sandbox.control.permission(file.payment.permission.amazonId)).charges;
  await sandbox.control.call('POST', `/_control/charges/${id}/refunds`, { amount: '5.00' });
  await sandbox.control.advanceClock(60);
  await act(file, refund('ours', { amount: 300 }));
  await after(sandbox, 60, file);
  expect(await agreedBooks(sandbox, file)).toMatchObject({ refunded: 800 });
  await expectTheLaw(sandbox, file);
});

test('a notification counts once, by POST or GET, and not if it is altered', async () => {
  const file = await orderOnGateway(sandbox, mug);
  await after(sandbox, 0, file);
  const form = received.at(-1);
  const stored = await listNotifications(file.order.id);
  expect(stored).toMatchObject([
    { outcome: 'accepted', objectId: (await actionsOf(file, 'ATH'))[0].id },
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
  expect(await listNotifications(file.order.id)).toEqual(stored);
});

test('payouts do not wait for what the gateway has captured', async () => {
  await after(sandbox, 30 * DAY, await shipped());
  expect((await reviewPayouts(settings())).overdue.total).toBe(0);
});
