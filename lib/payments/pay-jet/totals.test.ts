import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '@/lib/money';
import { endOf, unexplainedCharges, unexplainedRefunds } from './totals';

const amounts = fc.integer({ min: 1, max: 12 });
const permission = { protocol: 'pay-jet' };
const totalsWith = (totals) => ({ authorized: 0, captured: 0, credited: 0, ...totals });
const captureOf = (amount: number, n: number) => ({
  amazonId: `charge${n}`,
  captureId: `capture${n}`,
  state: 'captured',
  amount,
  captured: amount,
});

test('a credit counts as paid only if it was, whichever of those beside it were', () => {
  const credits = fc.array(fc.record({ amount: amounts, isPaid: fc.boolean() }), {
    minLength: 1,
    maxLength: 6,
  });
  const property = fc.property(credits, fc.boolean(), ([own, ...others], isReplyLost) => {
    const refunds = [...others, ...(isReplyLost ? [] : [own])].map((one, n) => ({
      amazonId: n < others.length ? `other${n}` : 'own',
      state: 'pending',
      amount: one.amount,
    }));
    const credited = sum([own, ...others], ({ amount, isPaid }) => (isPaid ? amount : 0));
    const movement = { referenceId: 'own', call: { kind: 'refund', amount: own.amount } };
    const end = endOf({ charges: [], refunds, disputes: [] }, movement, totalsWith({ credited }));

    if (!own.isPaid) expect(end).toBeNull();
    else if (others.every(({ isPaid }) => isPaid)) expect(end).toBe('succeeded');
  });
  fc.assert(property, { numRuns: 1000 });
});

test('what no call explains adds up to the totals, to the cent', () => {
  const property = fc.property(
    fc.array(amounts, { minLength: 1 }),
    fc.nat(30),
    fc.nat(30),
    fc.nat(30),
    (captures, held, taken, credited) => {
      const open = held > 0 ? [{ amazonId: 'open', state: 'authorized', amount: held }] : [];
      const charges = [...captures.map(captureOf), ...open];
      const payment = { id: 'order', permission, charges, refunds: [], disputes: [] };
      const known = sum(captures, Number);
      const totals = {
        authorized: known + Math.max(held, taken),
        captured: known + taken,
        credited,
      };

      expect(sum(unexplainedCharges(payment, totals), ({ captured }) => captured)).toBe(taken);
      expect(sum(unexplainedRefunds(payment, totals), ({ amount }) => amount)).toBe(credited);
    },
  );
  fc.assert(property, { numRuns: 300 });
});
