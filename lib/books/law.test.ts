import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listEntries } from '@/db/books';
import { sum } from '@/lib/money';
import { cancel, close, refund, releaseHold, ship } from '@/lib/orders/actions';
import { recordOutcome } from '@/lib/orders/disputes/actions';
import { syncOrder } from '@/lib/orders/follow-up';
import { chargeBack, expectTheLaw, keptAtAmazon } from '@/test/books';
import { changeSettings } from '@/test/database';
import { expectInvoicesToAgree } from '@/test/invoices';
import { act, reload, simulate, stockOf } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { ways } from '@/test/ways';

const sandbox = useSandbox({ seed: true });
const [MUG, FILTERS, GUIDE] = ['MUG-EVERYDAY', 'FILTERS-100', 'GUIDE-JOURNAL'];

const units = fc.tuple(
  fc.record({ sku: fc.constantFrom(MUG, MUG, FILTERS, GUIDE), quantity: fc.constantFrom(1, 1, 2) }),
);
const amount = fc.integer({ min: 1, max: 4000 });
const does = (name, details = {}) => fc.record({ name: fc.constant(name), ...details });
const action = fc.oneof(
  { weight: 4, arbitrary: does('ship', { lines: units }) },
  { weight: 3, arbitrary: does('refund', { lines: units, delivery: fc.boolean() }) },
  { weight: 3, arbitrary: does('wait') },
  does('refund', { amount }),
  does('refund', { amount, restock: units }),
  does('refund', { amount, goodwill: fc.constant(true) }),
  ...['decline', 'close', 'cancel', 'release', 'chargeback', 'win'].map((name) => does(name)),
);

async function carryOut(record, { name, ...request }, key) {
  const { order, payment } = record;
  const edits = { close, cancel, release: releaseHold };
  const dispute = payment.disputes.find(({ state }) => state === 'open');

  if (name === 'ship') await act(record, ship(key, request));
  if (name === 'refund') await act(record, refund(key, request));
  if (name in edits) await act(record, edits[name]);
  if (name === 'decline' && payment.permission.state === 'open') {
    const simulation = { operation: 'Refund', outcome: 'AmazonRejected' };
    await simulate(sandbox, payment.permission.amazonId, simulation);
  }
  if (name === 'chargeback' && payment.charges.some(({ state }) => state === 'captured')) {
    await chargeBack(sandbox, record, { amount: '1.37' });
  }
  if (name === 'win' && dispute) {
    await sandbox.control.resolveChargeback(dispute.amazonId, 'won');
    await act(record, recordOutcome(dispute.amazonId, 'won'));
  }
  if (name === 'wait') await sandbox.control.advanceClock(60);
  if (name === 'wait' || name === 'win') await syncOrder({ orderId: order.id });
}

test('whatever happens to an order, its books add up, and no more goes back than was paid', async () => {
  const story = fc.record({
    way: fc.constantFrom(...ways),
    capture: fc.constantFrom('on-shipment', 'immediate'),
    goods: fc.constantFrom({ [MUG]: 3 }, { [MUG]: 2, [FILTERS]: 3, [GUIDE]: 1 }),
    actions: fc.array(action, { minLength: 6, maxLength: 12 }),
  });

  await fc.assert(
    fc.asyncProperty(story, async ({ way, capture, goods, actions }) => {
      const restoreSettings = changeSettings({ AMAZON_PAY_CAPTURE: capture });
      const stock = await stockOf(MUG);
      let record = await way.order(sandbox, goods).finally(restoreSettings);
      let entries = [];

      for (const [index, one] of [...actions, { name: 'wait' }].entries()) {
        if (one.name === 'chargeback' && !way.has('disputes')) continue;
        await carryOut(record, one, `action ${index}`);
        record = await reload(record);
        await expectTheLaw(sandbox, record);
        await expectInvoicesToAgree(record);
        const { captured, refunded } = await keptAtAmazon(sandbox, record);
        expect(refunded).toBeLessThanOrEqual(captured);
        expect(captured).toBeLessThanOrEqual(record.order.bill.total);
        expect(await stockOf(MUG)).toBeLessThanOrEqual(stock);

        const earlier = entries;
        entries = await listEntries(record.order.id);
        expect(entries.slice(0, earlier.length)).toEqual(earlier);
        for (const part of record.order.bill.parts.keys()) {
          const kept = (name) => sum(entries, (entry) => (entry.part === part ? entry[name] : 0));
          expect(Math.min(kept('quantity'), kept('gross'), kept('tax'))).toBeGreaterThanOrEqual(0);
          if (kept('gross') === 0) expect(kept('tax')).toBe(0);
        }
        expect(entries.filter(({ kind }) => kind === 'unassigned')).toEqual([]);
      }
    }),
    { numRuns: 20 },
  );
});
