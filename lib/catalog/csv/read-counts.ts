import type { ProductDraft } from '@/db/product-drafts';
import type { ProductSheet } from './product-sheet';
import { withoutDefaultOption } from './read-options';
import { choiceIn, matchVariants } from './read-skus';
import { readStockOf } from './read-stock';
import { cellOf, type Row } from './rows';

/** An inventory sets the stock of variants that the shop has. It adds none, and renames none. */
export function readCounts(sheet: ProductSheet, given: Row[], saved: ProductDraft) {
  const rows = withoutDefaultOption(given);
  const matches = matchVariants(sheet, rows, saved);
  for (const row of rows.filter((each) => !matches.has(each))) {
    const name = [cellOf(row, 'title'), choiceIn(sheet, row), cellOf(row, 'sku')];
    sheet.note(row, 'Skipped, as the shop has no such variant', name.filter(Boolean).join(', '));
  }
  if (matches.size === 0) return undefined;

  const rowsOf = new Map([...matches].map(([row, variant]) => [variant, row]));
  const variants = saved.variants.map((variant) => {
    const row = rowsOf.get(variant);
    return row ? { ...variant, ...readStockOf(sheet, row, variant) } : variant;
  });
  return { ...saved, variants };
}
