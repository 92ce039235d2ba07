import { eq } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { transaction } from '@/db/connection';
import { customers } from '@/db/schema/customers';
import { countWireLog, insertExchange, insertNotification, listWireNotes } from '@/db/wire-log';
import { fromNow, now } from '@/lib/clock';
import { randomId } from '@/lib/ids';
import { refund, ship } from '@/lib/orders/actions';
import { syncOrder } from '@/lib/orders/follow-up';
import { checkOrder } from '@/lib/orders/reconcile';
import { act, after, buyerWith, reload, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { firstWay, ways } from '@/test/ways';
import { causedBy } from './cause';
import { diagramOf, loadWireLog } from './diagram';
import { holdCall, saveLogin } from './notes';

const sandbox = useSandbox({ seed: true });
const MUG = { 'MUG-EVERYDAY': 1 };

const diagram = async ({ order }) => diagramOf(await loadWireLog(order.id));
const headingsOf = async (record) => (await diagram(record)).map(({ heading }) => heading);
const callsIn = (groups, action) =>
  groups.flatMap(({ steps }) => steps).filter((step) => step.action === action);

async function checkOut(way = firstWay, cart = MUG) {
  const { pay } = await causedBy('priced', () => way.review(sandbox, cart));
  return succeeded(await causedBy('placed', pay)).record;
}

describe.each(ways)('on $name', (way) => {
  test('calls are grouped by their cause, each with its reason and what it changed', async () => {
    const record = await checkOut(way);
    await causedBy('merchant', () => act(record, ship('all', {})));
    await causedBy('merchant', () => act(record, refund('some', { amount: 500 })));

    const groups = await diagram(record);
    expect(await headingsOf(record)).toEqual(['address', 'placed', 'shipment', 'refund']);
    expect(groups[0].steps.at(-1)).toMatchObject({ kind: 'price', total: 3241 });
    expect(callsIn([groups[2]], way.calls.capture)).toMatchObject([
      {
        why: 'capture',
        amount: 3241,
        attempt: 1,
        changes: [{ of: 'charge', from: 'authorized', to: 'captured' }],
      },
    ]);
    expect(groups[2].steps).toContainEqual(
      expect.objectContaining({
        changes: [expect.objectContaining({ of: 'order', to: 'shipped' })],
      }),
    );
  });
});

test('a retry keeps its reference id, also when it is the reconciler’s', async () => {
  const record = await checkOut();
  const action = firstWay.calls.capture;
  // The client itself tries four times.
  await sandbox.control.setFaults({ calls: [{ action, mode: 'drop-reply', times: 4 }] });
  await causedBy('merchant', () => act(record, ship('all', {})));
  await after(sandbox, 60, record);

  const groups = await diagram(record);
  const tries = callsIn(groups, action);
  const referenceId = `${record.order.id}-capture1`;
  expect(tries).toMatchObject([
    ...[1, 2, 3, 4].map((attempt) => ({ attempt, referenceId, response: null, changes: [] })),
    { attempt: 5, referenceId, error: null, changes: [{ to: 'captured' }] },
  ]);
  expect(groups.find(({ steps }) => steps.includes(tries[4])).heading).toBe('reconciler');
});

test('notifications go with the read that follows, and idle checks are counted', async () => {
  const record = await checkOut();
  const paymentId = record.order.id;
  for (const type of ['one', 'two']) {
    await insertNotification({ at: now(), outcome: 'accepted', type, body: '{}', paymentId });
  }
  const { key } = (await diagram(record)).at(-1);
  await causedBy('notification', () => syncOrder({ orderId: paymentId }));
  for (let times = 0; times < 3; times++) {
    await causedBy('reconciler', async () => checkOrder(await reload(record)));
  }

  const [, , notified, checked, ...more] = await diagram(record);
  expect(notified.key).toBe(key);
  expect(notified.steps.slice(0, 3)).toMatchObject([
    { type: 'one' },
    { type: 'two' },
    { why: 'read' },
  ]);
  expect([checked.heading, checked.repeats, more]).toEqual(['reconciler', 2, []]);
});

test('calls that the first release logged are drawn by their time, with no cause', async () => {
  const row = { paymentId: 'released', request: '', durationMs: 1 };
  // PostgreSQL can give the later of two calls the lower id.
  await insertExchange({ ...row, action: 'Second', at: fromNow(-1) });
  await insertExchange({ ...row, action: 'First', at: fromNow(-60_000) });

  expect(diagramOf(await loadWireLog('released'))).toMatchObject([
    { heading: 'unrecorded', steps: ['First', 'Second'].map((action) => ({ action, attempt: 1 })) },
  ]);
  expect(await countWireLog('released')).toBe(2);
});

describe('a login', () => {
  const logIn = () =>
    causedBy('signed-in', () => {
      holdCall({
        action: 'Profile',
        request: '',
        response: '{}',
        status: 200,
        durationMs: 1,
        error: null,
      });
      return saveLogin({ amazonUserId: randomId(), name: 'Tess Testbuyer', email: null });
    });

  test('is shown with its customer’s next order, and with nobody else’s', async () => {
    const { id: customerId } = await logIn();
    const guest = await buyerWith(MUG);
    expect(await headingsOf(await checkOut(firstWay, guest))).not.toContain('signed-in');

    const order = async () => checkOut(firstWay, { ...(await buyerWith(MUG)), customerId });
    expect(await headingsOf(await order())).toEqual(['signed-in', 'address', 'placed']);
    expect(await headingsOf(await order())).toEqual(['address', 'placed']);
  });

  test('goes when its customer is deleted', async () => {
    const { id } = await logIn();
    expect(await listWireNotes(id)).toHaveLength(1);
    await transaction((tx) => tx.delete(customers).where(eq(customers.id, id)));
    expect(await listWireNotes(id)).toEqual([]);
  });
});
