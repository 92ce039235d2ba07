import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { deductFromCart } from '@/db/carts';
import { saveProducts } from '@/db/catalog-edits';
import { findDraft } from '@/db/product-drafts';
import { returnStock, takeStock } from '@/db/stock';
import { listProducts } from '@/lib/catalog/products';
import { DAY, setClockOffset } from '@/lib/clock';
import { randomId } from '@/lib/ids';
import { changeSettings, useDatabase } from '@/test/database';
import { en } from '@/test/words';
import { addToCart, deleteAbandonedCarts, getCart, setQuantity } from './cart';
import { MAX_LINES } from './lines';

useDatabase({ seed: true });

let cart: string;
beforeEach(() => {
  cart = randomId();
});

async function quantities() {
  const { lines } = await getCart(cart);
  return Object.fromEntries(lines.map(({ sku, quantity }) => [sku, quantity]));
}

it('keeps lines in the order of their coming, even within one millisecond', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const skus = ['MUG-EVERYDAY', 'GUIDE-POUR-OVER'];
  for (const sku of skus) await addToCart(cart, sku, 1);
  expect(Object.keys(await quantities())).toEqual(skus);
});

it('shows a line in the language and currency of the region', async () => {
  await addToCart(cart, 'MUG-EVERYDAY', 2);
  expect((await getCart(cart)).lines).toMatchObject([
    { title: 'Everyday Mug', variantTitle: null, quantity: 2, unitPrice: 2400 },
  ]);

  onTestFinished(changeSettings({ AMAZON_PAY_REGION: 'jp' }));
  expect((await getCart(cart)).lines).toMatchObject([
    { title: expect.stringContaining('マグ'), unitPrice: 3300 },
  ]);
});

it.each([
  ['NO-SUCH-SKU', 1, 'unknown-sku'],
  ['MUG\0', 1, 'unknown-sku'],
  ['BOWL-INDIGO', 1, 'out-of-stock'],
  ['VASE-BUD', 4, 'out-of-stock'],
  ['KETTLE', 0, 'invalid-quantity'],
  ['KETTLE', -1, 'invalid-quantity'],
  ['KETTLE', 1.5, 'invalid-quantity'],
  ['KETTLE', NaN, 'invalid-quantity'],
  ['KETTLE', 1000, 'invalid-quantity'],
])('refuses %j × %d as %s', async (sku, quantity, code) => {
  expect(await addToCart(cart, sku, quantity)).toMatchObject({ ok: false, code });
  expect(await quantities()).toEqual({});
});

it('never holds more than the stock, however many add at once', async () => {
  const results = await Promise.all([1, 2, 3, 4, 5].map(() => addToCart(cart, 'VASE-BUD', 1)));
  expect(results.filter(({ ok }) => ok)).toHaveLength(3);
  expect(await quantities()).toEqual({ 'VASE-BUD': 3 });
});

it('lets a line be lowered, but not raised, once others have bought the stock', async () => {
  await addToCart(cart, 'VASE-BUD', 3);
  await takeStock([{ sku: 'VASE-BUD', quantity: 2 }]);
  onTestFinished(() => returnStock([{ sku: 'VASE-BUD', quantity: 2 }]));

  expect(await setQuantity(cart, 'VASE-BUD', 2)).toEqual({ ok: true });
  expect(await setQuantity(cart, 'VASE-BUD', 3)).toMatchObject({
    message: en('cart.problems.out-of-stock', { stock: 1 }),
  });
});

it('keeps what was added after the order was placed', async () => {
  await addToCart(cart, 'MUG-EVERYDAY', 3);
  await addToCart(cart, 'KETTLE', 1);
  await addToCart(cart, 'PRESS', 1);
  await deductFromCart(cart, [
    { sku: 'MUG-EVERYDAY', quantity: 2 },
    { sku: 'KETTLE', quantity: 2 },
  ]);
  expect(await quantities()).toEqual({ 'MUG-EVERYDAY': 1, PRESS: 1 });
});

it('leaves out a product that is no longer published', async () => {
  await addToCart(cart, 'CANISTER', 1);
  await saveProducts([{ ...(await findDraft('demo-coffee-canister'))!, published: false }]);
  expect(await quantities()).toEqual({});
  expect(await addToCart(cart, 'CANISTER', 1)).toMatchObject({ code: 'unknown-sku' });
});

it('takes more of what it holds, but nothing new, when it is full', async () => {
  const grinder = (await findDraft('demo-hand-grinder'))!;
  const skus = Array.from({ length: MAX_LINES }, (_, index) => `PART-${index}`);
  const variants = skus.map((sku) => ({ ...grinder.variants[0]!, sku }));
  await saveProducts([{ ...grinder, variants }]);
  for (const sku of skus) await addToCart(cart, sku, 1);

  expect(await addToCart(cart, 'KETTLE', 1)).toMatchObject({ code: 'cart-full' });
  expect(await addToCart(cart, 'PART-0', 1)).toEqual({ ok: true });
});

it('deletes a cart that was abandoned, and keeps the old lines of one in use', async () => {
  onTestFinished(() => setClockOffset(0));
  await addToCart('abandoned', 'KETTLE', 1);
  await addToCart(cart, 'KETTLE', 1);
  setClockOffset(366 * DAY);
  await addToCart(cart, 'PRESS', 1);

  await deleteAbandonedCarts();
  expect((await getCart('abandoned')).lines).toEqual([]);
  expect(await quantities()).toEqual({ KETTLE: 1, PRESS: 1 });
});

it.each([
  ['is not counted', { stock: null, backorder: false }],
  ['is sold past zero', { stock: -1, backorder: true }],
])('takes any quantity of what %s, and lists it as in stock', async (_, stock) => {
  const product = await findDraft('demo-hand-grinder');
  const [variant] = product.variants;
  await saveProducts([{ ...product, variants: [{ ...variant, ...stock }] }]);

  expect(await addToCart(cart, variant.sku, 500)).toEqual({ ok: true });
  expect(await setQuantity(cart, variant.sku, 999)).toEqual({ ok: true });
  expect(await addToCart(cart, variant.sku, 1)).toMatchObject({ code: 'invalid-quantity' });
  expect((await getCart(cart)).lines).toMatchObject([{ quantity: 999, stock: null }]);
  expect(await listProducts({ id: product.id, inStock: true }, { limit: 1 })).toHaveLength(1);
});
