import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { downloadNames } from '@/db/catalog-files';
import {
  allCategories,
  findDraftsBySlug,
  findSkuOwners,
  type ProductDraft,
} from '@/db/product-drafts';
import { inBatches } from '@/db/rows';
import type { Row } from '@/lib/csv/read';
import { inLanguage } from '@/lib/localized';
import { settings } from '@/lib/settings';
import { blankProduct } from '../editing/product-rules';
import { toSlug } from '../editing/typed-values';
import type { ProductSheet } from './product-sheet';
import { readProduct, type Known, type ProductRows } from './read-product';
import { skuIn } from './read-variant';

export interface Change {
  before: ProductDraft | undefined;
  after: ProductDraft;
}

/** Works out what the rows would change, and writes nothing. The sheet collects the problems. */
export async function planImport(sheet: ProductSheet, rows: Row[]) {
  const known = await readKnown();
  const products = [...groupByProduct(sheet, rows, known)];
  const changes: Change[] = [];

  for (const batch of inBatches(products)) {
    const drafts = await findDraftsBySlug(batch.map(([slug]) => slug));
    const saved = new Map(drafts.map((draft) => [draft.slug, draft]));
    for (const [slug, productRows] of batch) {
      const before = saved.get(slug);
      const after = readProduct(sheet, productRows, before ?? { ...blankProduct(), slug }, known);
      if (!isDeepStrictEqual(before, after)) changes.push({ before, after });
    }
    await setImmediate();
  }

  return { changes, unchanged: products.length - changes.length };
}

async function readKnown(): Promise<Known> {
  const categories = (await allCategories()).flatMap((category) =>
    [category.slug, ...Object.values(category.name)].map(
      (name) => [toSlug(name), category] as const,
    ),
  );
  return {
    categories: new Map(categories),
    skuOwners: await findSkuOwners(),
    downloads: await downloadNames(),
  };
}

/** A row belongs to the product with its handle, or else with its SKU, or else with its title. */
function groupByProduct(sheet: ProductSheet, rows: Row[], { skuOwners }: Known) {
  const products = new Map<string, ProductRows>();
  for (const row of rows) {
    const slug =
      toSlug(sheet.cell([row], 'handle')) ||
      skuOwners.get(skuIn(sheet, row)) ||
      toSlug(inLanguage(sheet.text([row], 'title'), settings().language));
    const siblings = products.get(slug);
    if (siblings) siblings.push(row);
    else if (slug) products.set(slug, [row]);
    else sheet.report(row, 'title', 'The row needs a title, a handle or a SKU that the shop has.');
  }
  return products;
}
