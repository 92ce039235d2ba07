import { eq } from 'drizzle-orm';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { listEntries } from '@/db/books';
import { transaction } from '@/db/connection';
import { listEvents } from '@/db/orders';
import { variants } from '@/db/schema/catalog';
import { dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { sum } from '@/lib/money';
import { cancel, close, refund, releaseHold, ship } from '@/lib/orders/actions';
import { recordOutcome } from '@/lib/orders/disputes/actions';
import { downloadsOf } from '@/lib/orders/downloads';
import { orderJson } from '@/lib/orders/order-json';
import { store } from '@/store.config';
import { chargeBack, entriesOf, expectTheLaw, keptAtAmazon } from '@/test/books';
import { changeSettings } from '@/test/database';
import { act, after, reload, simulate, stockOf, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { ways } from '@/test/ways';

// In Seattle a mug of 24.00 has 2.46 of tax, and delivery of 5.95 has none.

const sandbox = useSandbox({ seed: true });
const [MUG, GUIDE, JOURNAL] = ['MUG-EVERYDAY', 'GUIDE-POUR-OVER', 'GUIDE-JOURNAL'];
const one = (sku) => [{ sku, quantity: 1 }];

describe.each(ways)('the books on $name', (way) => {
  const testDetails = test.runIf(way.has('details'));
  const order = (goods = { [MUG]: 2 }) => way.order(sandbox, goods);
  let keys = 0;
  const key = () => `key ${keys++}`;
  const start = async (record, edit) => succeeded(await act(record, edit)).record;
  async function done(record, edit) {
    const settled = await after(sandbox, 60, await start(record, edit));
    await expectTheLaw(sandbox, settled);
    return settled;
  }
  const shipped = async (goods?) => done(await order(goods), ship(key(), {}));
  const refunded = async (record) => (await keptAtAmazon(sandbox, record)).refunded;
  const declineNextRefund = ({ payment }) =>
    simulate(sandbox, payment.permission.amazonId, {
      operation: 'Refund',
      outcome: 'AmazonRejected',
    });
  const open = async (record) =>
    (await downloadsOf(await reload(record))).map(({ state }) => state === 'open');

  test('books each shipment as it is paid for, and a refund on the day that it completes', async () => {
    const record = await done(await order(), ship(key(), { lines: one(MUG) }));
    const soldOn = dayOf(now());
    await after(sandbox, 3 * 86_400, record);
    await done(record, refund(key(), { lines: one(MUG), delivery: true }));
    expect(await entriesOf(record)).toEqual([
      `sale ${MUG} 1 2646 246`,
      'sale delivery 1 595 0',
      `refund ${MUG} -1 -2646 -246`,
      'refund delivery -1 -595 0',
    ]);
    const [sale, , back] = await listEntries(record.order.id);
    expect(sale).toMatchObject({ day: soldOn, taxRate: 10.25, taxRegion: 'US-WA' });
    expect(back.day).toBe(dayOf(now()));
  });

  test('refunds no unit twice, nor one that is not paid for', async () => {
    const record = await done(await order(), ship(key(), { lines: one(MUG) }));
    const both = { lines: [{ sku: MUG, quantity: 2 }] };
    expect(await act(record, refund(key(), both))).toMatchObject({ code: 'invalid-lines' });
    await start(record, refund(key(), { lines: one(MUG) }));
    for (const again of [{ lines: one(MUG) }, { giftWrap: true }]) {
      expect(await act(record, refund(key(), again))).toMatchObject({ code: 'invalid-lines' });
    }
    for (const unclear of [{}, { amount: 1, delivery: true }]) {
      expect(await act(record, refund(key(), unclear))).toMatchObject({ code: 'invalid-request' });
    }
  });

  test('frees the parts of a declined refund, and restocks its goods once', async () => {
    const record = await shipped();
    const stock = await stockOf(MUG);
    await declineNextRefund(record);
    for (let tries = 0; tries < 2; tries++) {
      await done(record, refund(key(), { lines: one(MUG), restock: one(MUG) }));
    }
    expect([await refunded(record), await stockOf(MUG)]).toEqual([2646, stock + 1]);
  });

  test('takes an amount with returned goods for those first, and the rest as goodwill', async () => {
    const record = await done(await shipped(), refund(key(), { amount: 3000, restock: one(MUG) }));
    expect((await entriesOf(record)).slice(2)).toEqual([
      `refund ${MUG} -1 -2646 -246`,
      `goodwill ${MUG} 0 -289 -27`,
      'goodwill delivery 0 -65 0',
    ]);
  });

  test('refunds lines in full after goodwill, and keeps no tax once all is back', async () => {
    const record = await done(await shipped(), refund(key(), { amount: 500, goodwill: true }));
    await done(record, refund(key(), { lines: [{ sku: MUG, quantity: 2 }] }));
    expect(await refunded(record)).toBe(500 + 5292);
    await done(record, refund(key(), { delivery: true }));
    expect(await refunded(record)).toBe(5887);
    expect(sum(await listEntries(record.order.id), ({ tax }) => tax)).toBe(0);
  });

  testDetails('books a refund across two captures as each part of it completes', async () => {
    const part = await done(await order(), ship(key(), { lines: one(MUG) }));
    const record = await done(part, ship(key(), {}));
    await declineNextRefund(record);
    await done(record, refund(key(), { lines: [{ sku: MUG, quantity: 2 }] }));
    // The larger capture is asked first, for 32.41, and declines.
    expect((await entriesOf(record)).at(-1)).toBe(`refund ${MUG} 0 -2051 -191`);
    await done(record, refund(key(), { lines: [{ sku: MUG, quantity: 2 }] }));
    expect((await entriesOf(record)).at(-1)).toBe(`refund ${MUG} -2 -3241 -301`);
  });

  test('keeps a refunded download closed when the parcel ships', async () => {
    for (const how of [() => ({ lines: one(GUIDE) }), (amount) => ({ amount })]) {
      const record = await order({ [GUIDE]: 1, [MUG]: 1 });
      expect(await open(record)).toEqual([true]);
      await done(record, refund(key(), how(record.instructions[0].amount)));
      expect(await open(await done(record, ship(key(), {})))).toEqual([false]);
    }
  });

  test('takes a refund that is still pending off the download, and not off a later parcel', async () => {
    const record = await order({ [GUIDE]: 1, [MUG]: 1 });
    await start(record, refund(key(), { amount: 662 }));
    expect(await open(await done(record, ship(key(), {})))).toEqual([false]);
    expect((await entriesOf(record)).at(-1)).toBe(`goodwill ${GUIDE} 0 -662 -62`);
  });

  test('closes the one of two downloads that is refunded', async () => {
    const record = await order({ [GUIDE]: 1, [JOURNAL]: 1 });
    await done(record, refund(key(), { lines: one(GUIDE) }));
    expect(await open(record)).toEqual(record.order.bill.lines.map(({ sku }) => sku !== GUIDE));
  });

  test.runIf(way.has('subscriptions'))(
    'ships a free first box with free delivery, takes it back, and books both as zero',
    async () => {
      const [sku, [delivery]] = ['SUB-250-MONTHLY', store.regions.us.delivery];
      const { price } = delivery;
      onTestFinished(() => void (delivery.price = price));
      delivery.price = 0;
      await transaction((tx) =>
        tx.update(variants).set({ trialDays: 7 }).where(eq(variants.sku, sku)),
      );
      const { first, act: manage } = await way.subscribe(sandbox, { [sku]: 1 });
      const stock = await stockOf(sku);

      expect((await done(first, ship(key(), {}))).order.stage.status).toBe('shipped');
      await done(first, refund(key(), { lines: one(sku), restock: one(sku) }));
      expect(await entriesOf(first)).toEqual([
        `sale ${sku} 1 0 0`,
        'sale delivery 1 0 0',
        `refund ${sku} -1 0 0`,
      ]);
      expect(await stockOf(sku)).toBe(stock + 1);
      await manage({ action: 'cancel' });
    },
  );

  describe('when all was captured at checkout', () => {
    beforeEach(() => changeSettings({ AMAZON_PAY_CAPTURE: 'immediate' }));
    const halfShipped = async () => done(await order(), ship(key(), { lines: one(MUG) }));
    const doubts = async ({ order }) =>
      (await listEvents(order.id)).filter((event) => event.needsAttention).map((e) => e.amount);

    test.each([
      ['by its line', { lines: one(MUG) }],
      ['as goodwill', { amount: 2646, goodwill: true }],
    ])('closing refunds the unsent mug after the broken one was refunded %s', async (_, how) => {
      const record = await halfShipped();
      await start(record, refund(key(), how));
      await done(record, close);
      expect([await refunded(record), await doubts(record)]).toEqual([2 * 2646, []]);
    });

    test('closing asks about an amount that may have been for the unsent mug', async () => {
      const record = await done(await halfShipped(), refund(key(), { amount: 2000 }));
      await done(record, close);
      expect([await refunded(record), await doubts(record)]).toEqual([2646, [2000]]);

      expect(await act(record, (it) => close(it, 2647))).toMatchObject({ code: 'over-limit' });
      for (let clicks = 0; clicks < 2; clicks++) await done(record, (it) => close(it, 2646));
      expect([await refunded(record), await doubts(record)]).toEqual([2000 + 2646, []]);
    });

    test('an unsent unit that is refunded cannot ship, and returns to stock once', async () => {
      const record = await order();
      const stock = await stockOf(MUG);
      await start(record, refund(key(), { lines: one(MUG) }));
      const both = { lines: [{ sku: MUG, quantity: 2 }] };
      expect(await act(record, ship(key(), both))).toMatchObject({ code: 'invalid-lines' });

      const ended = await done(record, ship(key(), {}));
      expect(ended.instructions.at(-1)).toMatchObject({ units: one(MUG), amount: 3241 });
      expect([ended.order.stage.status, await stockOf(MUG)]).toEqual(['closed', stock + 1]);
    });

    test('an unsent unit whose refund is declined ships after all', async () => {
      const record = await order({ [MUG]: 1 });
      const stock = await stockOf(MUG);
      await declineNextRefund(record);
      await done(record, refund(key(), { lines: one(MUG), delivery: true }));
      expect((await done(record, ship(key(), {}))).order.stage.status).toBe('shipped');
      expect(await stockOf(MUG)).toBe(stock);
    });

    test('closing refunds delivery if no parcel left, and cancelling all parts', async () => {
      const closed = await done(await order({ [GUIDE]: 1, [MUG]: 1 }), close);
      expect([await refunded(closed), await open(closed)]).toEqual([3241, [true]]);
      const canceled = await done(await order(), cancel);
      expect((await entriesOf(canceled)).slice(2)).toEqual([
        `refund ${MUG} -2 -5292 -492`,
        'refund delivery -1 -595 0',
      ]);
    });
  });

  test.runIf(way.has('disputes'))(
    'holds the order for each chargeback, and refunds nothing that they took',
    async () => {
      const record = await done(await order({ [MUG]: 3 }), ship(key(), { lines: one(MUG) }));
      await chargeBack(sandbox, record, { amount: '10.00' });
      await done(await done(record, releaseHold), ship(key(), { lines: one(MUG) }));
      await chargeBack(sandbox, record, { amount: '26.46', capture: 1 });

      await expectTheLaw(sandbox, record);
      expect(orderJson(await reload(record))).toMatchObject({
        status: 'on-hold',
        protocol: way.name,
        disputes: [{ amount: { amount: '10.00' } }, { amount: { amount: '26.46' } }],
      });
      expect(await act(record, refund(key(), { amount: 2242 }))).toMatchObject({
        code: 'over-limit',
      });
    },
  );

  test.runIf(way.has('disputes'))(
    'closes a download that is charged back, and opens it when the merchant wins',
    async () => {
      const record = await order({ [JOURNAL]: 1 });
      const id = await chargeBack(sandbox, record, { amount: '4.41' });
      expect(await open(record)).toEqual([false]);

      await sandbox.control.resolveChargeback(id, 'won');
      const recorded = await act(record, recordOutcome(id, 'won'));
      expect(recorded.ok).toBe(!way.has('dispute-answers'));
      await after(sandbox, 0, record);
      expect((await entriesOf(record)).slice(1)).toEqual([
        `chargeback ${JOURNAL} 0 -441 -41`,
        `chargeback-won ${JOURNAL} 0 441 41`,
      ]);
      expect(await open(record)).toEqual([true]);
    },
  );
});
