import { and, asc, count, eq, inArray, lte, max, ne, sql } from 'drizzle-orm';
import type { Currency } from '@/lib/regions';
import { db, transaction } from './connection';
import { preparedRead, preparedWrite } from './prepared';
import { BATCH_SIZE, lookupText, only } from './rows';
import { cartLines } from './schema/carts';
import { prices, products, variants } from './schema/catalog';
import type { Units } from './schema/shapes/order';

/** What a line takes from the catalogue, apart from its price. */
const lineFacts = {
  slug: products.slug,
  title: products.title,
  kind: products.kind,
  ships: products.ships,
  images: products.images,
  downloadId: products.downloadId,
  taxClass: products.taxClass,
  options: variants.options,
};

export async function findLineFacts(sku: string) {
  const [facts] = await db()
    .select(lineFacts)
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .where(eq(variants.sku, sku));
  return facts;
}

const linesOfCart = preparedRead(
  (database, { cartId, currency }: { cartId: string; currency: Currency }) =>
    database
      .select({
        sku: cartLines.sku,
        quantity: cartLines.quantity,
        ...lineFacts,
        stock: variants.stock,
        backorder: variants.backorder,
        unitPrice: prices.amount,
      })
      .from(cartLines)
      .innerJoin(variants, eq(variants.sku, cartLines.sku))
      .innerJoin(products, eq(products.id, variants.productId))
      .innerJoin(prices, and(eq(prices.sku, variants.sku), eq(prices.currency, currency)))
      .where(and(eq(cartLines.cartId, cartId), eq(products.published, true)))
      .orderBy(asc(cartLines.addedAt), asc(cartLines.sku)),
);

/** A cart's lines, oldest first, less those that are no longer for sale. */
export function findCartLines(cartId: string, currency: Currency) {
  return linesOfCart({ cartId, currency });
}

type CartLine = typeof cartLines.$inferInsert;

const otherLines = preparedRead((database, { cartId, sku }: { cartId: string; sku: string }) =>
  database
    .select({ lines: count(), lastAddedAt: max(cartLines.addedAt) })
    .from(cartLines)
    .where(and(eq(cartLines.cartId, cartId), ne(cartLines.sku, sku))),
);

export async function countOtherCartLines(cartId: string, sku: string) {
  return only(await otherLines({ cartId, sku }));
}

const raiseLine = preparedWrite((tx, { most, ...line }: CartLine & { most: number }) => {
  const raised = sql`${cartLines.quantity} + ${line.quantity}`;
  return tx
    .insert(cartLines)
    .values(line)
    .onConflictDoUpdate({
      target: [cartLines.cartId, cartLines.sku],
      set: { quantity: raised },
      setWhere: lte(raised, most),
    })
    .returning({ sku: cartLines.sku });
});

/** Adds to a line, unless that would take it past `most`. Says whether it did. */
export async function raiseCartLine(line: CartLine, most: number): Promise<boolean> {
  return line.quantity <= most && (await raiseLine({ ...line, most })).length > 0;
}

export async function updateCartLine(cartId: string, { sku, quantity }: Units): Promise<void> {
  await transaction((tx) => tx.update(cartLines).set({ quantity }).where(isLine(cartId, sku)));
}

export async function deleteCartLine(cartId: string, sku: string): Promise<void> {
  await transaction((tx) => tx.delete(cartLines).where(isLine(cartId, sku)));
}

const lowerLine = preparedWrite((tx, { cartId, sku, quantity }: Omit<CartLine, 'addedAt'>) =>
  tx
    .update(cartLines)
    .set({ quantity: sql`${cartLines.quantity} - ${quantity}` })
    .where(and(eq(cartLines.cartId, cartId), eq(cartLines.sku, sku))),
);

const dropEmptyLines = preparedWrite((tx, { cartId }: { cartId: string }) =>
  tx.delete(cartLines).where(and(eq(cartLines.cartId, cartId), lte(cartLines.quantity, 0))),
);

/** Takes out what was ordered, and leaves whatever the buyer has added since. */
export async function deductFromCart(cartId: string, units: readonly Units[]): Promise<void> {
  await transaction(async () => {
    for (const { sku, quantity } of units) await lowerLine({ cartId, sku, quantity });
    await dropEmptyLines({ cartId });
  });
}

/** Deletes a batch of the carts to which nothing has been added since then. Counts the lines. */
export async function deleteCartsIdleSince(time: Date): Promise<number> {
  const deleted = await transaction((tx) => {
    const idle = tx
      .select({ id: cartLines.cartId })
      .from(cartLines)
      .groupBy(cartLines.cartId)
      .having(lte(max(cartLines.addedAt), time.getTime()))
      .limit(BATCH_SIZE);
    return tx.delete(cartLines).where(inArray(cartLines.cartId, idle)).returning();
  });
  return deleted.length;
}

function isLine(cartId: string, sku: string) {
  return and(eq(cartLines.cartId, cartId), eq(cartLines.sku, lookupText(sku)));
}
