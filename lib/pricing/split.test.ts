import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { allocate, share, sum } from '@/lib/money';
import { totalRows } from '@/lib/orders/bill-rows';
import labels from '@/messages/de/bill.json';
import { changeSettings } from '@/test/database';
import { de } from '@/test/words';
import { billJson, isSameBill } from './bill';
import { grossOf } from './parts';
import { priceLines } from './price';

const item = (unitPrice, taxClass?, quantity = 1) => ({
  sku: `S${unitPrice}`,
  ships: true,
  unitPrice,
  quantity,
  taxClass,
});
const inRegion = (region) => onTestFinished(changeSettings({ AMAZON_PAY_REGION: region }));
const germany = { countryCode: 'DE' };

test('coffee and a mug share the delivery, and each rate is rounded once', () => {
  inRegion('de');
  const { bill } = priceLines([item(1500, 'reduced'), item(2300)], germany, { giftWrap: 'kraft' });
  expect(bill.parts.map(({ of, price, taxRate, tax }) => [of, price, taxRate, tax])).toEqual([
    ['line', 1500, 7, 98],
    ['line', 2300, 19, 368],
    ['delivery', 193, 7, 13],
    ['delivery', 297, 19, 47],
    ['gift-wrap', 350, 19, 56],
  ]);
  expect(bill).toMatchObject({ tax: 582, total: 4640 });

  const rows = totalRows(billJson(bill), labels, 'de-DE').slice(-3);
  expect(rows.map(({ label, value }) => `${label}: ${value}`.replace(/\s/g, ' '))).toEqual([
    `${labels.taxIncluded}: 5,82 €`,
    `${de('bill.taxAtRate', { rate: '19 %', net: '24,76 €' })}: 4,71 €`,
    `${de('bill.taxAtRate', { rate: '7 %', net: '15,82 €' })}: 1,11 €`,
  ]);
});

test.each([
  ['jp', { countryCode: 'JP' }, 'reduced', 8],
  ['de', germany, 'none', 0],
  ['de', germany, 'withdrawn', 19],
  ['de', germany, 'constructor', 19],
  ['de', { countryCode: 'AT' }, 'reduced', 20],
  ['de', { countryCode: 'ES', stateOrRegion: 'Madrid' }, 'reduced', 10],
  ['de', { countryCode: 'ES', stateOrRegion: 'Las Palmas' }, 'reduced', 0],
  ['uk', { countryCode: 'GB' }, 'reduced', 20],
])('in %s, to %j, the class %s and its delivery have %d%%', (region, address, taxClass, rate) => {
  inRegion(region);
  const { parts } = priceLines([item(1000, taxClass)], address, {}).bill;
  expect(parts.map(({ taxRate }) => taxRate)).toEqual([rate, rate]);
});

test('a bill without parts is still shown, and still equals the same bill priced today', () => {
  inRegion('de');
  const price = (taxClass?) => priceLines([item(2300, taxClass)], germany, {}).bill;
  const { parts: _parts, taxBasis: _basis, ...released } = price();
  expect(totalRows(billJson(released), labels, 'de-DE').at(-1).label).toBe(labels.taxIncluded);
  expect(isSameBill(released, price('standard'))).toBe(true);
  expect(isSameBill(released, price('reduced'))).toBe(false);
});

const cartsOf = (...classes) =>
  fc.array(
    fc
      .tuple(fc.oneof(fc.nat(3), fc.nat(9000)), fc.constantFrom(...classes), fc.nat(3))
      .map(([price, taxClass, more]) => item(price, taxClass, more + 1)),
    { minLength: 1, maxLength: 6 },
  );
const choices = fc.record({ giftWrap: fc.constantFrom(undefined, 'kraft') });
const benefits = fc.record({
  promotion: fc.option(
    fc.record({
      code: fc.constant('CODE'),
      kind: fc.constantFrom('percent', 'fixed', 'free-delivery'),
      value: fc.integer({ min: 1, max: 100 }),
    }),
    { nil: undefined },
  ),
  points: fc.nat(5000),
});

describe.each([
  ['us', { countryCode: 'US', stateOrRegion: 'NY' }, 8875],
  ['de', germany, 19_000],
  ['jp', { countryCode: 'JP' }, 10_000],
])('in %s', (region, address, rate) => {
  function forAnyBill(carts, check) {
    inRegion(region);
    fc.assert(
      fc.property(carts, choices, benefits, (lines, chosen, allowed) => {
        check(priceLines(lines, address, chosen, allowed).bill, allowed);
      }),
    );
  }

  test('the parts add up to the bill, and none is negative', () => {
    forAnyBill(cartsOf('standard', 'reduced', 'none'), (bill) => {
      const all = (field) => sum(bill.parts, (part) => part[field]);
      const grosses = bill.parts.map((part) => grossOf(part, bill));
      expect(sum(grosses, Number)).toBe(bill.total);
      expect(grosses.slice(0, bill.lines.length)).toEqual(bill.lines.map(({ total }) => total));
      expect(all('tax')).toBe(bill.tax);
      expect(all('promo')).toBe(bill.promo?.amount ?? 0);
      expect(all('points')).toBe(bill.points?.amount ?? 0);
      expect(all('price')).toBe(bill.subtotal + bill.delivery.price + (bill.giftWrap?.price ?? 0));
      for (const part of bill.parts) {
        const net = grossOf(part, bill) - part.tax;
        expect(Math.min(part.promo, part.points, part.tax, net)).toBeGreaterThanOrEqual(0);
      }
    });
  });

  test('a cart of one class has one tax, on the whole', () => {
    forAnyBill(cartsOf('standard'), (bill, { promotion }) => {
      const { lines, promo, points, delivery, giftWrap, taxIncluded } = bill;
      const offDelivery = promotion?.kind === 'free-delivery' ? (promo?.amount ?? 0) : 0;
      const prices = lines.map(({ unitPrice, quantity }) => unitPrice * quantity);
      const off = allocate((promo?.amount ?? 0) - offDelivery + (points?.amount ?? 0), prices);
      const goods = prices.map((price, index) => price - off[index]);
      const taxed = [
        ...goods,
        giftWrap?.price ?? 0,
        taxIncluded ? delivery.price - offDelivery : 0,
      ];
      const tax = share(sum(taxed, Number), rate, 100_000 + (taxIncluded ? rate : 0));
      const added = allocate(taxIncluded ? 0 : tax, taxed);
      expect(bill.tax).toBe(tax);
      expect(lines.map(({ total }) => total)).toEqual(goods.map((net, i) => net + added[i]));
    });
  });
});
