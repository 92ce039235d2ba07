import type { Units } from '@/db/schema/shapes/order';
import { formatMoney } from '@/lib/money';
import { fail, type Failure } from '@/lib/result';
import type { Edit } from './change';
import type { OrderFile } from './order-file';
import { whyNot, type Action } from './rules';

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

export function money({ order }: OrderFile, amount: number): string {
  return formatMoney(amount, order.bill.currency, 'en');
}

/** Acts once for each key. The same request again changes nothing, and so gets the same answer. */
export function once(
  action: Action,
  key: string,
  body: object,
  act: (file: OrderFile, identity: { key: string; request: string }) => Promise<Failure | void>,
): Edit {
  const request = JSON.stringify({ action, ...body });
  return (file) => {
    const earlier = file.instructions.find((instruction) => instruction.key === key);
    if (!earlier) return refusal(action, file) ?? act(file, { key, request });
    if (earlier.request === request) return;
    return fail('conflict', 'key-reused', 'This idempotency key was used for another request.');
  };
}

export function refusal(action: Action, file: OrderFile): Failure | null {
  const reason = whyNot(action, file);
  return reason ? fail('conflict', 'not-allowed', reason) : null;
}
