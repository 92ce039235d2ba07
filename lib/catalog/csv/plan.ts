import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { findDraftsBySlug, type ProductDraft } from '@/db/product-drafts';
import { inBatches } from '@/db/rows';
import { inLanguage } from '@/lib/localized';
import { settings } from '@/lib/settings';
import { blankProduct } from '../editing/product-rules';
import { toSlug } from '../editing/typed-values';
import { priceColumns } from './columns';
import type { Format } from './formats/format';
import { readKnown, type Known } from './known';
import type { ProductSheet } from './product-sheet';
import { readCounts } from './read-counts';
import { readProduct } from './read-product';
import { skuIn } from './read-skus';
import { isVariantRow } from './read-variants';
import { cellOf, groupRows, type ProductRows, type Row } from './rows';
import { withoutTotals } from './totals';

export interface Change {
  before: ProductDraft | undefined;
  after: ProductDraft;
}

/** Works out what the rows would change, and writes nothing. The sheet collects the problems. */
export async function planImport(sheet: ProductSheet, format: Format, given: Row[]) {
  const known = await readKnown();
  const listed = withoutTotals(sheet, given, known);
  const rows = format.translate?.(sheet, listed, known) ?? listed;
  const isInventory = sheet.source === 'shopify-inventory';
  const isForeignCatalog = sheet.isForeign && !isInventory;
  const hasTitles = rows.some((row) => cellOf(row, 'title'));
  const changes: Change[] = [];
  let unchanged = 0;

  for (const batch of inBatches([...groupByProduct(sheet, rows, known)])) {
    const drafts = await findDraftsBySlug(batch.map(([slug]) => slug));
    const saved = new Map(drafts.map((draft) => [draft.slug, draft]));
    for (const [slug, productRows] of batch) {
      const before = saved.get(slug);
      if (!before && isForeignCatalog && skipsAsUnfinished(sheet, productRows, hasTitles)) continue;
      const base = before ?? { ...blankProduct(), slug };
      const after = isInventory
        ? readCounts(sheet, productRows, base)
        : readProduct(sheet, productRows, base, known);
      if (after && isDeepStrictEqual(before, after)) unchanged++;
      else if (after) changes.push({ before, after });
    }
    await setImmediate();
  }

  const [first] = given;
  if (first && lacksPrices(rows, changes)) {
    const message = `No prices were found, so the new products could not be sold. Head their column "price", or publish none of them.`;
    sheet.report(first, 'price', message);
  }
  if (first && isInventory && changes.length + unchanged === 0) {
    sheet.report(
      first,
      'sku',
      'No count is of a variant that the shop has. Import the products first.',
    );
  }
  return { changes, unchanged };
}

/** Another shop's abandoned draft. In a file without any titles, a column is missing instead. */
function skipsAsUnfinished(sheet: ProductSheet, rows: ProductRows, hasTitles: boolean): boolean {
  const title = inLanguage(sheet.text(rows, 'title'), settings().language);
  if (!hasTitles || (title && rows.some((row) => isVariantRow(sheet, row)))) return false;
  sheet.note(rows[0], `Skipped, as the file gives it no ${title ? 'variant' : 'title'}`, title);
  return true;
}

function lacksPrices(rows: Row[], changes: Change[]): boolean {
  const hasPrice = (row: Row) => priceColumns.some((column) => cellOf(row, column));
  return changes.some(({ before, after }) => !before && after.published) && !rows.some(hasPrice);
}

/** A row belongs to the product with its handle, or else with its SKU, or else with its title. */
function groupByProduct(sheet: ProductSheet, rows: Row[], { skuOwners }: Known) {
  const products = groupRows(
    rows,
    (row) =>
      toSlug(cellOf(row, 'handle')) ||
      skuOwners.get(skuIn(sheet, row)) ||
      toSlug(inLanguage(sheet.text([row], 'title'), settings().language)),
  );
  for (const row of products.get('') ?? []) {
    sheet.report(row, 'title', 'The row needs a title, a handle or a SKU that the shop has.');
  }
  products.delete('');
  return products;
}
