import { useUpgradedShop } from './upgraded-shop';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { listEntries } from '@/db/books';
import { db } from '@/db/connection';
import { findOrderByNumber } from '@/db/orders';
import { mails } from '@/db/schema/mails';
import { jobs } from '@/db/schema/work';
import { DAY } from '@/lib/clock';
import { drain } from '@/lib/jobs/background';
import { sum } from '@/lib/money';
import { findWay, flows } from '@/lib/payments/ways';
import { startWorker } from '@/lib/worker';
import { keptAtAmazon } from '@/test/books';
import { reload } from '@/test/orders';

const { release, amazon, merchant, visitor, moneyOf, ordersThatWere } = await useUpgradedShop();
const { orders, answers, cookies } = release;
const customer = visitor(cookies.customer);
const released = (path) => answers.find((answer) => answer.path === path).reply;
const releasedOrders = answers
  .filter(({ asker, reply }) => asker === 'merchant' && reply.shipments)
  .map(({ reply }) => reply);
const nameOf = (number) => Object.keys(orders).find((name) => orders[name] === number) ?? number;
const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 100 });

// The export's tax is now the tax that was kept, and a chargeback is no longer among its refunds.
function lessCorrected({ Tax, Refunded, ...row }) {
  const isUntouched =
    Number(Refunded) === 0 && !/disputed|charged back|extra/.test(nameOf(row.Order));
  const isCalledOff = ['canceled', 'closed'].includes(row.Status);
  if (nameOf(row.Order) === 'v1 charged back') return row;
  return isUntouched && !isCalledOff ? { ...row, Tax, Refunded } : { ...row, Refunded };
}

/** What a fork changes by taking out a way to pay, and with it the orders with these numbers. */
function lessGoneWays(reply, gone: string[]) {
  const isGone = (number) => gone.includes(number);
  const resting = (one) =>
    one.nextAttemptAt && isGone(one.number) ? { ...one, nextAttemptAt: null } : one;
  if (Array.isArray(reply)) return reply.filter((row) => !isGone(row.Order));
  if (reply.subscriptions) return { ...reply, subscriptions: reply.subscriptions.map(resting) };
  if (reply.flow && !flows.includes(reply.flow)) return { ...reply, flow: flows[0] };
  return resting(reply);
}

async function booksOf(number) {
  return listEntries((await findOrderByNumber(number)).id);
}

/** The release's orders, by whether this shop still has their way to pay. */
async function byReach() {
  const [inReach, outOfReach] = [[], []];
  for (const order of releasedOrders) {
    const { protocol } = await merchant.order(order.number);
    (findWay(protocol) ? inReach : outOfReach).push(order);
  }
  return { inReach, outOfReach };
}

describe('what the release stored', () => {
  test('gives every field that the release gave, with its value, to its old sessions', async () => {
    const gone = (await byReach()).outOfReach.map(({ number }) => number);
    const askers = { merchant: visitor(cookies.merchant), customer };
    for (const { asker, path, reply } of answers.filter(({ asker }) => asker in askers)) {
      const comparable = (body) =>
        path.endsWith('/export') ? parse(body, { columns: true }).map(lessCorrected) : body;
      // A search is now by relevance, unless it asks for the shop's order.
      const asked = path.startsWith('/api/products?q=') ? `${path}&sort=featured` : path;
      const today = await askers[asker].call('GET', asked);
      const about = `${path} ${nameOf(reply.number) ?? ''}`;
      expect
        .soft({ reply: comparable(today) }, about)
        .toMatchObject({ reply: lessGoneWays(comparable(reply), gone) });
    }
  });

  test('has books that add up to what the release said was captured and not given back', async () => {
    for (const { number, captured, refunded } of releasedOrders) {
      const { disputes } = await merchant.order(number);
      const undebited =
        nameOf(number) === 'v1 disputed, partly shipped' ? disputes[0].amount : null;
      const kept = captured.amount - refunded.amount - (undebited?.amount ?? 0);
      const entries = await booksOf(number);
      expect
        .soft(
          sum(entries, ({ gross }) => gross),
          nameOf(number),
        )
        .toBe(Math.round(kept * 100));
      expect(entries.filter((one) => one.kind === 'unassigned' || one.taxRate !== null)).toEqual(
        [],
      );
    }
  });

  test('has each shipment and return in the books on its own day, with its share of the tax', async () => {
    const entries = await booksOf(orders['v2 restocked']);
    const day = (entry) => (Date.parse(entry.day) - Date.parse(entries[0].day)) / DAY;
    expect(entries.map((one) => [day(one), one.kind, one.sku, one.gross, one.tax])).toEqual([
      [0, 'sale', 'MUG-EVERYDAY', 5292, 492],
      [0, 'sale', 'FILTERS-100', 1101, 102],
      [0, 'sale', null, 595, 0],
      [3, 'refund', 'MUG-EVERYDAY', -2646, -246],
    ]);
  });

  test('has the same payments in the sandbox', async () => {
    // A sandbox that starts carries out the feed that it held.
    const others = (entries) => entries.filter((e) => e.sellerOrderId !== orders['v1 feed held']);
    const { payments } = released('/_control/ledger');
    expect(others(await amazon.ledger())).toMatchObject(others(payments));
  });

  test('opens to the key in each mail, and not without it', async () => {
    expect(release.links.length).toBeGreaterThan(50);
    for (const link of release.links) {
      const { pathname, search } = new URL(link);
      const [, kind, number] = pathname.split('/');
      const path = `/api/${kind}/${number}`;
      expect(await visitor().call('GET', path + search)).toMatchObject({ number });
      expect((await visitor().send('GET', path)).status).toBe(404);
    }
  });
});

// One story: each test goes on from the one before.
describe('the business that was open', () => {
  const statusOf = async (number) => (await merchant.order(number)).status;
  const keyOf = (number) => new URL(release.links.find((link) => link.includes(number))).search;

  test('the worker settles the calls, feeds, refunds and mails that were under way', async () => {
    startWorker();
    const { ipns } = await amazon.call('GET', '/_control/ipns');
    // The shop was not yet listening when the sandbox reported on its feed.
    for (const { id } of ipns.filter(({ type }) => type === 'Batch')) {
      await amazon.call('POST', `/_control/ipns/${id}/resend`, {});
    }
    await amazon.advanceClock(5 * 60);
    await merchant.reconcile();

    for (const number of ordersThatWere('capture unanswered')) {
      await eventually(() => statusOf(number)).toBe('shipped');
    }
    for (const number of ordersThatWere('pending')) {
      await eventually(() => statusOf(number)).toBe('confirmed');
    }
    for (const number of ordersThatWere('refund pending')) {
      await eventually(() => merchant.order(number)).toMatchObject({
        refunded: { amount: '7.50' },
        refundPending: { amount: '0.00' },
      });
    }
    for (const id of ordersThatWere('feed held').flatMap(() => release.runs)) {
      await eventually(() => merchant.bulkProgress(id)).toMatchObject({ counts: { done: 1 } });
    }
    const outbox = await db().select().from(mails);
    expect(outbox.filter(({ subject }) => subject.includes(orders['v2 mail unsent']))).toHaveLength(
      1,
    );
  });

  test('a buyer comes back from Amazon, and another fixes a declined card', async () => {
    const { returnUrl } = await amazon.approveCheckoutSession(release.guest.checkoutSessionId);
    await visitor(cookies.guest).send('GET', returnUrl);
    expect(await statusOf(orders['v2 awaiting the buyer'])).toBe('confirmed');

    for (const number of ordersThatWere('declined')) {
      const { permissionId } = await merchant.order(number);
      await amazon.changeOrderReference(permissionId, { card: '1111' });
      await visitor().call('POST', `/api/orders/${number}/payment${keyOf(number)}`, {});
      await amazon.advanceClock(60);
      await merchant.reconcile();
      expect(await statusOf(number)).toBe('confirmed');
    }
  });

  test('the customer pays for the old cart with the old points', async () => {
    const { points } = released('/api/points');
    const number = await customer.payWithBuyNow(amazon, {}, { points });
    expect(await merchant.ship(number)).toMatchObject({
      lines: [{ sku: 'KETTLE', quantity: 1 }],
      points: { count: points },
    });
  });

  test('past-due subscriptions are paid, and credit comes off the next period', async () => {
    for (const number of ordersThatWere('subscription, past due')) {
      const { permissionId } = await merchant.order(number);
      await amazon.call('POST', `/_control/permissions/${permissionId}/fix-card`, {});
      await amazon.advanceClock(60);
      await merchant.reconcile();
      await eventually(() =>
        merchant.call('GET', `/api/admin/subscriptions/${number}`),
      ).toMatchObject({
        status: 'active',
        periods: [{ status: 'confirmed' }, { status: 'confirmed' }],
      });
    }
    // The release showed 42.21, and a month is 5.00.
    for (const number of ordersThatWere('subscription, credit')) {
      const billed = await merchant.billNow(number);
      expect(billed.credit.amount).toBe('37.21');
      expect(billed.periods.at(-1).total.amount).toBe('0.00');
    }
  });

  test('the merchant ships what is left, and each order has been paid once', async () => {
    const { inReach } = await byReach();
    for (const { number } of inReach) {
      const { status, problem } = await merchant.order(number);
      if (problem === 'chargeback') await merchant.close(number);
      else if (status === 'on-hold') await merchant.cancel(number);
      else if (['confirmed', 'partly-shipped'].includes(status)) await merchant.ship(number);
    }
    for (const seconds of [60, 60, 24 * 60 * 60]) {
      await amazon.advanceClock(seconds);
      await merchant.reconcile();
    }

    for (const before of inReach) {
      const { status, ...money } = endOf(before);
      const order = await merchant.order(before.number);
      const about = nameOf(before.number);
      expect.soft(await moneyOf(before.number), about).toEqual(money);
      const { kept } = await keptAtAmazon({ control: amazon }, await reload({ order }));
      expect
        .soft(
          sum(await booksOf(order.number), ({ gross }) => gross),
          about,
        )
        .toBe(kept);
      expect.soft(order, about).toMatchObject({
        status,
        captured: { amount: money.captured },
        refunded: { amount: money.refunded },
      });
    }
    // The daily fetch of settlements may still be under way.
    await drain();
    const queue = await db().select().from(jobs);
    expect(queue.filter(({ state, attempts }) => state !== 'done' && attempts > 0)).toEqual([]);
  });

  test('an order whose way to pay was taken out is as it was, and out of reach', async () => {
    const { inReach, outOfReach } = await byReach();
    expect(inReach.length).toBeGreaterThan(20);
    for (const before of outOfReach) {
      expect(await merchant.order(before.number)).toMatchObject({ ...before, outOfReach: true });
      await expect(merchant.ship(before.number)).rejects.toMatchObject({ status: 409 });
    }
  });

  test('old and new payments are settled, and every row matches', async () => {
    await amazon.advanceClock(20 * 24 * 60 * 60);
    await merchant.reconcile();
    for (const file of await amazon.settlementFiles()) await merchant.uploadSettlement(file);

    const { payouts, unmatched, differing, overdue, differingTransfers } = await merchant.payouts();
    // Nobody has read what became of the calls that were under way on a way that is gone.
    const unread = (await byReach()).outOfReach.map(({ number }) => number);
    const faults = [unmatched, differing, overdue, differingTransfers].flatMap(
      ({ items }) => items,
    );
    expect(faults.filter(({ sellerOrderId }) => !unread.includes(sellerOrderId))).toEqual([]);
    const cents = (amounts) => amounts.reduce((total, text) => total + Math.round(text * 100), 0);
    expect(cents(payouts.map(({ gross }) => gross.amount))).toBe(
      cents((await amazon.ledger()).map(({ captured }) => captured)),
    );
  });
});

/** Where an order must end, from what the release said of it. */
function endOf({ status, problem, total, captured, refunded, refundPending }) {
  const back = (Number(refunded.amount) + Number(refundPending.amount)).toFixed(2);
  const asItWas = { captured: captured.amount, refunded: back };
  if (['shipped', 'closed', 'canceled', 'abandoned'].includes(status))
    return { ...asItWas, status };
  if (problem === 'chargeback') return { ...asItWas, status: 'closed' };
  if (status === 'on-hold') return { ...asItWas, status: 'canceled' };
  return { status: 'shipped', captured: total.amount, refunded: back };
}
