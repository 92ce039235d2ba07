import type { RunRow } from '@/db/bulk';
import type { Instruction } from '@/db/orders';
import type { Edit } from '@/lib/orders/change';
import type { OrderRecord } from '@/lib/orders/order-record';
import { whyNot } from '@/lib/orders/rules';

/** The rows that share a key: one about a whole order, or those of one parcel or refund. */
export type Rows = [RunRow, ...RunRow[]];

type Request = Pick<Instruction, 'kind' | 'key' | 'request' | 'amount' | 'units'> &
  Partial<Pick<Instruction, 'shares' | 'carrier' | 'trackingNumber' | 'note'>>;

/** Rows are carried out by recording a request, or else by an edit. */
export type Ready = { state: 'ready'; rows: Rows; message: string; amount: number | null } & (
  { request: Request; edit?: undefined } | { edit: Edit; request?: undefined }
);

export type Ruling = Ready | { state: 'skipped' | 'refused'; rows: RunRow[]; message: string };

export function refused(rows: RunRow[], message: string): Ruling {
  return { state: 'refused', rows, message };
}

/** Goods leave together or not at all, so one row's fault stops the others. */
export function refusedFor(row: RunRow, rows: RunRow[], message: string): Ruling[] {
  const others = rows.filter((other) => other !== row);
  const what = row.action === 'ship' ? 'parcel' : 'refund';
  return [
    refused([row], message),
    refused(others, `Row ${row.number} of the same ${what} has a problem.`),
  ];
}

export function alreadyDone(rows: RunRow[]): Ruling {
  const { action, sku, trackingNumber } = rows[0] ?? {};
  const hint =
    action === 'refund'
      ? ' To refund the same again, give the row a new number in a column "reference".'
      : action === 'ship' && sku && !trackingNumber
        ? ' To ship the same again, give the row a tracking number or a new "reference".'
        : '';
  return { state: 'skipped', rows, message: `Already carried out.${hint}` };
}

const ROUNDED = /^\d([.,]\d+)?E\+\d+$/i;
/** Dates and decimals. Saved again in another spelling, such a row would pass for a new one. */
const REWRITTEN = /^\d{1,4}([-./]\d{1,2}[-./]\d{1,4})$|^\d+[.,]\d+$/;

/** What can stop rows of any action. Only refunds and parcels `canFollow` others of their kind. */
export function obstacle(rows: Rows, record: OrderRecord, ahead: Ready[], canFollow = false) {
  const [{ action, trackingNumber, reference }] = rows;
  // A parcel with a tracking number is not known by its reference.
  const name = trackingNumber ?? reference ?? '';
  if (ROUNDED.test(name)) {
    return refused(
      rows,
      `A spreadsheet has rounded a number to ${name}. Format its column as text.`,
    );
  }
  const isAlike = ({ rows: [row] }: Ready) =>
    row.action === action && (action === 'refund' || Boolean(row.sku ?? row.quantity));
  const other = ahead.find((earlier) => !canFollow || !isAlike(earlier))?.rows[0];
  if (other) {
    const message = `Row ${other.number} is about the same order. Send this one when that is done.`;
    return refused(rows, message);
  }
  const reason = action && whyNot(action, record);
  if (reason) return refused(rows, reason);
  if (trackingNumber || !REWRITTEN.test(name)) return null;
  const message = `A spreadsheet would rewrite the reference ${name}. Put a letter in front of it.`;
  return refused(rows, message);
}

/** What each row is to show. The first speaks for all of a parcel or refund, and has its amount. */
export function verdictsOf(ruling: Ruling): [RunRow, Partial<RunRow>][] {
  const { state, message } = ruling;
  if (state !== 'ready') return ruling.rows.map((row) => [row, { state, message }]);
  const [first, ...others] = ruling.rows;
  const along = { state, message: `Goes with row ${first.number}.`, amount: null };
  return [
    [first, { state, message, amount: ruling.amount }],
    ...others.map((row): [RunRow, Partial<RunRow>] => [row, along]),
  ];
}
