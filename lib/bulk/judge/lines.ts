import type { RunRow } from '@/db/bulk';
import type { BillLine } from '@/db/schema/shapes/bill';
import type { Units } from '@/db/schema/shapes/order';
import { quantityIn } from '@/lib/books/balances';
import { sum } from '@/lib/money';
import { fold } from '../keys';
import { alreadyDone, type Rows } from './ruling';

/** A spreadsheet can change a SKU's case, and drop its leading zeros. */
export function findLine(lines: BillLine[], typed: string): BillLine | undefined {
  const plain = (sku: string) =>
    sku
      .normalize('NFKC')
      .toUpperCase()
      .replace(/^0+(?=\d+$)/, '');
  const exact = lines.find(({ sku }) => sku === typed);
  const alike = exact ? [exact] : lines.filter(({ sku }) => plain(sku) === plain(typed));
  return alike.length === 1 ? alike[0] : undefined;
}

/**
 * What the rows ask for beyond what `earlier` uploads of them did. A tracking number or reference
 * names one parcel or refund, so a higher quantity under it is a correction. Without either, only
 * the very same quantity is known again. `going` are the rows that ask for anything new.
 */
export function newUnits(
  rows: RunRow[],
  earlier: { units: Units[] }[],
  unitsOf: (row: RunRow) => Units,
) {
  const isNamed = rows.some((row) => fold(row.trackingNumber) || fold(row.reference));
  const named = [...groupBy(rows, (row) => unitsOf(row).sku)].map(([sku, some]) => {
    const asked = sum(some, (row) => unitsOf(row).quantity);
    const isRepeat = earlier.some((one) => quantityIn([one], sku) === asked);
    const done = isNamed ? quantityIn(earlier, sku) : isRepeat ? asked : 0;
    return { sku, rows: some, asked, quantity: Math.max(0, asked - done) };
  });
  const fresh = named.filter(({ quantity }) => quantity > 0);
  const [first, ...others] = rows.filter((row) => fresh.some((one) => one.rows.includes(row)));
  const going: Rows | undefined = first && [first, ...others];
  return { fresh, going, done: alreadyDone(rows.filter((row) => !going?.includes(row))) };
}

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string) {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export function counted(units: Units[]): string {
  const count = sum(units, ({ quantity }) => quantity);
  return `${count} ${count === 1 ? 'item' : 'items'}`;
}

/** The amounts that the rows give, added up, or null if none gives one. */
export function amountIn(rows: RunRow[]): number | null {
  return rows.some(({ amount }) => amount !== null) ? sum(rows, (row) => row.amount ?? 0) : null;
}
