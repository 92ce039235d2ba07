import type { RunRow } from '@/db/bulk';
import type { Instruction } from '@/db/orders';
import type { Units } from '@/db/schema/shapes/order';
import { refundable } from '@/lib/books/refunds';
import { fill } from '@/lib/books/shares';
import { money } from '@/lib/orders/checks';
import { unitsOf, type OrderRecord } from '@/lib/orders/order-record';
import { workOutRefund } from '@/lib/orders/refund-request';
import { carriedOut, nextTry } from '../keys';
import { amountIn, counted, findLine, newUnits } from './lines';
import { alreadyDone, obstacle, refused, refusedFor } from './ruling';
import type { Ready, Rows, Ruling } from './ruling';

export function judgeRefund(rows: Rows, record: OrderRecord, ahead: Ready[]): Ruling[] {
  const tries = carriedOut(rows[0].key, record);
  if (!rows[0].sku)
    return [tries.length > 0 ? alreadyDone(rows) : refundOf(rows, [], record, ahead)];

  const lineOf = (row: RunRow) => findLine(record.order.bill.lines, row.sku ?? '');
  const stray = rows.find((row) => !lineOf(row));
  if (stray) return refusedFor(stray, rows, `The order has no ${stray.sku}.`);

  const { fresh, going, done } = newUnits(rows, tries.map(linesOf), (row) => ({
    sku: lineOf(row)?.sku ?? '',
    quantity: row.quantity ?? 0,
  }));
  if (!going) return [done];

  // An amount, typed or from the preview, is for all that the rows name and not for a rest.
  const isRest =
    fresh.some(({ quantity, asked }) => quantity < asked) ||
    (going[0].state === 'ready' && done.rows.length > 0);
  const message = 'A part of this refund has been made. Give the rest a reference of its own.';
  return [done, isRest ? refused(going, message) : refundOf(going, unitsOf(fresh), record, ahead)];
}

function refundOf(rows: Rows, lines: Units[], stored: OrderRecord, ahead: Ready[]): Ruling {
  const stopped = obstacle(rows, stored, ahead, true);
  if (stopped) return stopped;
  const record = withRequests(stored, ahead);
  const left = refundable(record);

  const ofLines = lines.length > 0 ? workOutRefund(record, { lines }) : null;
  if (ofLines && !ofLines.ok) return refused(rows, ofLines.message);
  const amount = amountIn(rows) || (ofLines?.amount ?? left);
  if (amount > left || (!ofLines && left === 0)) {
    return refused(rows, `At most ${money(record, left)} can be refunded.`);
  }
  if (hasUnaskedRefund(record, amount)) {
    const message = `${money(record, amount)} has been refunded already, but not from this shop's records. Check it on the order's page.`;
    return refused(rows, message);
  }

  const further = ahead.length > 0 || record.payment.refunds.length > 0 ? 'a further ' : '';
  const worth = ofLines?.amount === amount ? '' : ` worth ${money(record, ofLines?.amount ?? 0)}`;
  const goods = ofLines ? ` for ${counted(lines)}${worth}` : '';
  const [{ key, reference: note }] = rows;
  return {
    state: 'ready',
    rows,
    amount,
    message: `Refunds ${further}${money(record, amount)}${goods}.`,
    request: {
      kind: 'refund',
      key: nextTry(key, stored),
      request: JSON.stringify({ action: 'refund', lines, amount, note }),
      ...{ amount, note, units: [], shares: ofLines && fill(ofLines.shares ?? [], amount) },
    },
  };
}

function linesOf({ request }: Instruction): { units: Units[] } {
  // Written by `refundOf`, since no other request has such a key.
  return { units: (JSON.parse(request) as { lines: Units[] }).lines };
}

/** The order as it will be once the rows ahead have reserved their money and their units. */
function withRequests(record: OrderRecord, ahead: Ready[]): OrderRecord {
  const blank = { extra: 0, response: null, carrier: null, trackingNumber: null, note: null };
  const { id: orderId, placedAt: createdAt } = record.order;
  const planned = ahead.flatMap(({ request }, index): Instruction[] => {
    const row = { id: -1 - index, orderId, createdAt, state: 'waiting', shares: null } as const;
    return request ? [{ ...blank, ...row, ...request }] : [];
  });
  return { ...record, instructions: [...record.instructions, ...planned] };
}

/** One made in Seller Central, or one that a restored backup has forgotten, may be this very row. */
function hasUnaskedRefund({ payment }: OrderRecord, amount: number): boolean {
  const made = payment.refunds.filter((one) => one.amount === amount && one.state !== 'declined');
  const asked = payment.operations.filter(
    ({ call, purpose }) => purpose && call.kind === 'refund' && call.amount === amount,
  );
  return made.length > asked.length;
}
