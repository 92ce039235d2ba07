import type { ProductDraft, VariantDraft } from '@/db/product-drafts';
import { limits } from '../editing/limits';
import { blankVariant } from '../editing/product-rules';
import { readCount, readInterval } from '../editing/typed-values';
import { priceColumns } from './columns';
import type { Known } from './known';
import type { ProductSheet } from './product-sheet';
import { readOptions } from './read-options';
import { readPrices } from './read-prices';
import { choiceIn, readSkus } from './read-skus';
import { readStockOf } from './read-stock';
import { cellOf, type Row } from './rows';

const variantColumns = ['sku', 'stock', ...priceColumns];

/** Lays the rows over the product's variants. Gives the row that each came from, by its place. */
export function addVariants(sheet: ProductSheet, rows: Row[], product: ProductDraft, known: Known) {
  const variants = [...product.variants];
  const places = new Map(variants.map(({ sku }, place) => [sku, place]));
  const variantRows = new Map<number, Row>();

  for (const [row, sku] of readSkus(sheet, variantRowsIn(sheet, rows), product, known)) {
    const place = places.get(sku) ?? variants.length;
    if (sheet.isForeign && place >= limits.variants) {
      const message = `Skipped, as a product has ${limits.variants} variants at most`;
      sheet.note(row, message, choiceIn(sheet, row));
      continue;
    }
    const earlier = variantRows.get(place);
    const owner = known.skuOwners.get(sku) ?? product.slug;
    if (earlier) sheet.report(row, 'sku', `${sku} is in row ${earlier.number} as well.`);
    if (owner !== product.slug) {
      sheet.report(row, 'sku', `${sku} belongs to another product, ${owner}.`);
    }
    variants[place] = readVariant(sheet, row, sku, product.variants[place]);
    places.set(sku, place);
    variantRows.set(place, row);
    known.skuOwners.set(sku, owner);
  }
  product.variants = variants;
  return variantRows;
}

/** A row may also hold nothing but a further image, or a change to the product. */
export function isVariantRow(sheet: ProductSheet, row: Row): boolean {
  const isSaid = [...variantColumns, 'is_variant'].some((column) => cellOf(row, column));
  return isSaid || choiceIn(sheet, row) !== '';
}

/** Some programs repeat a variant on the rows of its further images. */
function variantRowsIn(sheet: ProductSheet, rows: Row[]): Row[] {
  const firsts = new Map<string, Row>();
  return rows.filter((row) => {
    if (!isVariantRow(sheet, row)) return false;
    const choice = choiceIn(sheet, row);
    const first = firsts.get(choice);
    if (!first) firsts.set(choice, row);
    if (!first || !sheet.isForeign) return true;

    const addsNothing = (column: string) =>
      ['', cellOf(first, column)].includes(cellOf(row, column));
    if (!variantColumns.every(addsNothing)) return true;
    sheet.note(row, 'The row repeats a variant, which is read once');
    return false;
  });
}

function readVariant(
  sheet: ProductSheet,
  row: Row,
  sku: string,
  saved?: VariantDraft,
): VariantDraft {
  const base = saved ?? blankVariant();
  const count = (typed: string) => readCount(typed, sheet.decimalMark);
  return {
    ...base,
    sku,
    options: readOptions(sheet, [row], 'value', base.options),
    ...readStockOf(sheet, row, saved),
    interval: sheet.value([row], 'interval', readInterval) ?? base.interval,
    trialDays: sheet.value([row], 'trial_days', count) ?? base.trialDays,
    prices: readPrices(sheet, row, base.prices),
  };
}
