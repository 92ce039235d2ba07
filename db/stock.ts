import { and, eq, gte, isNull, or, sql, type SQL } from 'drizzle-orm';
import { transaction } from './connection';
import { preparedWrite } from './prepared';
import { variants } from './schema/catalog';
import type { Units } from './schema/shapes/order';

/** The variants of which so many can be bought. */
export function canSupply(quantity: number): SQL | undefined {
  return or(isNull(variants.stock), eq(variants.backorder, true), gte(variants.stock, quantity));
}

// Stock that is not counted is null, and stays so whatever is taken or returned.
const takeUnits = preparedWrite((tx, { sku, quantity }: { sku: string; quantity: number }) =>
  tx
    .update(variants)
    .set({ stock: sql`${variants.stock} - ${quantity}` })
    .where(and(eq(variants.sku, sku), canSupply(quantity)))
    .returning({ sku: variants.sku }),
);

/** Takes all of the units or none. Gives the SKU that was short, if one was. */
export async function takeStock(wanted: readonly Units[]): Promise<string | null> {
  return transaction(async () => {
    const taken: Units[] = [];
    for (const { sku, quantity } of inLockOrder(wanted)) {
      if ((await takeUnits({ sku, quantity })).length === 0) {
        await returnStock(taken);
        return sku;
      }
      taken.push({ sku, quantity });
    }
    return null;
  });
}

export async function returnStock(returned: readonly Units[]): Promise<void> {
  await transaction(async (tx) => {
    for (const { sku, quantity } of inLockOrder(returned)) {
      await tx
        .update(variants)
        .set({ stock: sql`${variants.stock} + ${quantity}` })
        .where(eq(variants.sku, sku));
    }
  });
}

// Two orders that lock the same rows in the same order cannot deadlock.
function inLockOrder(units: readonly Units[]): Units[] {
  return units.toSorted((a, b) => (a.sku < b.sku ? -1 : 1));
}
