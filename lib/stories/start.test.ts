import { eq, ne } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { transaction } from '@/db/connection';
import { products, variants } from '@/db/schema/catalog';
import { getCart } from '@/lib/cart/cart';
import { changeSettings, useDatabase } from '@/test/database';
import { buyerWith, succeeded } from '@/test/orders';
import { en } from '@/test/words';
import { findStory } from './list';
import { fillCart } from './start';

useDatabase({ seed: true });

/** Begins a story with a cart that holds a mug. */
async function begin(id: string) {
  const { cartId } = await buyerWith({ 'MUG-EVERYDAY': 1 });
  const result = await fillCart(cartId, await findStory(id));
  return { ...result, lines: (await getCart(cartId)).lines };
}

test('a story replaces the cart with goods of its kind, of which there are enough', async () => {
  const { lines } = succeeded(await begin('split-shipment'));
  expect(lines).toMatchObject([{ kind: 'physical', quantity: 2 }]);
  expect((await begin('subscription')).lines).toMatchObject([{ kind: 'subscription' }]);

  const [{ sku }] = lines;
  await transaction((tx) => tx.update(variants).set({ stock: 1 }).where(eq(variants.sku, sku)));
  expect(succeeded(await begin('split-shipment')).lines[0].sku).not.toBe(sku);
});

test('a story that needs other settings gives the command, and leaves the cart alone', async () => {
  onTestFinished(changeSettings({ AMAZON_PAY_CAPTURE: 'immediate' }));
  expect(await begin('lost-reply')).toMatchObject({
    details: { command: 'AMAZON_PAY_CAPTURE=on-shipment npm start' },
    lines: [{ sku: 'MUG-EVERYDAY' }],
  });
});

test('a shop of downloads has the stories that those can tell, and says what the rest lack', async () => {
  await transaction((tx) =>
    tx.update(products).set({ published: false }).where(ne(products.kind, 'digital')),
  );
  const fill = async (id: string) => fillCart('cart', await findStory(id));
  succeeded(await fill('refund'));
  expect((await getCart('cart')).lines).toMatchObject([{ kind: 'digital' }]);
  for (const [id, kind] of [
    ['split-shipment', 'physical'],
    ['subscription', 'subscription'],
  ]) {
    expect(await fill(id)).toMatchObject({ message: en('stories.noGoods', { kind }) });
  }
});
