import { and, asc, count, eq, inArray, like, type SQL } from 'drizzle-orm';
import type { Localized } from '@/lib/localized';
import type { Currency } from '@/lib/regions';
import { toSearchText } from '@/lib/search-text';
import { db } from './connection';
import { inBatches, only } from './rows';
import { categories, prices, products, variants } from './schema/catalog';

type ProductRow = Omit<typeof products.$inferSelect, 'position' | 'createdAt' | 'keywords'>;
type VariantRow = typeof variants.$inferSelect;

export interface Category {
  slug: string;
  name: Localized;
}

export interface VariantDraft extends Omit<VariantRow, 'productId' | 'position'> {
  prices: Partial<Record<Currency, { amount: number; compareAt: number | null }>>;
  /** The stock that its editor started from. Absent for a new variant. */
  stockBefore?: number | null;
}

/** A whole product, in every language and currency: what is edited, imported and exported. */
export interface ProductDraft extends Omit<ProductRow, 'category'> {
  category: Category | null;
  variants: VariantDraft[];
}

export async function findDraft(id: string): Promise<ProductDraft | undefined> {
  const [draft] = await findDraftsById([id]);
  return draft;
}

async function findDraftsById(ids: string[]): Promise<ProductDraft[]> {
  return readDrafts(inArray(products.id, ids));
}

export async function findDraftsBySlug(slugs: string[]): Promise<ProductDraft[]> {
  const drafts: ProductDraft[] = [];
  for (const batch of inBatches(slugs)) {
    drafts.push(...(await readDrafts(inArray(products.slug, batch))));
  }
  return drafts;
}

/** Every product in the shop's order, read a batch at a time. */
export async function* allDrafts(): AsyncGenerator<ProductDraft> {
  const all = await db().select({ id: products.id }).from(products).orderBy(asc(products.position));
  for (const batch of inBatches(all)) yield* await findDraftsById(batch.map(({ id }) => id));
}

export async function countDrafts(query: string): Promise<number> {
  const rows = await db().select({ total: count() }).from(products).where(matching(query));
  return only(rows).total;
}

export async function searchDrafts(query: string, offset: number, limit: number) {
  const page = await db()
    .select({ id: products.id })
    .from(products)
    .where(matching(query))
    .orderBy(asc(products.position))
    .limit(limit)
    .offset(offset);
  return findDraftsById(page.map(({ id }) => id));
}

function matching(query: string): SQL | undefined {
  const words = toSearchText(query).split(' ').filter(Boolean);
  return and(...words.map((word) => like(products.keywords, `%${word}%`)));
}

/** The slug of each SKU's product: for these SKUs, or for all that the shop has. */
export async function findSkuOwners(skus?: string[]): Promise<Map<string, string>> {
  const rows = await db()
    .select({ sku: variants.sku, slug: products.slug })
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .where(skus && inArray(variants.sku, skus));
  return new Map(rows.map(({ sku, slug }) => [sku, slug]));
}

export async function allCategories(): Promise<Category[]> {
  const { slug, name, position } = categories;
  return db().select({ slug, name }).from(categories).orderBy(asc(position));
}

async function readDrafts(condition: SQL): Promise<ProductDraft[]> {
  const rows = await db()
    .select({ product: products, category: { slug: categories.slug, name: categories.name } })
    .from(products)
    .leftJoin(categories, eq(categories.slug, products.category))
    .where(condition)
    .orderBy(asc(products.position));
  const variantsOf = await readVariants(rows.map(({ product }) => product.id));
  return rows.map((row) => {
    const { position, createdAt, keywords, ...product } = row.product;
    return { ...product, category: row.category, variants: variantsOf.get(product.id) ?? [] };
  });
}

async function readVariants(productIds: string[]): Promise<Map<string, VariantDraft[]>> {
  const rows = await db()
    .select({ variant: variants, price: prices })
    .from(variants)
    .leftJoin(prices, eq(prices.sku, variants.sku))
    .where(inArray(variants.productId, productIds))
    .orderBy(asc(variants.position));

  const variantsOf = new Map(productIds.map((id): [string, VariantDraft[]] => [id, []]));
  for (const { variant, price } of rows) {
    const { productId, position, ...own } = variant;
    const siblings = variantsOf.get(productId) ?? [];
    if (siblings.at(-1)?.sku !== own.sku) {
      siblings.push({ ...own, stockBefore: own.stock, prices: {} });
    }
    const draft = siblings.at(-1);
    if (draft && price) {
      draft.prices[price.currency] = { amount: price.amount, compareAt: price.compareAt };
    }
  }
  return variantsOf;
}
