import { setImmediate } from 'node:timers/promises';
import { eq, inArray, max, notExists, sql, type SQL } from 'drizzle-orm';
import { now } from '@/lib/clock';
import { randomId } from '@/lib/ids';
import { currencies } from '@/lib/regions';
import { db, transaction } from './connection';
import type { Database } from './driver';
import { keywordsOf, listingsOf } from './listings';
import type { ProductDraft } from './product-drafts';
import { inBatches, only } from './rows';
import { catalog, categories, listings, prices, products, variants } from './schema/catalog';

/** A transaction in which edits take turns, so that what the work reads stays true until it ends. */
export async function editCatalog<T>(work: (tx: Database) => Promise<T>): Promise<T> {
  return transaction(async (tx) => {
    // Writing the row locks it.
    await tx
      .insert(catalog)
      .values({ id: 1, version: '' })
      .onConflictDoUpdate({ target: catalog.id, set: { id: 1 } });
    return work(tx);
  });
}

/** Creates or replaces whole products. New ones go to the end of the shop's order. */
export async function saveProducts(drafts: readonly ProductDraft[]): Promise<void> {
  await editCatalog(async (tx) => {
    await saveCategories(tx, drafts);
    for (const batch of inBatches(drafts)) {
      const positions = await saveProductRows(tx, batch);
      await saveVariants(tx, batch);
      await savePrices(tx, batch);
      await saveListings(tx, batch, positions);
      // SQLite never waits, so a long import has to make way for the shop's visitors.
      await setImmediate();
    }
    await finishEdit(tx);
  });
}

/** Gives how many there were. Old orders keep their own copies of what was bought. */
export async function deleteProducts(ids: string[]): Promise<number> {
  return editCatalog(async (tx) => {
    const deleted = await tx
      .delete(products)
      .where(inArray(products.id, ids))
      .returning({ id: products.id });
    await finishEdit(tx);
    return deleted.length;
  });
}

/** Drops the categories that the edit has emptied, and retires every cached page. */
async function finishEdit(tx: Database): Promise<void> {
  const members = tx.select().from(products).where(eq(products.category, categories.slug));
  await tx.delete(categories).where(notExists(members));
  await tx.update(catalog).set({ version: randomId(12) });
}

async function saveCategories(tx: Database, drafts: readonly ProductDraft[]): Promise<void> {
  const names = new Map(drafts.flatMap(({ category: c }) => (c ? [[c.slug, c.name]] : [])));
  const first = await nextPosition(categories);
  const rows = [...names].map(([slug, name], index) => ({ slug, name, position: first + index }));
  for (const batch of inBatches(rows)) {
    await tx
      .insert(categories)
      .values(batch)
      .onConflictDoUpdate({ target: categories.slug, set: incoming('name') });
  }
}

/** Gives each product's position, by its id. */
async function saveProductRows(tx: Database, drafts: ProductDraft[]): Promise<Map<string, number>> {
  const first = await nextPosition(products);
  const rows = drafts.map((draft, index) => ({
    ...draft,
    category: draft.category?.slug ?? null,
    position: first + index,
    createdAt: now(),
    keywords: keywordsOf(draft),
    revision: draft.revision + 1,
  }));
  const set = {
    ...incoming('slug', 'kind', 'ships', 'title', 'description', 'category', 'options'),
    ...incoming('images', 'downloadId', 'taxClass', 'published', 'featured'),
    ...incoming('vendor', 'tags', 'keywords'),
    revision: sql`${products.revision} + 1`,
  };
  const saved = await tx
    .insert(products)
    .values(rows)
    .onConflictDoUpdate({ target: products.id, set })
    .returning({ id: products.id, position: products.position });
  return new Map(saved.map(({ id, position }) => [id, position]));
}

async function saveVariants(tx: Database, drafts: ProductDraft[]): Promise<void> {
  const saved = await tx
    .select({ sku: variants.sku, stock: variants.stock })
    .from(variants)
    .where(inArray(variants.productId, idsOf(drafts)));
  const leftOver = new Map(saved.map(({ sku, stock }) => [sku, stock]));

  // Stock is written as a change, so that what orders took during the edit stays taken.
  const rows = drafts.flatMap((draft) =>
    draft.variants.map((variant, position) => {
      const stockNow = leftOver.get(variant.sku) ?? null;
      leftOver.delete(variant.sku);
      const before = stockNow === null ? 0 : (variant.stockBefore ?? stockNow);
      const stock = variant.stock === null ? null : variant.stock - before;
      return { ...variant, productId: draft.id, position, stock };
    }),
  );
  const changed = sql`coalesce(${variants.stock}, 0) + excluded.stock`;
  const set = {
    ...incoming('position', 'options', 'backorder', 'interval', 'trialDays'),
    stock: sql`case when ${changed} < 0 and not excluded.backorder then 0 else ${changed} end`,
  };
  for (const batch of inBatches(rows)) {
    await tx.insert(variants).values(batch).onConflictDoUpdate({ target: variants.sku, set });
  }
  for (const batch of inBatches([...leftOver.keys()])) {
    await tx.delete(variants).where(inArray(variants.sku, batch));
  }
}

async function savePrices(tx: Database, drafts: ProductDraft[]): Promise<void> {
  const skus = tx
    .select({ sku: variants.sku })
    .from(variants)
    .where(inArray(variants.productId, idsOf(drafts)));
  await tx.delete(prices).where(inArray(prices.sku, skus));

  const rows = drafts
    .flatMap((draft) => draft.variants)
    .flatMap((variant) =>
      currencies.flatMap((currency) => {
        const price = variant.prices[currency];
        return price ? { sku: variant.sku, currency, ...price } : [];
      }),
    );
  for (const batch of inBatches(rows)) await tx.insert(prices).values(batch);
}

async function saveListings(
  tx: Database,
  drafts: ProductDraft[],
  positions: Map<string, number>,
): Promise<void> {
  await tx.delete(listings).where(inArray(listings.productId, idsOf(drafts)));
  const rows = drafts.flatMap((draft) => listingsOf(draft, positions.get(draft.id) ?? 0));
  for (const batch of inBatches(rows)) await tx.insert(listings).values(batch);
}

async function nextPosition(table: typeof products | typeof categories): Promise<number> {
  const { last } = only(
    await db()
      .select({ last: max(table.position) })
      .from(table),
  );
  return (last ?? 0) + 1;
}

function idsOf(drafts: ProductDraft[]): string[] {
  return drafts.map(({ id }) => id);
}

/** Has an upsert take these fields from the row that it could not insert. */
function incoming(...fields: string[]): Record<string, SQL> {
  const columnOf = (field: string) => field.replace(/[A-Z]/g, '_$&').toLowerCase();
  return Object.fromEntries(
    fields.map((field) => [field, sql`excluded.${sql.identifier(columnOf(field))}`]),
  );
}
