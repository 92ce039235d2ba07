import { now } from '@/lib/clock';
import { settings } from '@/lib/settings';
import { readPrice } from '../../../editing/typed-values';
import type { ProductSheet } from '../../product-sheet';
import { cellOf, has, type Row } from '../../rows';
import { isFlagged } from './cells';

/** What a simple product or a variation says of what is sold, in our columns. */
export function variantCells(sheet: ProductSheet, row: Row): Record<string, string> {
  const isVirtual = isFlagged(row, 'virtual');
  if (isFlagged(row, 'downloadable') && !isVirtual) {
    sheet.note(row, 'Both shipped and downloadable, so it is sold without the download');
  }
  return {
    sku: cellOf(row, 'sku'),
    ships: has(row, 'type') ? String(!isVirtual) : '',
    taxable: cellOf(row, 'taxable'),
    ...priceCells(sheet, row),
    ...stockCells(row),
  };
}

function priceCells(sheet: ProductSheet, row: Row): Record<string, string> {
  const [regular, sale] = [cellOf(row, 'price'), cellOf(row, 'sale_price')];
  if (!has(row, 'sale_price')) return { price: regular };
  if (!sale || !isOnSale(sheet, row)) return { price: regular, compare_at_price: '' };
  return { price: sale, compare_at_price: regular };
}

function isOnSale(sheet: ProductSheet, row: Row): boolean {
  const [regular, sale] = ['price', 'sale_price'].map((field) =>
    readPrice(cellOf(row, field), settings().currency, sheet.decimalMark),
  );
  if (regular?.ok && sale?.ok && sale.value >= regular.value) {
    sheet.note(row, 'Sale price left out, as it is no lower');
    return false;
  }

  const today = now().toISOString().slice(0, 10);
  const [starts, ends] = [cellOf(row, 'sale_starts'), cellOf(row, 'sale_ends')];
  const [first, last] = [starts || today, ends || today].map((date) => date.slice(0, 10));
  if (!first || !last || !/^(?:\d{4}-\d\d-\d\d){2}$/.test(first + last)) {
    sheet.note(row, 'Sale price left out, as its dates cannot be read', `${starts} – ${ends}`);
    return false;
  }
  const isRunning = first <= today && today <= last;
  if (!isRunning) sheet.note(row, 'Sale price left out, as the sale is over or yet to start');
  else if (ends) sheet.note(row, 'The sale will not end by itself', last);
  return isRunning;
}

/** Where WooCommerce keeps no count, it says only whether there is any: 1, 0 or `backorder`. */
function stockCells(row: Row): Record<string, string> {
  const stock = cellOf(row, 'stock').replace(/^parent$/, '');
  const [state, backorders] = [cellOf(row, 'in_stock'), cellOf(row, 'backorders')];
  if (stock) {
    const policy = backorders && (backorders === '0' ? 'counted' : 'backorder');
    return { stock, stock_policy: state === 'backorder' ? 'backorder' : policy };
  }
  if (state === '0') return { first_stock: '0', stock_policy: 'counted' };
  if (state === 'backorder') return { first_stock: '0', stock_policy: 'backorder' };
  return { stock_policy: state && 'uncounted' };
}
