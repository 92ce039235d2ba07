import { describe, expect, onTestFinished, test } from 'vitest';
import { saveCustomer } from '@/db/customers';
import { hasDueJobs, listDeadJobs } from '@/db/jobs';
import { updatePermission } from '@/db/ledger';
import { listOrderNumbers } from '@/db/order-lists';
import { enterPoints } from '@/db/points';
import { takingsByDay } from '@/lib/books/by-day';
import { DAY, fromNow, now } from '@/lib/clock';
import { enqueue } from '@/lib/jobs/queue';
import { ship } from '@/lib/orders/actions';
import { downloadsOf } from '@/lib/orders/downloads';
import { orderJson } from '@/lib/orders/order-json';
import { filterFor } from '@/lib/orders/search';
import { availablePoints } from '@/lib/promotions/benefits';
import { checkReach } from '@/scripts/doctor/reach';
import { useBulkWork } from '@/test/bulk';
import { act, agreedBooks, reload, succeeded } from '@/test/orders';
import { firstWay, placeOrder, subscribe } from '@/test/ways';

describe('once its way to pay is taken out', () => {
  const { sandbox, letTimePass, finish, watchCalls } = useBulkWork();
  const MUG = { 'MUG-EVERYDAY': 1 };

  /** To the shop, a way that was deleted is one that it has never heard of. Gives the way back. */
  async function takeOut(permissionId) {
    await letTimePass(0);
    await updatePermission(permissionId, { protocol: 'barter' });
    const putBack = async () =>
      void (await updatePermission(permissionId, { protocol: firstWay.name }));
    onTestFinished(putBack);
    return putBack;
  }

  test('an order is labelled with the reason, and what was paid stays paid', async () => {
    const record = await placeOrder(sandbox, { ...MUG, 'GUIDE-POUR-OVER': 1 });
    const { id, number } = record.order;
    const customer = await saveCustomer({ amazonUserId: 'fictional', name: null, email: null });
    await enterPoints({
      customerId: customer.id,
      orderId: id,
      at: now(),
      kind: 'earned',
      points: 50,
    });
    const putBack = await takeOut(id);
    const reason = expect.stringContaining('barter, a way to pay that this shop no longer has');

    expect(orderJson(await reload(record))).toMatchObject({ protocol: 'barter', outOfReach: true });
    expect(await act(record, ship('a', {}))).toMatchObject({ kind: 'conflict', message: reason });
    expect(await checkReach()).toMatchObject([{ text: reason }]);
    expect(await listOrderNumbers(filterFor({ view: 'to-ship' }), 9)).toEqual([]);
    expect(await listOrderNumbers(filterFor({ view: 'out-of-reach' }), 9)).toEqual([number]);

    expect(downloadsOf(await reload(record))).toMatchObject([{ state: 'open' }]);
    expect(await availablePoints({ cartId: '', customerId: customer.id })).toBe(50);
    expect(await takingsByDay(1)).toMatchObject([{ captured: 662 }]);

    await putBack();
    expect(succeeded(await act(record, ship('a', {}))).record.order.stage.status).toBe('shipped');
  });

  test('its calls and jobs rest, and go on once it is back', async () => {
    const record = await placeOrder(sandbox, MUG);
    await sandbox.control.setFaults({ calls: [{ action: firstWay.calls.capture, mode: 'error' }] });
    await act(record, ship('a', {}));
    const putBack = await takeOut(record.order.id);
    await sandbox.control.setFaults();
    await enqueue('sync-order', { orderId: record.order.id });
    await enqueue('trace-payment', { protocol: 'barter', amazonId: 'two-goats' });
    await enqueue('goats-counted', {});

    const calls = await watchCalls();
    await letTimePass(3600);
    expect(await calls()).toEqual({});
    expect([await hasDueJobs(fromNow(DAY)), await listDeadJobs()]).toEqual([false, []]);

    await putBack();
    await finish();
    expect((await reload(record)).order.stage.status).toBe('shipped');
    expect((await agreedBooks(sandbox, record)).captured).toBe(3241);
  });

  test('a subscription is not billed, and can be cancelled with no call', async () => {
    const subscriber = await subscribe(sandbox, { 'SUB-250-MONTHLY': 1 });
    await takeOut(subscriber.id);
    await letTimePass(35 * 86_400);
    const calls = await watchCalls();

    expect(await subscriber.read()).toMatchObject({ outOfReach: true, nextAttemptAt: null });
    expect(await subscriber.act({ action: 'bill' })).toMatchObject({ code: 'elsewhere' });
    succeeded(await subscriber.act({ action: 'cancel' }));
    expect(await calls()).toEqual({});
    expect(await subscriber.charges()).toHaveLength(1);
  });
});
