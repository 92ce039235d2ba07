import type { NewRunRow } from '@/db/bulk';
import type { BulkAction } from '@/db/schema/shapes/kinds';
import type { Row } from '@/lib/csv/read';
import { fingerprint, keyOfLines } from '../keys';
import { limits } from '../request';
import type { Places } from './columns';
import { namesLines, readAction, readOrderNumber, readRow, type Cells } from './read-row';

export type Draft = Omit<NewRunRow, 'runId'>;

export function cellsOf({ cells }: Row, places: Places): Cells {
  return Object.fromEntries(
    Object.entries(places).map(([column, { index }]) => [column, cells[index] ?? '']),
  );
}

/** The file's rows, each with its keys. One that makes no sense stops only its own parcel. */
export function* draftsOf(rows: Row[], places: Places, fallback?: BulkAction): Generator<Draft> {
  const [countRow, countKey, countFormerKey] = [counter(), counter(), counter()];
  const listedBySku = new Set<string>();
  for (const cells of places.sku ? rows.map((row) => cellsOf(row, places)) : []) {
    const isListed = cells.sku && readAction(cells.action, fallback) === 'ship';
    if (isListed) listedBySku.add(readOrderNumber(cells.orderNumber));
  }

  function draftOf({ refundQuantity, ...cells }: Cells): Omit<Draft, 'number'> {
    const orderNumber = readOrderNumber(cells.orderNumber);
    const action = readAction(cells.action, fallback);
    if (action === 'refund') cells.quantity = refundQuantity ?? cells.quantity;
    const row = { orderNumber, action, key: '' };
    const read = readRow(cells, action);
    const hasLines = namesLines(cells, action) && orderNumber !== '';
    // The results can be uploaded too, and there a faulty line must not stand for its whole order.
    const faulty = hasLines ? { sku: cells.sku?.slice(0, limits.sku) || null, quantity: 0 } : {};
    const fields = read.ok ? read.fields : faulty;
    const formerKey = formerKeyOf(cells, row);

    if (!read.ok && !hasLines) return { ...row, state: 'refused', message: read.message };
    const isUnfilled = listedBySku.has(orderNumber) || (!places.sku && places.quantity);
    const isBlank = hasLines ? fields.quantity === 0 : action === 'ship' && isUnfilled;
    if (read.ok && isBlank) {
      const message = `${action === 'ship' ? 'Ships' : 'Refunds'} nothing: its quantity is blank or 0.`;
      return { ...row, ...fields, quantity: 0, state: 'skipped', message };
    }
    if (countRow(orderNumber) > limits.rowsPerOrder) {
      const message = `A file can have at most ${limits.rowsPerOrder} rows for one order.`;
      return { ...row, ...fields, state: 'refused', message };
    }

    const draft = { ...row, ...fields, formerKey, state: 'unchecked' } as const;
    if (action === 'track') return { ...draft, key: action };
    if (!hasLines) return { ...draft, key: numbered(fingerprint(draft), countKey) };
    const trackingNumber = action === 'ship' ? cells.trackingNumber : null;
    const key = keyOfLines({ ...row, trackingNumber, reference: cells.reference });
    // A fault stays on its row until the check, which then stops the rest of the parcel too.
    return { ...draft, key, message: read.ok ? '' : read.message };
  }

  /** The first release saw no SKU or quantity, and knew fewer headings. */
  function formerKeyOf(
    cells: Cells,
    row: { orderNumber: string; action?: BulkAction },
  ): string | null {
    const { orderNumber, amount, reference } = cells;
    const known = (column: 'carrier' | 'trackingNumber') =>
      places[column]?.rank === 0 ? cells[column] : undefined;
    const parcel = { carrier: known('carrier'), trackingNumber: known('trackingNumber') };
    const read = readRow({ orderNumber, amount, reference, ...parcel }, row.action);
    if (!read.ok) return null;
    const content = fingerprint({ ...row, ...read.fields });
    // Of a shipment's rows it carried out the first, and for the whole order.
    return row.action === 'ship' ? `${content}-1` : numbered(content, countFormerKey);
  }

  for (const row of rows) yield { number: row.number, ...draftOf(cellsOf(row, places)) };
}

/** Identical rows are told apart by counting them, which no order of the rows can change. */
function numbered(content: string, count: (name: string) => number): string {
  return `${content}-${count(content)}`;
}

function counter() {
  const counts = new Map<string, number>();
  return (name: string): number => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count;
  };
}
