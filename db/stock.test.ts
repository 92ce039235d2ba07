import { eq } from 'drizzle-orm';
import { beforeEach, expect, test } from 'vitest';
import { useDatabase } from '@/test/database';
import { db, transaction } from './connection';
import { variants } from './schema/catalog';
import { returnStock, takeStock } from './stock';

useDatabase({ seed: true });

let first;
let second;
beforeEach(async () => {
  await transaction((tx) => tx.update(variants).set({ stock: 50 }));
  const rows = await db().select().from(variants).limit(2);
  [first, second] = rows.map(({ sku }) => sku).sort();
});

const units = (sku, quantity = 1) => ({ sku, quantity });

async function stockOf(sku) {
  return (await db().select().from(variants).where(eq(variants.sku, sku)))[0].stock;
}

test('the last unit can be taken, and what is returned is for sale again', async () => {
  expect(await takeStock([units(first, 50)])).toBeNull();
  expect(await stockOf(first)).toBe(0);
  await returnStock([units(first, 3)]);
  expect(await stockOf(first)).toBe(3);
});

test('when one line is short, it is named and nothing is taken', async () => {
  expect(await takeStock([units(first, 5), units(second, 51)])).toBe(second);
  expect([await stockOf(first), await stockOf(second)]).toEqual([50, 50]);
});

test('an unknown SKU is short, and so are two lines that together ask too much', async () => {
  expect(await takeStock([units('no-such-sku')])).toBe('no-such-sku');
  expect(await takeStock([units(first, 30), units(first, 30)])).toBe(first);
  expect(await stockOf(first)).toBe(50);
});

test('a crowd buys exactly what there is, though some of its orders roll back', async () => {
  const orders = Array.from({ length: 150 }, (_, index) =>
    transaction(async () => {
      const lines = [units(first), units(second)];
      const short = await takeStock(index % 2 ? lines : lines.toReversed());
      if (index % 5 === 0) throw new Error('rolled back');
      return short ? 'short' : 'sold';
    }).catch((error) => error.message),
  );
  const outcomes = await Promise.all(orders);
  const count = (outcome) => outcomes.filter((each) => each === outcome).length;
  expect([count('sold'), count('short'), count('rolled back')]).toEqual([50, 70, 30]);
  expect([await stockOf(first), await stockOf(second)]).toEqual([0, 0]);
});

test('stock that is not counted never runs out, and stays uncounted', async () => {
  await transaction((tx) => tx.update(variants).set({ stock: null }));
  expect(await takeStock([units(first, 999)])).toBeNull();
  await returnStock([units(first, 3)]);
  expect(await stockOf(first)).toBeNull();
});

test('what is sold past zero counts the units that are owed', async () => {
  await transaction((tx) => tx.update(variants).set({ backorder: true }));
  expect(await takeStock([units(first, 52)])).toBeNull();
  expect(await takeStock([units(first, 3)])).toBeNull();
  await returnStock([units(first, 1)]);
  expect(await stockOf(first)).toBe(-4);
});
