import { eq } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { transaction } from '@/db/connection';
import { listUnknownOutcomes } from '@/db/dashboard';
import { listFeeds } from '@/db/feeds';
import { toRow } from '@/db/order-rows';
import { feeds } from '@/db/schema/payments';
import { ship } from '@/lib/orders/actions';
import type { OrderRecord } from '@/lib/orders/order-record';
import { checkOrder } from '@/lib/orders/reconcile';
import { FEED_PATIENCE, tendFeed } from '@/lib/payments/v1/feeds';
import { resultsOf, startRows, statusOf, useBulkWork } from '@/test/bulk';
import { act, agreedBooks, mailsOf, reload, type Goods } from '@/test/orders';
import { orderByWidgets } from '@/test/v1/driver';
import { orderByRedirect } from '@/test/v2/driver';
import { workOnFeeds } from '../calls';

const MUG = { 'MUG-EVERYDAY': 1 };
const PAST_DEADLINE = FEED_PATIENCE / 1000 + 1;

const rowsFor = (records: OrderRecord[], action: string) =>
  records.map(({ order }) => `${order.number},${action}`);

function useOrders(env = {}) {
  const work = useBulkWork({ env });
  const { sandbox, letTimePass } = work;

  /** Orders of different totals, so that an answer entered for the wrong one shows. */
  async function place(count: number, goods: Goods = {}) {
    const records = [];
    for (let mugs = 1; mugs <= count; mugs++) {
      records.push(await orderByWidgets(sandbox, { 'MUG-EVERYDAY': mugs, ...goods }));
    }
    await letTimePass(0);
    return records;
  }

  async function expectShippedOnce(records: OrderRecord[]) {
    for (const record of records) {
      const { order, payment } = await reload(record);
      expect([order.stage.status, payment.permission.state]).toEqual(['shipped', 'closed']);
      expect((await agreedBooks(sandbox, record)).captured).toBe(order.bill.total);
      expect(await mailsOf(record)).toEqual(['confirmation', 'shipment']);
    }
  }
  return { ...work, place, expectShippedOnce };
}

describe('in the US', () => {
  const { sandbox, place, finish, letTimePass, watchCalls, expectShippedOnce } = useOrders();

  test('ships by one feed of captures and one of closes, with no call for any order', async () => {
    const records = await place(8);
    const calls = await watchCalls();
    const run = await startRows(...rowsFor(records, 'ship'));
    expect(await statusOf(run)).toBe('running');
    await finish();

    expect(await calls()).toEqual({ SubmitFeed: 2, GetReport: 2 });
    expect(await statusOf(run)).toBe('finished');
    await expectShippedOnce(records);
  });

  test('a call in a feed is left alone by the reconciler, and is no unknown outcome', async () => {
    const records = await place(1);
    await sandbox.control.planFeeds({ mode: 'hold' });
    await startRows(...rowsFor(records, 'ship'));
    const calls = await watchCalls();
    await finish();
    await checkOrder(await reload(records[0]!), Infinity);

    expect(await calls()).not.toHaveProperty('Capture');
    expect(await listUnknownOutcomes()).toEqual([]);
    await sandbox.control.planFeeds({ mode: 'normal' });
    await finish();
    await expectShippedOnce(records);
  });

  test('refunds, cancels and closes in feeds of their own kinds', async () => {
    const [refunded, canceled, closed] = await place(3);
    await act(refunded!, ship('all', {}));
    await act(closed!, ship('one', { lines: [{ sku: 'MUG-EVERYDAY', quantity: 1 }] }));
    const calls = await watchCalls();
    const run = await startRows(
      `${refunded!.order.number},refund,5.00`,
      `${refunded!.order.number},refund,2.50`,
      `${canceled!.order.number},cancel`,
      `${closed!.order.number},close`,
    );
    await finish();
    await letTimePass(31);

    expect(await resultsOf(run)).toEqual([
      'done: Refunds $5.00.',
      'done: Refunds a further $2.50.',
      'done: Cancels the order.',
      'done: Calls off what has not been shipped.',
    ]);
    expect(Object.keys(await calls()).filter((action) => !action.startsWith('Get'))).toEqual([
      'SubmitFeed',
    ]);
    expect((await agreedBooks(sandbox, refunded!)).refunded).toBe(750);
    expect((await reload(canceled!)).payment).toMatchObject({
      permission: { state: 'canceled' },
      charges: [{ state: 'released' }],
    });
    expect((await reload(closed!)).payment.permission.state).toBe('closed');
  });

  test('authorizes a pre-order in a feed, and ships it once the capture is read', async () => {
    const records = await place(2, { 'TEAPOT-WOOD': 1 });
    const calls = await watchCalls();
    await startRows(...rowsFor(records, 'ship'));
    await finish();
    expect(await calls()).not.toHaveProperty('Authorize');
    await expectShippedOnce(records);
  });

  test('sends a Checkout v2 order singly, beside the feed', async () => {
    const records = [...(await place(1)), await orderByRedirect(sandbox, MUG)];
    const calls = await watchCalls();
    await startRows(...rowsFor(records, 'ship'));
    await finish();
    expect(await calls()).toMatchObject({ SubmitFeed: 2, CaptureCharge: 1 });
    await expectShippedOnce(records);
  });

  test('replays the requests that fail validation singly, and no others', async () => {
    const records = await place(5);
    await sandbox.control.planFeeds({
      mode: 'hold',
      after: 0,
      invalid: ['0001', '0002', '0003', '0004'],
    });
    const calls = await watchCalls();
    await startRows(...rowsFor(records, 'ship'));
    await finish();
    expect(await calls()).toMatchObject({ GetFeedSubmissionResult: 1, Capture: 4 });

    await sandbox.control.planFeeds({ mode: 'normal' });
    await finish();
    expect(await calls()).toMatchObject({ Capture: 4 });
    await expectShippedOnce(records);
  });

  test('replays a cancelled feed singly', async () => {
    const records = await place(2);
    await sandbox.control.planFeeds({ mode: 'cancel' });
    await startRows(...rowsFor(records, 'ship'));
    await finish();
    expect(await listFeeds(1)).toMatchObject([{ state: 'ended', error: 'Amazon cancelled it.' }]);
    await expectShippedOnce(records);
  });

  test('replays a refused request singly, and stops only its row', async () => {
    const [good, revoked] = await place(2);
    await sandbox.control.setFaults({ ipn: 'drop' });
    const charge = revoked!.payment.charges[0]!.amazonId;
    await sandbox.control.call('POST', `/_control/charges/${charge}/close`, {});
    await sandbox.control.setFaults();
    const run = await startRows(...rowsFor([good!, revoked!], 'ship'));
    await finish();

    await expectShippedOnce([good!]);
    expect(toRow((await reload(revoked!)).order)).toMatchObject({
      status: 'confirmed',
      problem: 'revoked',
    });
    expect((await resultsOf(run))[1]).toMatch(/^held/);
    expect(await statusOf(run)).toBe('finished');
  });

  test('without the Batch notification, replays singly after the deadline', async () => {
    const records = await place(3);
    await sandbox.control.setFaults({ ipn: 'drop' });
    const calls = await watchCalls();
    const run = await startRows(...rowsFor(records, 'ship'));
    await finish();
    expect(await statusOf(run)).toBe('running');
    expect(await calls()).not.toHaveProperty('Capture');

    await letTimePass(PAST_DEADLINE);
    await finish();
    expect(await calls()).toMatchObject({ SubmitFeed: 1, Capture: 3 });
    await expectShippedOnce(records);
  });

  test('a feed that runs only after its calls were replayed charges nothing again', async () => {
    const records = await place(3);
    await sandbox.control.planFeeds({ mode: 'hold', after: 1 });
    await startRows(...rowsFor(records, 'ship'));
    await finish();
    await letTimePass(PAST_DEADLINE);
    await finish();
    await sandbox.control.planFeeds({ mode: 'normal' });
    await finish();
    await expectShippedOnce(records);
  });

  test.for(['SubmitFeed', 'GetReport'])('bears a lost reply to %s', async (action) => {
    const records = await place(2);
    await sandbox.control.setFaults({ calls: [{ action, mode: 'drop-reply', times: 1 }] });
    const calls = await watchCalls();
    await startRows(...rowsFor(records, 'ship'));
    await finish();
    expect(await calls()).toMatchObject({ [action]: 3 });
    await expectShippedOnce(records);
  });

  test('goes on after a crash between the report and the ledger', async () => {
    const records = await place(2);
    await startRows(...rowsFor(records, 'ship'));
    await workOnFeeds();
    await letTimePass(0);
    await tendFeed(() => Promise.reject(new Error('The power is off')));
    expect(await listFeeds(1)).toMatchObject([{ state: 'reported' }]);
    await finish();
    await expectShippedOnce(records);
  });

  test('enters a report only once, if a crash kept the feed from ending', async () => {
    const records = await place(2);
    await startRows(...rowsFor(records, 'ship'));
    await finish();
    const [, captures] = await listFeeds(2);
    await transaction((tx) =>
      tx
        .update(feeds)
        .set({ state: 'reported', checkAt: new Date(0) })
        .where(eq(feeds.id, captures!.id)),
    );
    await finish();
    await expectShippedOnce(records);
  });
});

describe('in Germany', () => {
  const { place, finish, watchCalls, expectShippedOnce } = useOrders({ AMAZON_PAY_REGION: 'de' });

  test('captures in a feed, but authorizes singly', async () => {
    const records = [...(await place(1)), ...(await place(1, { 'TEAPOT-WOOD': 1 }))];
    const calls = await watchCalls();
    await startRows(...rowsFor(records, 'ship'));
    await finish();
    expect(await calls()).toMatchObject({ SubmitFeed: 2, Authorize: 1 });
    await expectShippedOnce(records);
  });
});

describe('in Japan', () => {
  const { place, finish, watchCalls, expectShippedOnce } = useOrders({ AMAZON_PAY_REGION: 'jp' });

  test('sends every call singly', async () => {
    const records = await place(2);
    const calls = await watchCalls();
    await startRows(...rowsFor(records, 'ship'));
    await finish();
    expect(await calls()).toMatchObject({ Capture: 2 });
    expect(await listFeeds(1)).toEqual([]);
    await expectShippedOnce(records);
  });
});
