import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '@/lib/money';
import { amountShipped, unshippedLines, valueOf } from './order-file';

const line = fc.record({ total: fc.nat(1e7), quantity: fc.integer({ min: 1, max: 9 }) });

test('however an order is split into shipments, they add up to its total', () => {
  fc.assert(
    fc.property(
      fc.array(line, { minLength: 1 }),
      fc.nat(2000),
      fc.infiniteStream(fc.nat()),
      (drawn, delivery, dice) => {
        const lines = drawn.map((fields, index) => ({ ...fields, sku: `S${index}`, ships: true }));
        const total = sum(lines, (each) => each.total) + delivery;
        const file = { order: { bill: { lines, total } }, instructions: [] };

        for (let left = lines; left.length > 0; left = unshippedLines(file)) {
          const { sku, quantity } = left[dice.next().value % left.length];
          const units = [{ sku, quantity: 1 + (dice.next().value % quantity) }];
          const amount = valueOf(file, units);
          expect(amount).toBeGreaterThanOrEqual(0);
          file.instructions.push({ kind: 'shipment', state: 'done', units, amount });
        }
        expect(amountShipped(file)).toBe(total);
      },
    ),
  );
});
