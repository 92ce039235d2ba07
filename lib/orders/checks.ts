import type { Units } from '@/db/schema/shapes/order';
import { formatMoney } from '@/lib/money';
import { chargesLeft } from '@/lib/payments/limits';
import { fail, type Failure } from '@/lib/result';
import type { Edit } from './change';
import { unshippedLines, valueOf, type OrderRecord } from './order-record';
import { captureFor, whyNoCapture, whyNot, type Action } from './rules';

// What the merchant's actions share when they check a request and word a refusal.

export function checkUnits(units: Units[], available: Units[], which: string): Failure | null {
  for (const [index, { sku, quantity }] of units.entries()) {
    if (units.findIndex((other) => other.sku === sku) !== index) {
      return fail('invalid', 'invalid-lines', `${sku} is listed twice.`);
    }
    const most = available.find((line) => line.sku === sku)?.quantity ?? 0;
    if (quantity > most) {
      return fail('conflict', 'invalid-lines', `The order has ${most} of ${sku} ${which}.`);
    }
  }
  return null;
}

/** Whether Amazon would take the capture for these units, and leave one for the rest. */
export function checkCapture(record: OrderRecord, units: Units[], extra = 0): Failure | null {
  if (captureFor(record, units, extra) === 0) return null;
  const obstacle = whyNoCapture(record);
  if (obstacle) return fail('conflict', 'not-allowed', obstacle);
  const isShort = valueOf(record, units) < valueOf(record, unshippedLines(record));
  if (chargesLeft(record.payment) !== 1 || !isShort) return null;
  const message = 'Amazon allows one more capture on this order, so ship all that is left.';
  return fail('conflict', 'last-capture', message);
}

export function money({ order }: OrderRecord, amount: number): string {
  return formatMoney(amount, order.bill.currency, 'en');
}

/** Acts once for each key. The same request again changes nothing, and so gets the same answer. */
export function once(
  action: Action,
  key: string,
  body: object,
  act: (record: OrderRecord, identity: { key: string; request: string }) => Promise<Failure | void>,
): Edit {
  const request = JSON.stringify({ action, ...body });
  return (record) => {
    const earlier = record.instructions.find((instruction) => instruction.key === key);
    if (!earlier) return refusal(action, record) ?? act(record, { key, request });
    if (earlier.request === request) return;
    return fail('conflict', 'key-reused', 'This idempotency key was used for another request.');
  };
}

export function refusal(action: Action, record: OrderRecord): Failure | null {
  const reason = whyNot(action, record);
  return reason ? fail('conflict', 'not-allowed', reason) : null;
}
