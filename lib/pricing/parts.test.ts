import { expect, test } from 'vitest';
import { partsOf, taxWithin } from './parts';

/** As the first release stored it: two mugs, and delivery. */
const released = (taxIncluded, delivery, tax, lineTotal) => ({
  lines: [{ sku: 'MUG', unitPrice: 2300, quantity: 2, total: lineTotal }],
  delivery: { price: delivery },
  taxIncluded,
  tax,
  total: 4600 + delivery + (taxIncluded ? 0 : tax),
});

test.each([
  ['19% in the prices', released(true, 490, 813, 4600), 160],
  ['20% in the prices, and free delivery', released(true, 0, 767, 4600), 167],
  ['no tax', released(true, 490, 0, 4600), 0],
  ['10% on top, of delivery too', released(false, 500, 510, 5060), 91],
  ['10% on top, of the goods alone', released(false, 500, 460, 5060), 0],
])('10.00 more for delivery is taxed as a released bill was: %s', (_, bill, tax) => {
  expect(taxWithin(1000, partsOf(bill).at(-1), bill)).toBe(tax);
});
