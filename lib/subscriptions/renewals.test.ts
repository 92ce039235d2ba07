import { eq } from 'drizzle-orm';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { transaction } from '@/db/connection';
import { updateOperation } from '@/db/journal';
import { findOrderByNumber } from '@/db/orders';
import { alerts } from '@/db/schema/alerts';
import { entries } from '@/db/schema/books';
import { invoices } from '@/db/schema/invoices';
import { orderEvents, orders } from '@/db/schema/orders';
import { charges, operations } from '@/db/schema/payments';
import { periods } from '@/db/schema/subscriptions';
import { returnStock, takeStock } from '@/db/stock';
import { findSubscription, saveSubscription } from '@/db/subscriptions';
import { addDays, dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { syncOrder } from '@/lib/orders/follow-up';
import { reconcileNow } from '@/lib/worker';
import { run } from '@/test/catalog-import';
import { simulate, stockOf, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { passDays, passUntil, stopChecking } from '@/test/subscriptions';
import { subscribe, waysWith } from '@/test/ways';
import { en } from '@/test/words';
import { changeSubscription } from './change';
import { bill } from './renewals';
import { loadRecord } from './subscription-record';

const sandbox = useSandbox({ seed: true });
const coffee = { 'SUB-250-MONTHLY': 1 };

afterEach(stopChecking);

async function declineRenewal(subscriber, outcome = 'InvalidPaymentMethod') {
  await simulate(sandbox, subscriber.amazonId, { operation: 'Authorize', outcome });
  await passUntil(sandbox, (await subscriber.read()).renewsOn);
}

describe.each(waysWith('subscriptions'))('$name', (way) => {
  test('a period is charged on its day and not before, once, with two workers at it', async () => {
    const subscriber = await way.subscribe(sandbox, coffee);
    const { renewsOn } = await subscriber.read();
    await passUntil(sandbox, addDays(renewsOn!, -1));
    expect(await subscriber.charges()).toHaveLength(1);

    await sandbox.control.setFaults({
      calls: [{ action: way.calls.renew, mode: 'drop-reply', times: 1 }],
    });
    await sandbox.control.advanceClock(24 * 3600);
    await Promise.all([reconcileNow(), reconcileNow()]);
    expect(await subscriber.charges()).toHaveLength(2);
    expect((await subscriber.read()).periods[1]).toMatchObject({
      startsOn: renewsOn,
      status: 'confirmed',
    });
  });

  test('after months of downtime only the current period is charged', async () => {
    const subscriber = await way.subscribe(sandbox, { 'SUB-250-2WEEKS': 1 });
    const first = dayOf(now());
    await passUntil(sandbox, addDays(first, 75));
    expect(await subscriber.charges()).toHaveLength(2);
    expect((await subscriber.read()).periods[1]).toMatchObject({ startsOn: addDays(first, 70) });
  });

  test('a backup from before a renewal finds that charge, and makes no other', async () => {
    const subscriber = await way.subscribe(sandbox, coffee);
    const backup = (await findSubscription(subscriber.id))!;
    await passUntil(sandbox, backup.renewsOn);
    const renewed = await subscriber.read();

    const { id } = (await findOrderByNumber(renewed.periods[1]!.orderNumber))!;
    await saveSubscription(backup);
    await transaction(async (tx) => {
      for (const table of [periods, orderEvents, entries, invoices, alerts])
        await tx.delete(table).where(eq(table.orderId, id));
      for (const table of [charges, operations])
        await tx.delete(table).where(eq(table.paymentId, id));
      await tx.delete(orders).where(eq(orders.id, id));
    });
    await passDays(sandbox, 2);
    expect(await subscriber.read()).toEqual(renewed);
    expect(await subscriber.charges()).toHaveLength(2);
  });

  test('a declined renewal mails the way to a fix, and is charged once the card is fixed', async () => {
    const subscriber = await way.subscribe(sandbox, coffee);
    await declineRenewal(subscriber);
    expect(await subscriber.read()).toMatchObject({ status: 'past-due', problem: 'card' });
    const { number, accessKey } = subscriber.first.order;
    expect((await subscriber.mails())[1]!.text).toContain(
      `/subscriptions/${number}?key=${accessKey}`,
    );

    await subscriber.atAmazon('fix-card');
    await reconcileNow();
    expect(await subscriber.read()).toMatchObject({ status: 'active', periods: { length: 2 } });
    expect(await subscriber.charges()).toHaveLength(2);
  });

  test('a card that is never fixed is tried four more times, and then the subscription lapses', async () => {
    const subscriber = await way.subscribe(sandbox, coffee);
    const stock = await stockOf('SUB-250-MONTHLY');
    await declineRenewal(subscriber);
    for (const days of [1.1, 2, 4]) await passDays(sandbox, days);
    expect((await subscriber.read()).status).toBe('past-due');

    await passDays(sandbox, 7);
    expect(await subscriber.read()).toMatchObject({
      status: 'lapsed',
      periods: [{}, { status: 'canceled' }],
    });
    expect(await subscriber.mails()).toHaveLength(6);
    expect(await stockOf('SUB-250-MONTHLY')).toBe(stock);
    expect((await loadRecord(subscriber.id)).payment.permission.state).toBe('closed');
  });

  test('a rejection is tried again the next day', async () => {
    const subscriber = await way.subscribe(sandbox, coffee);
    await declineRenewal(subscriber, 'AmazonRejected');
    expect(await subscriber.read()).toMatchObject({ status: 'past-due', problem: 'rejected' });
    await passDays(sandbox, 1.1);
    expect(await subscriber.charges()).toHaveLength(2);
  });

  test('a renewal over the cap is no bad card, and goes through when the month turns', async () => {
    await passUntil(sandbox, `${addDays(dayOf(now()), 31).slice(0, 8)}03`);
    const subscriber = await way.subscribe(sandbox, {
      'SUB-1000-2WEEKS': Math.floor(way.monthlyCap / 80),
    });
    await passDays(sandbox, 14);
    expect(await subscriber.read()).toMatchObject({ status: 'past-due', problem: 'monthly-cap' });
    expect((await subscriber.mails())[1]!.text).toContain(en('paymentProblems.cause.monthly-cap'));

    await passDays(sandbox, 15);
    expect(await subscriber.charges()).toHaveLength(2);
  });

  test('a buyer who ends it at Amazon ends it here, and is not charged', async () => {
    const subscriber = await way.subscribe(sandbox, coffee);
    await sandbox.control.call(
      'POST',
      `/_control/billing-agreements/${subscriber.amazonId}/end`,
      {},
    );
    await passDays(sandbox, 32);
    expect(await subscriber.read()).toMatchObject({ status: 'ended', periods: { length: 1 } });
  });

  test('what a notification makes an order read reaches the subscription', async () => {
    const subscriber = await way.subscribe(sandbox, coffee);
    await subscriber.atAmazon('close');
    await syncOrder({ orderId: subscriber.id });
    await reconcileNow();
    expect((await subscriber.read()).status).toBe('ended');
  });
});

test('a renewal that was saved and never sent, as after a crash, is charged once', async () => {
  const subscriber = await subscribe(sandbox, coffee);
  const { record } = succeeded(await changeSubscription(subscriber.id, bill));
  await updateOperation(record.started!.operation!.id, { leasedUntil: null });
  expect(await subscriber.act({ action: 'bill' })).toMatchObject({ code: 'busy' });

  await reconcileNow();
  expect(await subscriber.charges()).toHaveLength(2);
  expect(await subscriber.read()).toMatchObject({ status: 'active', periods: { length: 2 } });
});

test.each([
  ['is not counted', 'uncounted,', null],
  ['is sold past zero', 'backorder,0', -1],
])('a plan that %s never waits for stock', async (_, cells, left) => {
  const subscriber = await subscribe(sandbox, { 'SUB-1000-MONTHLY': 1 });
  await run(`sku,stock_policy,stock\nSUB-1000-MONTHLY,${cells}`);
  await passUntil(sandbox, (await subscriber.read()).renewsOn);
  expect(await subscriber.charges()).toHaveLength(2);
  expect(await stockOf('SUB-1000-MONTHLY')).toBe(left);
});

test('with no stock the renewal waits uncharged, for however long, and mails once', async () => {
  const subscriber = await subscribe(sandbox, coffee);
  const all = [{ sku: 'SUB-250-MONTHLY', quantity: await stockOf('SUB-250-MONTHLY') }];
  await takeStock(all);
  onTestFinished(() => returnStock(all));
  for (const days of [32, 20]) await passDays(sandbox, days);
  expect(await subscriber.read()).toMatchObject({ status: 'delayed', periods: { length: 1 } });
  expect(await subscriber.mails()).toHaveLength(2);

  await returnStock([{ sku: 'SUB-250-MONTHLY', quantity: 1 }]);
  await passDays(sandbox, 1.1);
  expect(await subscriber.read()).toMatchObject({ status: 'active', periods: { length: 2 } });
});
