import { and, eq, gte, sql } from 'drizzle-orm';
import { transaction } from './connection';
import { variants } from './schema/catalog';

export interface Units {
  sku: string;
  quantity: number;
}

/** Takes all of the units or none. Gives the SKU that was short, if one was. */
export async function takeStock(wanted: readonly Units[]): Promise<string | null> {
  return transaction(async (tx) => {
    const taken: Units[] = [];
    for (const units of inLockOrder(wanted)) {
      const rows = await tx
        .update(variants)
        .set({ stock: sql`${variants.stock} - ${units.quantity}` })
        .where(and(eq(variants.sku, units.sku), gte(variants.stock, units.quantity)))
        .returning({ sku: variants.sku });
      if (rows.length === 0) {
        await returnStock(taken);
        return units.sku;
      }
      taken.push(units);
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
