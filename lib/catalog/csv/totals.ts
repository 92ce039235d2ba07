import { sum } from '@/lib/money';
import { settings } from '@/lib/settings';
import { readPrice, readStock, toSlug } from '../editing/typed-values';
import type { Known } from './known';
import type { ProductSheet } from './product-sheet';
import { cellOf, type Row } from './rows';

const WORD =
  '(?:(?:grand|sub)-?)?totals?|sum|(?:gesamt|zwischen)?summe|(?:ins)?gesamt|[合小総]計|総合計';
const LABEL = new RegExp(`^(?:${WORD})(?:-(?:\\d+|items?|products?|stock|units|value|artikel))*$`);
const STARTS_AS_LABEL = new RegExp(`^(?:${WORD})`);

/** Leaves out the rows in which a spreadsheet adds up those above. */
export function withoutTotals(sheet: ProductSheet, rows: Row[], known: Known): Row[] {
  const handles = new Set(known.skuOwners.values());
  return rows.filter((row, place) => {
    const [name, other] = ['title', 'sku', 'handle'].map((f) => cellOf(row, f)).filter(Boolean);
    if (!name || cellOf(row, 'option1_value') || cellOf(row, 'image')) return true;
    const slug = toSlug(name);
    // A product that is really called Total has a SKU or a handle as well, or is in the shop.
    if (other && !(LABEL.test(slug) && [slug, `${place}`].includes(toSlug(other)))) return true;
    // That cell may also repeat the label, or count the rows. Then the sums decide.
    if (other && !addsUp(sheet, rows.slice(0, place), row)) return true;
    if (known.skuOwners.has(name) || handles.has(slug)) return true;

    const isLast = place === rows.length - 1;
    const above = isLast ? rows.slice(0, -1) : [];
    const standsOut =
      STARTS_AS_LABEL.test(slug) ||
      (!cellOf(row, 'sku') && above.every((each) => cellOf(each, 'sku')));
    if (!LABEL.test(slug) && !(standsOut && addsUp(sheet, above, row))) return true;
    sheet.note(row, 'Skipped, as it is a row of totals', name);
    return false;
  });
}

function addsUp(sheet: ProductSheet, above: Row[], row: Row): boolean {
  const amountIn = (each: Row, field: string) => {
    const [typed, mark] = [cellOf(each, field), sheet.decimalMark];
    const read =
      field === 'price' ? readPrice(typed, settings().currency, mark) : readStock(typed, mark);
    return read.ok ? read.value : 0;
  };
  const fields = ['price', 'stock'].filter((field) => amountIn(row, field) > 0);
  const isSum = (field: string) =>
    amountIn(row, field) === sum(above, (each) => amountIn(each, field));
  return above.length > 1 && fields.length > 0 && fields.every(isSum);
}
