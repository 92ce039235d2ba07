import type { NewRunRow } from '@/db/bulk';
import { bulkActions, type BulkAction } from '@/db/schema/shapes/kinds';
import { headingKey } from '@/lib/csv/read';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { readTypedAmount } from '@/lib/typed-amount';
import { limits } from '../request';
import type { Column } from './columns';

/** Undefined where the file has no such column. */
export type Cells = Partial<Record<Column, string>>;

type Fields = Pick<
  NewRunRow,
  'sku' | 'quantity' | 'amount' | 'carrier' | 'trackingNumber' | 'reference'
>;

const actionWords: Record<BulkAction, string[]> = {
  ship: ['ship', 'shipped'],
  track: ['track', 'tracking'],
  refund: ['refund', 'refunded'],
  cancel: ['cancel', 'cancelled', 'canceled'],
  close: ['close', 'closed'],
};

const textNames = {
  orderNumber: 'order number',
  sku: 'SKU',
  carrier: 'carrier',
  trackingNumber: 'tracking number',
  reference: 'reference',
};

export function readAction(cell = '', fallback?: BulkAction): BulkAction | undefined {
  if (!cell) return fallback;
  const word = headingKey(cell);
  return bulkActions.find((one) => actionWords[one].includes(word));
}

export function readOrderNumber(cell = ''): string {
  return cell
    .normalize('NFKC')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/^#|[\s\p{C}]/gu, '')
    .toUpperCase()
    .slice(0, limits.orderNumber);
}

/** Whether a row is about some of the order's goods, and not about the whole order or an amount. */
export function namesLines({ sku, quantity, amount }: Cells, action?: BulkAction): boolean {
  if (action === 'ship') return Boolean(sku || quantity);
  return action === 'refund' && Boolean(sku) && (!amount || Boolean(readQuantity(quantity)));
}

export function readRow(cells: Cells, action?: BulkAction): Result<{ fields: Fields }> {
  if (!cells.orderNumber) return refuse('The row has no order number.');
  if (!action) {
    const word = cells.action?.slice(0, 40);
    const cause = word ? `"${word}" is not an action.` : 'The row has no action.';
    return refuse(`${cause} Write ship, track, refund, cancel or close.`);
  }
  for (const column of ['orderNumber', 'sku', 'carrier', 'trackingNumber', 'reference'] as const) {
    if ((cells[column] ?? '').length <= limits[column]) continue;
    return refuse(`The ${textNames[column]} is longer than ${limits[column]} characters.`);
  }
  if (action === 'cancel' || action === 'close') return { ok: true, fields: {} };

  const parcel = { carrier: cells.carrier || null, trackingNumber: cells.trackingNumber || null };
  if (action === 'track') {
    return parcel.trackingNumber
      ? { ok: true, fields: parcel }
      : refuse('The row has no tracking number.');
  }

  const typed = cells.amount ? readTypedAmount(cells.amount, settings().currency) : undefined;
  if (typed && !typed.ok) return typed;
  const amount = typed?.amount;
  const reference = cells.reference || null;

  if (namesLines(cells, action)) {
    const quantity = readQuantity(cells.quantity);
    if (Number.isNaN(quantity)) {
      const cell = cells.quantity?.slice(0, 40);
      return refuse(`"${cell}" is not a quantity. Write a whole number, as in 2 or 1000.`);
    }
    if (action === 'refund' && quantity === null) {
      return refuse('A refund needs a quantity or an amount.');
    }
    const line = { sku: cells.sku || null, quantity, amount, reference };
    return { ok: true, fields: action === 'ship' ? { ...line, ...parcel } : line };
  }
  if (action === 'ship') return { ok: true, fields: { amount, ...parcel } };
  if (!amount)
    return refuse('A refund needs an amount of more than zero, or a SKU and a quantity.');
  return { ok: true, fields: { amount, reference } };
}

/** Null without a column, 0 for a blank, and NaN for the rest, such as the ambiguous `1.000`. */
function readQuantity(cell: string | undefined): number | null {
  if (cell === undefined) return null;
  const plain = cell.replace(/[０-９]/g, (digit) => digit.normalize('NFKC'));
  return Number(/^(\d{1,6})(?:[.,]00?)?$/.exec(plain || '0')?.[1]);
}

function refuse(message: string) {
  return fail('invalid', 'invalid-row', message);
}
