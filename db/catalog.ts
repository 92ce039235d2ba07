import { and, eq } from 'drizzle-orm';
import type { Currency } from '@/lib/regions';
import { db } from './connection';
import { catalog, prices, products, variants } from './schema/catalog';

export async function readCatalogVersion(): Promise<string> {
  const [row] = await db().select({ version: catalog.version }).from(catalog);
  return row?.version ?? '';
}

/** The stock of a variant, or null if it is not for sale. */
export async function findStockForSale(sku: string, currency: Currency): Promise<number | null> {
  const [row] = await db()
    .select({ stock: variants.stock })
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .innerJoin(prices, and(eq(prices.sku, variants.sku), eq(prices.currency, currency)))
    .where(and(eq(variants.sku, sku), eq(products.published, true)));
  return row?.stock ?? null;
}
