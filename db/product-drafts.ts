import { asc, eq, inArray, type SQL } from 'drizzle-orm';
import type { Localized } from '@/lib/localized';
import type { Currency } from '@/lib/regions';
import { db } from './connection';
import { inBatches } from './rows';
import { categories, prices, products, variants } from './schema/catalog';

type ProductRow = typeof products.$inferSelect;
type VariantRow = typeof variants.$inferSelect;

export interface VariantDraft extends Omit<VariantRow, 'productId' | 'position'> {
  prices: Partial<Record<Currency, { amount: number; compareAt: number | null }>>;
  /** The stock that its editor started from. Absent for a new variant. */
  stockBefore?: number;
}

/** A whole product, in every language and currency: what is edited, imported and exported. */
export interface ProductDraft extends Omit<ProductRow, 'category' | 'position' | 'createdAt'> {
  category: { slug: string; name: Localized } | null;
  variants: VariantDraft[];
}

export async function findDraft(id: string): Promise<ProductDraft | undefined> {
  const [draft] = await findDraftsById([id]);
  return draft;
}

export async function findDraftsById(ids: string[]): Promise<ProductDraft[]> {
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

/** For each of these SKUs that is in use, the slug of its product. */
export async function findSkuOwners(skus: string[]): Promise<Map<string, string>> {
  const owners = new Map<string, string>();
  for (const batch of inBatches(skus)) {
    const rows = await db()
      .select({ sku: variants.sku, slug: products.slug })
      .from(variants)
      .innerJoin(products, eq(products.id, variants.productId))
      .where(inArray(variants.sku, batch));
    for (const { sku, slug } of rows) owners.set(sku, slug);
  }
  return owners;
}

export async function allCategories() {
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
  return rows.map(({ product: { position: _, createdAt: __, ...product }, category }) => ({
    ...product,
    category,
    variants: variantsOf.get(product.id) ?? [],
  }));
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
    const { productId, sku, options, stock, interval, trialDays } = variant;
    const siblings = variantsOf.get(productId) ?? [];
    if (siblings.at(-1)?.sku !== sku) {
      siblings.push({ sku, options, stock, stockBefore: stock, interval, trialDays, prices: {} });
    }
    const draft = siblings.at(-1);
    if (draft && price) {
      draft.prices[price.currency] = { amount: price.amount, compareAt: price.compareAt };
    }
  }
  return variantsOf;
}
