import { Readable } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { saveCustomer } from '@/db/customers';
import { listAuthorizationsExpiring, listUnknownOutcomes } from '@/db/dashboard';
import { hasDueJobs, listDeadJobs } from '@/db/jobs';
import { listOrderNumbers } from '@/db/order-lists';
import { enterPoints } from '@/db/points';
import { takingsByDay } from '@/lib/books/by-day';
import { sendQueuedCalls, workOnFeeds } from '@/lib/bulk/calls';
import { DAY, fromNow, now } from '@/lib/clock';
import { enqueue } from '@/lib/jobs/queue';
import { ship } from '@/lib/orders/actions';
import { downloadsOf } from '@/lib/orders/downloads';
import { orderRows } from '@/lib/orders/export';
import { orderJson } from '@/lib/orders/order-json';
import { checkDueOrders } from '@/lib/orders/reconcile';
import { filterFor } from '@/lib/orders/search';
import { availablePoints } from '@/lib/promotions/benefits';
import { checkDueSubscriptions } from '@/lib/subscriptions/reconcile';
import { checkReach } from '@/scripts/doctor/reach';
import { resultsOf, startRows, useBulkWork } from './bulk';
import { changeSettings } from './database';
import { act, agreedBooks, reload, succeeded } from './orders';
import { otherPlaces, relabel } from './out-of-reach';
import { firstWay, placeOrder, subscribe, ways, waysWith } from './ways';

const MUG = { 'MUG-EVERYDAY': 1 };

describe.each(otherPlaces)('under another %s', (_, change) => {
  const { sandbox, letTimePass, finish, watchCalls } = useBulkWork();

  /** Gives the way back. */
  async function leave() {
    await letTimePass(0);
    const goBack = await change();
    onTestFinished(async () => void (await goBack()));
    return goBack;
  }

  test('an order is labelled, and neither shipped nor counted until it is back', async () => {
    const record = await placeOrder(sandbox, { ...MUG, 'GUIDE-POUR-OVER': 1 });
    const { number } = record.order;
    const goBack = await leave();

    expect(orderJson(await reload(record))).toMatchObject({ region: 'us', outOfReach: true });
    expect(await act(record, ship('a', {}))).toMatchObject({ kind: 'conflict' });
    expect(await resultsOf(await startRows(`${number},ship`))).toEqual([
      expect.stringContaining('out of reach'),
    ]);
    expect(downloadsOf(await reload(record))).toMatchObject([{ state: 'withdrawn' }]);
    expect(await listOrderNumbers(filterFor({ view: 'to-ship' }), 9)).toEqual([]);
    expect(await listOrderNumbers(filterFor({ view: 'out-of-reach' }), 9)).toEqual([number]);
    expect(await takingsByDay(1)).toMatchObject([{ captured: 0 }]);
    expect(await listAuthorizationsExpiring(fromNow(99 * DAY))).toEqual([]);
    expect(await Readable.from(orderRows({})).toArray()).toHaveLength(1);
    expect(await checkReach()).toMatchObject([{ text: expect.stringContaining(number) }]);

    await goBack();
    expect(await checkReach()).toEqual([]);
    expect(await takingsByDay(1)).toMatchObject([{ captured: 662 }]);
    expect(downloadsOf(await reload(record))).toMatchObject([{ state: 'open' }]);
    expect(succeeded(await act(record, ship('a', {}))).record.order.stage.status).toBe('shipped');
  });

  test('work that was under way rests, and then goes on to its end', async () => {
    const fed = await placeOrder(sandbox, MUG);
    const [waiting, unknown] = [[], []];
    for (const way of ways) {
      for (const records of [waiting, unknown]) records.push(await way.order(sandbox, MUG));
    }
    await sandbox.control.planFeeds({ mode: 'hold' });
    await startRows(`${fed.order.number},ship`);
    await workOnFeeds();
    const faults = ways.map(({ calls }) => ({ action: calls.capture, mode: 'error' }));
    await sandbox.control.setFaults({ calls: faults });
    await Promise.all(unknown.map((record) => act(record, ship('a', {}))));
    await startRows(...waiting.map(({ order }) => `${order.number},ship`));
    const goBack = await change();
    await sandbox.control.setFaults();
    for (const { order } of unknown) await enqueue('sync-order', { orderId: order.id });

    const calls = await watchCalls();
    await sandbox.control.planFeeds({ mode: 'normal' });
    await letTimePass(2 * 86_400);
    for (const task of [checkDueOrders, workOnFeeds, sendQueuedCalls]) {
      expect(await task()).toBe(false);
    }
    expect(await calls()).toEqual({});
    expect(await hasDueJobs(fromNow(DAY))).toBe(false);
    expect([await listDeadJobs(), await listUnknownOutcomes()]).toEqual([[], []]);

    await goBack();
    await finish();
    for (const record of [fed, ...waiting, ...unknown]) {
      expect((await reload(record)).order.stage.status).toBe('shipped');
      expect((await agreedBooks(sandbox, record)).captured).toBe(3241);
    }
  });

  test('a subscription is not billed, and can be cancelled with no call', async () => {
    const kept = await subscribe(sandbox, { 'SUB-250-MONTHLY': 1 });
    const ended = await waysWith('subscriptions')
      .at(-1)
      .subscribe(sandbox, { 'SUB-250-MONTHLY': 1 });
    const goBack = await leave();
    const calls = await watchCalls();
    await letTimePass(35 * 86_400);

    expect(await kept.read()).toMatchObject({ outOfReach: true, nextAttemptAt: null });
    expect(await kept.act({ action: 'bill' })).toMatchObject({ code: 'elsewhere' });
    succeeded(await ended.act({ action: 'cancel' }));
    expect(await checkDueSubscriptions()).toBe(false);
    expect(await calls()).toEqual({});

    await goBack();
    await letTimePass(0);
    expect([(await kept.charges()).length, (await ended.charges()).length]).toEqual([2, 1]);
    const atAmazon = await sandbox.control.call('GET', `/_control/permissions/${ended.amazonId}`);
    expect(atAmazon.status.state).toBe('Closed');
  });

  test('its points cannot be spent', async () => {
    const { id } = await saveCustomer({ amazonUserId: 'fictional', name: null, email: null });
    const { order } = await placeOrder(sandbox, MUG);
    const entry = { customerId: id, orderId: order.id, at: now() };
    await enterPoints({ ...entry, kind: 'earned', points: 50 });
    const goBack = await leave();
    expect(await availablePoints({ cartId: '', customerId: id })).toBe(0);
    expect(await enterPoints({ ...entry, kind: 'redeemed', points: -1 })).toBe(false);
    await goBack();
    expect(await availablePoints({ cartId: '', customerId: id })).toBe(50);
  });
});

describe('a cart', () => {
  const { sandbox, watchCalls } = useBulkWork();

  test.each(ways)(
    'starts again if its $name checkout was begun under other settings',
    async (way) => {
      const { place } = await way.review(sandbox, MUG);
      const calls = await watchCalls();
      onTestFinished(changeSettings({ AMAZON_PAY_REGION: 'de' }));
      expect(await place()).toMatchObject({ code: 'start-again' });
      expect(await calls()).toEqual({});
    },
  );

  test('can pay although its unfinished order is out of reach', async () => {
    const { buyer, pay } = await firstWay.review(sandbox, MUG);
    await sandbox.control.setFaults({ calls: [{ action: firstWay.calls.pay, mode: 'error' }] });
    expect(succeeded(await pay()).record.order.stage.status).toBe('pending');
    await sandbox.control.setFaults();
    await relabel('sandbox');
    const record = await placeOrder(sandbox, buyer);
    expect(record.order.stage.status).toBe('confirmed');
  });
});
