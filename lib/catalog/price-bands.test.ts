import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useDatabase } from '@/test/database';
import { browse, listPath, readListQuery } from './browse';
import { fitBands, isRoundPrice, listPriceBands, priceBands } from './price-bands';

useDatabase({ seed: true });

test('the demo keeps the fixed bands', async () => {
  expect(await listPriceBands(undefined)).toEqual(priceBands);
  expect(await listPriceBands('brewing')).toEqual(priceBands);
});

test('a dear catalogue gets bands of its own', () => {
  expect(fitBands([180, 220, 350, 380, 450, 590, 900, 2400].map((price) => price * 100))).toEqual([
    { from: 0, below: 25_000 },
    { from: 25_000, below: 40_000 },
    { from: 40_000, below: 60_000 },
    { from: 60_000 },
  ]);
  expect(fitBands([500, 500])).toEqual([]);
});

test('no band is empty, and each price is in exactly one', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 500_000 })), (prices) => {
      const bands = fitBands(prices);
      fc.pre(bands.length > 0);
      const members = bands.map(({ from, below = Infinity }) =>
        prices.filter((price) => price >= from && price < below),
      );
      expect(members.every(({ length }) => length > 0)).toBe(true);
      expect(members.flat().sort()).toEqual(prices.toSorted());
      expect(bands.slice(1).every(({ from }) => isRoundPrice(from))).toBe(true);
    }),
  );
});

test('an address can set any limits', async () => {
  const query = readListQuery(new URLSearchParams('price_from=32.00&price_below=34.01'));
  expect(listPath(query)).toBe('/products?price_from=32&price_below=34.01');
  const { products } = await browse({ ...query, category: 'ceramics', sort: 'price-asc' });
  expect(products.map(({ slug }) => slug)).toEqual(['espresso-cups', 'bud-vase']);
  expect(listPath(readListQuery(new URLSearchParams('price_from=-1&price_below=x')))).toBe(
    '/products',
  );
});
