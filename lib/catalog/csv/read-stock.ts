import type { VariantDraft } from '@/db/product-drafts';
import { limits } from '../editing/limits';
import { readInventory, readStock } from '../editing/typed-values';
import { inventoryOf } from '../stock';
import type { ProductSheet } from './product-sheet';
import { cellOf, type Row } from './rows';

type Stock = Pick<VariantDraft, 'stock' | 'backorder'>;

const UNCOUNTED = { stock: null, backorder: false };

/** A variant's count, and whether it is sold past zero. `saved` is absent for a new variant. */
export function readStockOf(sheet: ProductSheet, row: Row, saved?: Stock): Stock {
  const count = sheet.value([row], 'stock', (typed) => readStock(typed, sheet.decimalMark));
  const policy = sheet.value([row], 'stock_policy', readInventory);
  const backorder = policy ? policy === 'backorder' : (saved?.backorder ?? false);

  if (saved && count === undefined && (sheet.isForeign || policy !== 'uncounted')) {
    const kept = { stock: saved.stock, backorder: saved.backorder };
    const isCounted = saved.stock !== null && policy !== 'uncounted';
    const stock =
      isCounted && (backorder || (saved.stock ?? 0) >= 0) ? { ...kept, backorder } : kept;
    const isSaidToBeOut = cellOf(row, 'first_stock') === '0' && (stock.stock ?? 0) > 0;
    if (isSaidToBeOut || (policy && policy !== inventoryOf(stock))) {
      sheet.note(row, 'The file gives no count, so the stock stays as it is');
    }
    return stock;
  }
  if (policy === 'uncounted') {
    if (count) sheet.note(row, 'Stock is not tracked, so the count in the file is left out');
    return UNCOUNTED;
  }
  if (count === undefined) return firstStock(sheet, row, backorder);
  if (saved?.stock === null) sheet.note(row, 'Stock was not counted, and now is');
  if (!saved && count === 0 && !backorder) sheet.note(row, 'No stock, so shown as sold out');
  return { stock: sheet.isForeign ? fitCount(sheet, row, count, backorder) : count, backorder };
}

/** For a new variant of which the file gives no count. Shopify's has none for several locations. */
function firstStock(sheet: ProductSheet, row: Row, backorder: boolean): Stock {
  if (backorder) sheet.note(row, 'The file gives no count, so it is sold past zero from 0');
  else if (sheet.isForeign && !cellOf(row, 'first_stock') && !cellOf(row, 'stock')) {
    sheet.note(
      row,
      'The file gives no count, so stock is not counted until you import or enter one',
    );
    return UNCOUNTED;
  } else sheet.note(row, 'No stock, so shown as sold out');
  return { stock: 0, backorder };
}

function fitCount(sheet: ProductSheet, row: Row, count: number, backorder: boolean): number {
  const stock = Math.min(Math.max(count, backorder ? -limits.stock : 0), limits.stock);
  if (count > stock) sheet.note(row, `Stock is lowered to the most, ${limits.stock}`, `${count}`);
  else if (count < 0) {
    const fate = backorder ? 'is kept, as it is sold past zero' : 'becomes 0';
    sheet.note(row, `Negative stock ${fate}`, `${count}`);
  }
  return stock;
}
