import { and, asc, count, desc, eq, exists, gte, inArray, lt, sql } from 'drizzle-orm';
import { regions, type Region } from '@/lib/regions';
import { db } from './connection';
import { lookupText, only } from './rows';
import { listings, prices, products, variants, type ProductKind } from './schema/catalog';
import { canSupply } from './stock';

const orders = {
  featured: [asc(listings.rank)],
  newest: [desc(products.createdAt), asc(products.position)],
  'price-asc': [asc(listings.price), asc(products.position)],
  'price-desc': [desc(listings.price), asc(products.position)],
  name: [asc(listings.sortTitle), asc(products.position)],
};

export type Sort = keyof typeof orders;

export interface ListingFilter {
  ids?: string[];
  category?: string;
  kind?: ProductKind;
  ships?: true;
  priceFrom?: number;
  priceBelow?: number;
  inStock?: boolean;
}

export async function findListedProducts(
  region: Region,
  filter: ListingFilter,
  { sort, limit, offset }: { sort: Sort; limit: number; offset: number },
) {
  const rows = await db()
    .select({ product: products })
    .from(listings)
    .innerJoin(products, eq(products.id, listings.productId))
    .where(matches(region, filter))
    .orderBy(...orders[sort])
    .limit(limit)
    .offset(offset);
  return rows.map(({ product }) => product);
}

export async function findListedIds(region: Region, filter: ListingFilter, sort: Sort) {
  const rows = await db()
    .select({ id: listings.productId })
    .from(listings)
    .innerJoin(products, eq(products.id, listings.productId))
    .where(matches(region, filter))
    .orderBy(...orders[sort]);
  return rows.map(({ id }) => id);
}

export async function findListedPrices(region: Region, category?: string): Promise<number[]> {
  const rows = await db()
    .select({ price: listings.price })
    .from(listings)
    .where(matches(region, { category }));
  return rows.map(({ price }) => price);
}

export async function countListedProducts(region: Region, filter: ListingFilter): Promise<number> {
  const rows = await db().select({ total: count() }).from(listings).where(matches(region, filter));
  return only(rows).total;
}

function matches(region: Region, filter: ListingFilter) {
  const { ids, category, kind, ships, priceFrom, priceBelow, inStock } = filter;
  return and(
    // Given the bare column, SQLite would walk the whole region in order to save sorting a few ids.
    ids ? eq(sql`${listings.region} || ''`, region) : eq(listings.region, region),
    ids && inArray(listings.productId, ids.map(lookupText)),
    category === undefined ? undefined : eq(listings.category, lookupText(category)),
    kind && eq(listings.kind, kind),
    ships &&
      inArray(
        listings.productId,
        db().select({ id: products.id }).from(products).where(eq(products.ships, true)),
      ),
    priceFrom ? gte(listings.price, priceFrom) : undefined,
    priceBelow ? lt(listings.price, priceBelow) : undefined,
    inStock ? hasStock(region) : undefined,
  );
}

function hasStock(region: Region) {
  const isPriced = and(eq(prices.sku, variants.sku), eq(prices.currency, regions[region].currency));
  return exists(
    db()
      .select({ sku: variants.sku })
      .from(variants)
      .innerJoin(prices, isPriced)
      .where(and(eq(variants.productId, listings.productId), canSupply(1))),
  );
}
