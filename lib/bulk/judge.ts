import type { RunRow } from '@/db/bulk';
import type { Instruction } from '@/db/orders';
import { refundable } from '@/lib/books/refunds';
import { formatMoney, sum } from '@/lib/money';
import { cancel, close, refund, ship } from '@/lib/orders/actions';
import type { Edit } from '@/lib/orders/change';
import { unshippedLines, valueOf, type OrderFile } from '@/lib/orders/order-file';
import { captureFor, refundOnEnding, whyNot } from '@/lib/orders/rules';
import { settings } from '@/lib/settings';

// What a row would do to its order. It is asked for the preview, and again under the order's lock.

export type Verdict = Pick<RunRow, 'message'> &
  ({ state: 'ready'; amount: number | null } | { state: 'skipped' | 'refused' });

const ROUNDED = /^\d([.,]\d+)?E\+\d+$/i;
/** Dates and decimals. Saved again in another spelling, such a row would pass for a new one. */
const REWRITTEN = /^\d{1,4}([-./]\d{1,2}[-./]\d{1,4})$|^\d+[.,]\d+$/;
const endStatus = { ship: 'shipped', cancel: 'canceled', close: 'closed' } as const;

/** `ahead` is the order's rows that come before this one, and are ready but not yet started. */
export function judge(row: RunRow, file: OrderFile, ahead: RunRow[] = []): Verdict {
  const { action } = row;
  const { status } = file.order.stage;
  if (!action) return refused(row.message);
  if (isCarriedOut(row, file) || (action !== 'refund' && status === endStatus[action])) {
    return { state: 'skipped', message: alreadyMessage(row) };
  }

  const rounded = [row.trackingNumber, row.reference].find((text) => ROUNDED.test(text ?? ''));
  if (rounded) {
    return refused(`A spreadsheet has rounded a number to ${rounded}. Format its column as text.`);
  }
  const [other] = ahead.filter((earlier) => earlier.action !== 'refund' || action !== 'refund');
  if (other) {
    return refused(`Row ${other.number} is about the same order. Send this one when that is done.`);
  }
  const reason = whyNot(action, file);
  if (reason) return refused(reason);

  if (action === 'ship') return judgeShipment(row, file);
  if (action === 'refund') return judgeRefund(row, file, ahead);
  const back = refundOnEnding(file);
  const what = action === 'cancel' ? 'Cancels the order' : 'Calls off what has not been shipped';
  return ready(back || null, back ? `${what}, and refunds ${money(back)}.` : `${what}.`);
}

/** The edit that carries out a ready row. Each try has a key of its own. */
export function editFor(row: RunRow, file: OrderFile): Edit {
  const key = `${keyStem(row)}${triesOf(row, file).length + 1}`;
  if (row.action === 'cancel') return cancel;
  if (row.action === 'close') return close;
  if (row.action === 'refund') {
    return refund(key, { amount: row.amount ?? 0, note: row.reference ?? undefined });
  }
  const { carrier, trackingNumber } = row;
  return ship(key, { carrier: carrier ?? undefined, trackingNumber: trackingNumber ?? undefined });
}

function judgeShipment({ amount }: RunRow, file: OrderFile): Verdict {
  const lines = unshippedLines(file);
  const value = valueOf(file, lines);
  if (amount !== null && amount !== value) {
    return refused(`What is left to ship comes to ${money(value)}, not ${money(amount)}.`);
  }
  const count = sum(lines, ({ quantity }) => quantity);
  const goods = `Ships ${count} ${count === 1 ? 'item' : 'items'}`;
  const due = captureFor(file, lines);
  return ready(value, due > 0 ? `${goods}, and charges ${money(due)}.` : `${goods}, already paid.`);
}

function judgeRefund(row: RunRow, file: OrderFile, ahead: RunRow[]): Verdict {
  if (REWRITTEN.test(row.reference ?? '')) {
    return refused(
      `A spreadsheet would rewrite the reference ${row.reference}. Put a letter in front of it.`,
    );
  }
  const left = refundable(file) - sum(ahead, ({ amount }) => amount ?? 0);
  const amount = row.amount ?? left;
  if (amount > left || left === 0) return refused(`At most ${money(left)} can be refunded.`);
  if (hasUnaskedRefund(file, amount)) {
    return refused(
      `${money(amount)} has been refunded already, but not from this shop's records. Check it on the order's page.`,
    );
  }
  const isFurther = ahead.length > 0 || file.payment.refunds.length > 0;
  return ready(amount, `Refunds ${isFurther ? 'a further ' : ''}${money(amount)}.`);
}

/** One made in Seller Central, or one that a restored backup has forgotten, may be this very row. */
function hasUnaskedRefund({ payment }: OrderFile, amount: number): boolean {
  const made = payment.refunds.filter((one) => one.amount === amount && one.state !== 'declined');
  const asked = payment.operations.filter(
    ({ call, purpose }) => purpose && call.kind === 'refund' && call.amount === amount,
  );
  return made.length > asked.length;
}

/** A try that failed leaves the row free for another, unless it had refunded a part by then. */
function isCarriedOut(row: RunRow, file: OrderFile): boolean {
  const movedMoney = ({ id }: Instruction) =>
    file.payment.operations.some(({ purpose, state }) => purpose === `${id}` && state === 'done');
  return triesOf(row, file).some((one) => one.state !== 'failed' || movedMoney(one));
}

function triesOf(row: RunRow, { instructions }: OrderFile): Instruction[] {
  return instructions.filter(({ key }) => key.startsWith(keyStem(row)));
}

function keyStem({ key }: RunRow): string {
  return `bulk ${key} try `;
}

function alreadyMessage({ action }: RunRow): string {
  const again =
    ' To refund the same amount again, give the row a new number in a column "reference".';
  return `Already carried out.${action === 'refund' ? again : ''}`;
}

function ready(amount: number | null, message: string): Verdict {
  return { state: 'ready', amount, message };
}

function refused(message: string): Verdict {
  return { state: 'refused', message };
}

function money(amount: number): string {
  return formatMoney(amount, settings().currency, 'en');
}
