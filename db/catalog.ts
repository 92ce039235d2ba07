import { and, asc, count, eq, inArray } from 'drizzle-orm';
import type { Currency, Region } from '@/lib/regions';
import { db } from './connection';
import { preparedRead } from './prepared';
import { lookupText } from './rows';
import { catalog, categories, listings, prices, products, variants } from './schema/catalog';

const versions = preparedRead((database) =>
  database.select({ version: catalog.version }).from(catalog),
);

export async function readCatalogVersion(): Promise<string> {
  return (await versions({}))[0]?.version ?? '';
}

/** The id and slug of every product for sale. */
export async function findProductSlugs(region: Region) {
  return db()
    .select({ id: products.id, slug: products.slug })
    .from(products)
    .innerJoin(listings, and(eq(listings.productId, products.id), eq(listings.region, region)))
    .orderBy(asc(products.position));
}

/** The categories that have something for sale, and how much. */
export async function findCategoriesForSale(region: Region) {
  return db()
    .select({ slug: categories.slug, name: categories.name, size: count() })
    .from(listings)
    .innerJoin(categories, eq(categories.slug, listings.category))
    .where(eq(listings.region, region))
    .groupBy(categories.slug)
    .orderBy(asc(categories.position));
}

export async function findVariantsForSale(productIds: string[], currency: Currency) {
  return db()
    .select({
      productId: variants.productId,
      sku: variants.sku,
      options: variants.options,
      stock: variants.stock,
      backorder: variants.backorder,
      interval: variants.interval,
      trialDays: variants.trialDays,
      price: prices.amount,
      compareAt: prices.compareAt,
    })
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .innerJoin(prices, and(eq(prices.sku, variants.sku), eq(prices.currency, currency)))
    .where(
      and(inArray(variants.productId, productIds.map(lookupText)), eq(products.published, true)),
    )
    .orderBy(asc(variants.position));
}

/** The variants for sale of the product that has this one. */
export async function findPlanVariants(sku: string, currency: Currency) {
  const [own] = await db().select().from(variants).where(eq(variants.sku, sku));
  return own ? findVariantsForSale([own.productId], currency) : [];
}

const stockForSale = preparedRead(
  (database, { sku, currency }: { sku: string; currency: Currency }) =>
    database
      .select({ stock: variants.stock, backorder: variants.backorder })
      .from(variants)
      .innerJoin(products, eq(products.id, variants.productId))
      .innerJoin(prices, and(eq(prices.sku, variants.sku), eq(prices.currency, currency)))
      .where(and(eq(variants.sku, sku), eq(products.published, true))),
);

/** The stock of a variant, or null if it is not for sale. */
export async function findStockForSale(sku: string, currency: Currency) {
  const [row] = await stockForSale({ sku: lookupText(sku), currency });
  return row ?? null;
}
