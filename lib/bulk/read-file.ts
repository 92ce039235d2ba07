import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { NewRunRow } from '@/db/bulk';
import { bulkActions, type BulkAction } from '@/db/schema/shapes/kinds';
import { encodings, type Encoding } from '@/lib/csv/decode';
import { headingKey, readCsv, type Row } from '@/lib/csv/read';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { readTypedAmount } from '@/lib/typed-amount';
import { FILE_TOO_LARGE, limits } from './request';

export const fileOptions = z.object({
  encoding: z.enum(encodings).optional(),
  /** For the rows that name none. */
  action: z.enum(bulkActions).optional(),
});
export type FileOptions = z.infer<typeof fileOptions>;

export type Draft = Omit<NewRunRow, 'runId'>;

const columns = {
  orderNumber: ['order number', 'order', 'order no', 'order id'],
  action: ['action'],
  amount: ['amount', 'refund amount'],
  carrier: ['carrier'],
  trackingNumber: ['tracking number', 'tracking', 'tracking no', 'tracking id'],
  reference: ['reference', 'refund reference'],
};
type Column = keyof typeof columns;
type Cells = (column: Column) => string;

const actionWords: Record<BulkAction, string[]> = {
  ship: ['ship', 'shipped'],
  refund: ['refund', 'refunded'],
  cancel: ['cancel', 'cancelled', 'canceled'],
  close: ['close', 'closed'],
};

/** Reads the warehouse's file. A row that makes no sense is refused, and stops no other. */
export function readWarehouseFile(
  bytes: Buffer,
  options: FileOptions,
): Result<{ encoding: Encoding; size: number; drafts: Iterable<Draft> }> {
  if (bytes.length > limits.bytes) return fail('too-large', 'too-large', FILE_TOO_LARGE);
  const spellings = Object.values(columns);
  const sheet = readCsv(bytes, {
    headings: [...spellings.flatMap((names) => names.slice(0, 1)), ...spellings.flat()],
    maxRows: limits.rows,
    encoding: options.encoding,
  });
  if (!sheet.ok) return sheet;

  const positions = new Map<string, number>();
  for (const [column, names] of Object.entries(columns)) {
    const keys = names.map(headingKey);
    const [heading, other] = sheet.headings.filter((one) => keys.includes(headingKey(one)));
    if (other) {
      const message = `The columns "${heading}" and "${other}" mean the same. Remove one of them.`;
      return fail('invalid', 'duplicate-column', message);
    }
    if (heading) positions.set(column, sheet.headings.indexOf(heading));
  }
  if (!positions.has('orderNumber')) {
    return fail('invalid', 'missing-column', 'The file needs a column "order number".');
  }
  if (!positions.has('action') && !options.action) {
    const message = 'The file has no column "action". Add one, or choose an action for all rows.';
    return fail('invalid', 'missing-action', message);
  }
  if (sheet.rows.length === 0) return fail('invalid', 'no-rows', 'The file has only its header.');

  const { encoding, rows } = sheet;
  return { ok: true, encoding, size: rows.length, drafts: draftsOf(rows, positions, options) };
}

function* draftsOf(rows: Row[], positions: Map<string, number>, options: FileOptions) {
  const keysOfOrder = new Map<string, string[]>();

  for (const { number, cells } of rows) {
    const cell: Cells = (column) => cells[positions.get(column) ?? -1] ?? '';
    const orderNumber = toOrderNumber(cell('orderNumber'));
    const word = headingKey(cell('action'));
    const action = cell('action')
      ? bulkActions.find((one) => actionWords[one].includes(word))
      : options.action;
    const earlier = keysOfOrder.get(orderNumber) ?? [];
    const read = readRow(cell, action, earlier.length);
    if (!read.ok) {
      const { message } = read;
      yield { number, orderNumber, action, key: '', state: 'refused', message } satisfies Draft;
      continue;
    }
    // Identical rows are told apart by counting them, which no order of the rows can change.
    const content = fingerprint({ orderNumber, action, ...read.fields });
    const key = `${content}-${earlier.filter((other) => other === content).length + 1}`;
    keysOfOrder.set(orderNumber, [...earlier, content]);
    yield { number, orderNumber, action, ...read.fields, key, state: 'unchecked' } satisfies Draft;
  }
}

type Fields = Pick<Draft, 'amount' | 'carrier' | 'trackingNumber' | 'reference'>;

function readRow(
  cell: Cells,
  action: BulkAction | undefined,
  earlierRows: number,
): Result<{ fields: Fields }> {
  const refuse = (message: string) => fail('invalid', 'invalid-row', message);
  if (!cell('orderNumber')) return refuse('The row has no order number.');
  if (!action) {
    const word = cell('action').slice(0, 40);
    const cause = word ? `"${word}" is not an action.` : 'The row has no action.';
    return refuse(`${cause} Write ship, refund, cancel or close.`);
  }
  for (const column of ['orderNumber', 'carrier', 'trackingNumber', 'reference'] as const) {
    if (cell(column).length <= limits[column]) continue;
    return refuse(`The ${columns[column][0]} is longer than ${limits[column]} characters.`);
  }
  if (earlierRows >= limits.rowsPerOrder) {
    return refuse(`A file can have at most ${limits.rowsPerOrder} rows for one order.`);
  }
  if (action === 'cancel' || action === 'close') return { ok: true, fields: {} };

  const typed = cell('amount') ? readTypedAmount(cell('amount'), settings().currency) : undefined;
  if (typed && !typed.ok) return typed;
  const amount = typed?.amount;
  if (action === 'ship') {
    const [carrier, trackingNumber] = [cell('carrier') || null, cell('trackingNumber') || null];
    return { ok: true, fields: { amount, carrier, trackingNumber } };
  }
  if (!amount) return refuse('A refund needs an amount of more than zero.');
  return { ok: true, fields: { amount, reference: cell('reference') || null } };
}

function toOrderNumber(typed: string): string {
  return typed
    .normalize('NFKC')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/^#|[\s\p{C}]/gu, '')
    .toUpperCase()
    .slice(0, limits.orderNumber);
}

/** Blind to what saving a file again can change: case, spacing, leading zeros, all beyond ASCII. */
function fingerprint(row: Fields & Pick<Draft, 'orderNumber' | 'action'>): string {
  const texts = [row.carrier, row.trackingNumber, row.reference].map((text) =>
    (text ?? '')
      .normalize('NFKC')
      .replace(/[^a-z0-9]/gi, '')
      .toLowerCase()
      .replace(/^0+(?=.)/, ''),
  );
  // A shipment's amount is only a check, so it is the same shipment with or without it.
  const amount = row.action === 'refund' ? row.amount : null;
  const content = JSON.stringify([row.orderNumber, row.action, amount, ...texts]);
  return createHash('sha256').update(content).digest('hex').slice(0, 24);
}
