import { createHash } from 'node:crypto';
import type { NewRunRow } from '@/db/bulk';
import type { Instruction } from '@/db/orders';
import type { OrderRecord } from '@/lib/orders/order-record';

// How a row is known again in another copy of its file. Keys are stored, so none may ever change.

type Content = Pick<
  NewRunRow,
  'orderNumber' | 'action' | 'amount' | 'carrier' | 'trackingNumber' | 'reference'
>;

/** Blind to what saving a file again can change: case, spacing, leading zeros, all beyond ASCII. */
export function fold(text: string | null | undefined): string {
  return (text ?? '')
    .normalize('NFKC')
    .replace(/[^a-z0-9]/gi, '')
    .toLowerCase()
    .replace(/^0+(?=.)/, '');
}

/** What a row about a whole order is known by. */
export function fingerprint(row: Content): string {
  const texts = [row.carrier, row.trackingNumber, row.reference].map(fold);
  // A shipment's amount is only a check, so it is the same shipment with or without it.
  return hash([row.orderNumber, row.action, row.action === 'refund' ? row.amount : null, ...texts]);
}

/** The key that the rows of one parcel share, or the rows that name the lines of one refund. */
export function keyOfLines({ orderNumber, action, trackingNumber, reference }: Content): string {
  const name = fold(trackingNumber) ? [fold(trackingNumber)] : ['', fold(reference)];
  return `lines ${hash([orderNumber, action, ...name])}`;
}

export function isOfLines({ key }: Instruction): boolean {
  return key.startsWith('bulk lines ');
}

/** Each try has an idempotency key of its own. */
export function nextTry(key: string, record: OrderRecord): string {
  return `${stem(key)}${triesOf(key, record).length + 1}`;
}

/** A try that failed leaves its key free for another, unless it had refunded a part by then. */
export function carriedOut(key: string | null, record: OrderRecord): Instruction[] {
  const movedMoney = ({ id }: Instruction) =>
    record.payment.operations.some(({ purpose, state }) => purpose === `${id}` && state === 'done');
  return key ? triesOf(key, record).filter((one) => one.state !== 'failed' || movedMoney(one)) : [];
}

function triesOf(key: string, { instructions }: OrderRecord): Instruction[] {
  return instructions.filter((one) => one.key.startsWith(stem(key)));
}

function stem(key: string): string {
  return `bulk ${key} try `;
}

function hash(content: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 24);
}
