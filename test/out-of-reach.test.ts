import { Readable } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { transaction } from '@/db/connection';
import { saveCustomer } from '@/db/customers';
import { listAuthorizationsExpiring, listUnknownOutcomes } from '@/db/dashboard';
import { hasDueJobs, listDeadJobs } from '@/db/jobs';
import { listOrderNumbers } from '@/db/order-lists';
import { enterPoints } from '@/db/points';
import { entries } from '@/db/schema/books';
import { permissions } from '@/db/schema/payments';
import { takingsByDay } from '@/lib/books/by-day';
import { sendQueuedCalls, workOnFeeds } from '@/lib/bulk/calls';
import { placeAgain, placeWidgetsOrder, quoteWidgets } from '@/lib/checkout/v1/widgets';
import { DAY, fromNow, now } from '@/lib/clock';
import { json, route } from '@/lib/http/route';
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
import {
  act,
  agreedBooks,
  orderByRedirect,
  orderByWidgets,
  reload,
  reviewRedirect,
  reviewWidgets,
  succeeded,
} from './orders';
import { subscribeByRedirect, subscribeByWidgets } from './subscriptions';

const MUG = { 'MUG-EVERYDAY': 1 };

// Another environment is played by relabelling the payments, since its own hosts are Amazon's.
const relabel = (environment) =>
  transaction(async (tx) => {
    for (const table of [permissions, entries]) await tx.update(table).set({ environment });
  });

describe.each([
  ['region', async () => changeSettings({ AMAZON_PAY_REGION: 'de' })],
  ['environment', () => relabel('sandbox').then(() => () => relabel('local'))],
])('under another %s', (_, change) => {
  const { sandbox, letTimePass, finish, watchCalls } = useBulkWork();

  /** Gives the way back. */
  async function leave() {
    await letTimePass(0);
    const goBack = await change();
    onTestFinished(async () => void (await goBack()));
    return goBack;
  }

  test('an order is labelled, and neither shipped nor counted until it is back', async () => {
    const file = await orderByRedirect(sandbox, { ...MUG, 'GUIDE-POUR-OVER': 1 });
    const { number } = file.order;
    const goBack = await leave();

    expect(orderJson(await reload(file))).toMatchObject({ region: 'us', outOfReach: true });
    expect(await act(file, ship('a', {}))).toMatchObject({ kind: 'conflict' });
    expect(await resultsOf(await startRows(`${number},ship`))).toEqual([
      expect.stringContaining('out of reach'),
    ]);
    expect(downloadsOf(await reload(file))).toMatchObject([{ state: 'withdrawn' }]);
    expect(await listOrderNumbers(filterFor({ view: 'to-ship' }), 9)).toEqual([]);
    expect(await listOrderNumbers(filterFor({ view: 'out-of-reach' }), 9)).toEqual([number]);
    expect(await takingsByDay(1)).toMatchObject([{ captured: 0 }]);
    expect(await listAuthorizationsExpiring(fromNow(99 * DAY))).toEqual([]);
    expect(await Readable.from(orderRows({})).toArray()).toHaveLength(1);
    expect(await checkReach()).toMatchObject([{ text: expect.stringContaining(number) }]);

    await goBack();
    expect(await checkReach()).toEqual([]);
    expect(await takingsByDay(1)).toMatchObject([{ captured: 662 }]);
    expect(downloadsOf(await reload(file))).toMatchObject([{ state: 'open' }]);
    expect(succeeded(await act(file, ship('a', {}))).file.order.stage.status).toBe('shipped');
  });

  test('work that was under way rests, and then goes on to its end', async () => {
    const [fed, waiting, unknown] = [
      await orderByWidgets(sandbox, MUG),
      await orderByWidgets(sandbox, MUG),
      await orderByRedirect(sandbox, MUG),
    ];
    const single = await orderByRedirect(sandbox, MUG);
    await sandbox.control.planFeeds({ mode: 'hold' });
    await startRows(`${fed.order.number},ship`);
    await workOnFeeds();
    await sandbox.control.setFaults({ calls: [{ action: 'CaptureCharge', mode: 'error' }] });
    await act(unknown, ship('a', {}));
    await startRows(`${waiting.order.number},ship`, `${single.order.number},ship`);
    const goBack = await change();
    await sandbox.control.setFaults();
    await enqueue('sync-order', { orderId: unknown.order.id });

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
    for (const file of [fed, waiting, unknown, single]) {
      expect((await reload(file)).order.stage.status).toBe('shipped');
      expect((await agreedBooks(sandbox, file)).captured).toBe(3241);
    }
  });

  test('a subscription is not billed, and can be cancelled with no call', async () => {
    const kept = await subscribeByWidgets(sandbox, { 'SUB-250-MONTHLY': 1 });
    const ended = await subscribeByRedirect(sandbox, { 'SUB-250-MONTHLY': 1 });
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
    const { order } = await orderByWidgets(sandbox, MUG);
    const entry = { customerId: id, orderId: order.id, at: now() };
    await enterPoints({ ...entry, kind: 'earned', points: 50 });
    const goBack = await leave();
    expect(await availablePoints({ cartId: '', customerId: id })).toBe(0);
    expect(await enterPoints({ ...entry, kind: 'redeemed', points: -1 })).toBe(false);
    await goBack();
    expect(await availablePoints({ cartId: '', customerId: id })).toBe(50);
  });

  test('a buyer cannot carry a declined order on', async () => {
    const file = await orderByWidgets(sandbox, MUG, { card: '3434' });
    await leave();
    const chooseCard = route(async () => json(orderJson(await placeAgain(file.order, false))));
    const reply = await chooseCard(new Request('http://localhost/'), { params: {} });
    expect([reply.status, (await reply.json()).error.code]).toEqual([409, 'out-of-reach']);
    expect(orderJson(await reload(file)).status).toBe('declined');
  });
});

describe('a cart', () => {
  const { sandbox, watchCalls } = useBulkWork();

  test('starts again if its checkout was begun under other settings', async () => {
    const [widgets, redirect] = [
      await reviewWidgets(sandbox, MUG),
      await reviewRedirect(sandbox, MUG),
    ];
    const calls = await watchCalls();
    onTestFinished(changeSettings({ AMAZON_PAY_REGION: 'de' }));
    const answers = [
      await widgets.place(),
      await redirect.place(),
      await quoteWidgets(widgets.buyer, { orderReferenceId: widgets.id }, {}),
    ];
    expect(answers.map(({ code }) => code)).toEqual(Array(3).fill('start-again'));
    expect(await calls()).toEqual({});
  });

  test('can pay although its unfinished order is out of reach', async () => {
    const { buyer, place } = await reviewRedirect(sandbox, MUG);
    succeeded(await place());
    await relabel('sandbox');
    const { id, accessToken } = await sandbox.control.createOrderReference();
    const source = { orderReferenceId: id, accessToken };
    const { quote } = succeeded(await quoteWidgets(buyer, source, {}));
    const { file } = succeeded(await placeWidgetsOrder(buyer, quote.quoteId, false));
    expect(file.order.stage.status).toBe('confirmed');
  });
});
