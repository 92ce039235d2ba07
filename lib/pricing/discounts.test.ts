import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '@/lib/money';
import { valueOf } from '@/lib/orders/order-record';
import { useDatabase } from '@/test/database';
import { priceLines } from './price';

const item = (unitPrice, quantity = 1, index = 0) => ({
  sku: `ITEM-${index}`,
  kind: 'physical',
  ships: true,
  unitPrice,
  quantity,
});
const code = (kind, value = 0) => ({ code: 'CODE', kind, value });

const carts = fc
  .array(fc.tuple(fc.integer({ min: 1, max: 9000 }), fc.integer({ min: 1, max: 4 })), {
    minLength: 1,
    maxLength: 5,
  })
  .map((lines) => lines.map(([price, quantity], index) => item(price, quantity, index)));
const benefits = fc.record({
  promotion: fc.oneof(
    fc.constantFrom(undefined, code('free-delivery'), code('percent', 100)),
    fc.integer({ min: 1, max: 100 }).map((value) => code('percent', value)),
    fc.integer({ min: 1, max: 50_000 }).map((value) => code('fixed', value)),
  ),
  points: fc.nat(20_000),
});
const choices = fc.record({
  deliveryOption: fc.constantFrom('standard', 'express'),
  giftWrap: fc.constantFrom(undefined, 'kraft', 'cloth'),
});

describe.each([
  ['us', { countryCode: 'US', stateOrRegion: 'NY' }],
  ['de', { countryCode: 'DE' }],
  ['jp', { countryCode: 'JP' }],
])('in %s', (region, address) => {
  useDatabase({ env: { AMAZON_PAY_REGION: region } });

  const forAnyBill = (check) =>
    fc.assert(
      fc.property(carts, choices, benefits, (lines, chosen, allowed) => {
        check(priceLines(lines, address, chosen, allowed).bill, allowed);
      }),
    );

  test('the rows add up to a total above zero', () => {
    forAnyBill(
      ({ subtotal, delivery, giftWrap, promo, points, tax, taxIncluded, total }, allowed) => {
        const costs = subtotal + delivery.price + (giftWrap?.price ?? 0) + (taxIncluded ? 0 : tax);
        expect(total).toBe(costs - (promo?.amount ?? 0) - (points?.amount ?? 0));
        expect(total).toBeGreaterThan(0);
        expect(points?.count ?? 0).toBeLessThanOrEqual(allowed.points);
      },
    );
  });

  test('shipped one unit at a time, the captures come to the total', () => {
    forAnyBill((bill) => {
      const record = { order: { bill }, instructions: [], entries: [] };
      for (const { sku } of bill.lines.flatMap((line) => Array(line.quantity).fill(line))) {
        const units = [{ sku, quantity: 1 }];
        const amount = valueOf(record, units);
        expect(amount).toBeGreaterThanOrEqual(0);
        record.instructions.push({ kind: 'shipment', state: 'done', units, amount });
      }
      expect(sum(record.instructions, ({ amount }) => amount)).toBe(bill.total);
    });
  });
});

describe('worked examples', () => {
  useDatabase();
  const newYork = { countryCode: 'US', stateOrRegion: 'NY' };

  test('tax is on what is paid: the goods less code and points, and the wrapping', () => {
    const allowed = { promotion: code('percent', 10), points: 100 };
    const { bill } = priceLines([item(2400)], newYork, { giftWrap: 'kraft' }, allowed);
    expect(bill).toMatchObject({
      promo: { amount: 240 },
      points: { count: 100, amount: 500 },
      tax: 178,
      total: 2783,
      pointsToEarn: 16,
    });
  });

  test('a download that a code would make free costs one cent, and takes no points', () => {
    const download = { ...item(600), ships: false };
    const { bill } = priceLines(
      [download],
      null,
      {},
      { promotion: code('fixed', 9999), points: 50 },
    );
    expect(bill).toMatchObject({ promo: { amount: 599 }, points: null, total: 1 });
  });

  test('a wrap that the shop lacks is refused', () => {
    expect(priceLines([item(100)], newYork, { giftWrap: 'gold' }).code).toBe('unknown-wrap');
  });
});
