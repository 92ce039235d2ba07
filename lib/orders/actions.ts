import type { Units } from '@/db/schema/shapes/order';
import type { Address } from '@/lib/amazon-pay/address';
import { formatMoney } from '@/lib/money';
import { chargesLeft } from '@/lib/payments/limits';
import { totalsOf } from '@/lib/payments/payment';
import { fail, type Failure } from '@/lib/result';
import type { Edit } from './change';
import {
  amountShipped,
  restockableLines,
  unitsOf,
  unshippedLines,
  valueOf,
  type OrderFile,
} from './order-file';
import { end, instruct } from './progress';
import { extraAllowed, refundable, refundOnEnding, whyNot, type Action } from './rules';
import { startAfresh } from './states';
import { note } from './timeline';

// What the merchant can do, each as an edit for `changeOrder`. None of them calls Amazon: they
// record the wish, and the order's next steps move the money.

export interface ShipmentRequest {
  /** Everything that is left, if not given. */
  lines?: Units[];
  carrier?: string;
  trackingNumber?: string;
  /** An amount to charge on top, such as for faster delivery that the buyer asked for. */
  extra?: number;
}

export function ship(key: string, request: ShipmentRequest): Edit {
  return once('ship', key, request, async (file, identity) => {
    const left = unshippedLines(file);
    const { lines: units = unitsOf(left), carrier, trackingNumber, extra = 0 } = request;
    if (units.length === 0) return fail('invalid', 'no-lines', 'Pick something to ship.');
    const wrong = checkUnits(units, left, 'left to ship');
    if (wrong) return wrong;

    if (extra > extraAllowed(file)) {
      const most = money(file, extraAllowed(file));
      return fail('conflict', 'over-limit', `Amazon allows at most ${most} more on this order.`);
    }
    const value = valueOf(file, units);
    const amount = value + extra;
    const needsCapture = amountShipped(file) + amount > totalsOf(file.payment).captured;
    if (needsCapture && chargesLeft(file.payment) === 1 && value < valueOf(file, left)) {
      const message = 'Amazon allows one more capture on this order, so ship all that is left.';
      return fail('conflict', 'last-capture', message);
    }
    await instruct(file, {
      ...identity,
      kind: 'shipment',
      units,
      amount,
      extra,
      carrier,
      trackingNumber,
    });
  });
}

export interface RefundRequest {
  amount: number;
  /** Shipped goods that came back. */
  restock?: Units[];
  note?: string;
}

export function refund(key: string, request: RefundRequest): Edit {
  return once('refund', key, request, async (file, identity) => {
    const { amount, restock: units = [] } = request;
    if (amount <= 0) return fail('invalid', 'invalid-amount', 'A refund must be more than zero.');
    if (amount > refundable(file)) {
      const most = money(file, refundable(file));
      return fail('conflict', 'over-limit', `At most ${most} can be refunded.`);
    }
    const wrong = checkUnits(units, restockableLines(file), 'shipped and not yet restocked');
    if (wrong) return wrong;
    await instruct(file, { ...identity, kind: 'refund', amount, units, note: request.note });
  });
}

export async function cancel(file: OrderFile): Promise<Failure | void> {
  if (file.order.stage.status === 'canceled') return;
  return refusal('cancel', file) ?? end(file, 'canceled');
}

/** Calls off what is left of a partly shipped order. */
export async function close(file: OrderFile): Promise<Failure | void> {
  if (file.order.stage.status === 'closed') return;
  const refused = refusal('close', file);
  if (refused) return refused;

  const amount = refundOnEnding(file);
  await end(file, 'closed');
  if (amount === 0) return;
  await instruct(file, { kind: 'refund', key: 'on closing', request: '', amount, units: [] });
}

export function releaseHold(file: OrderFile): Failure | void {
  const refused = refusal('resume', file);
  if (refused) return refused;
  startAfresh(file.order);
  note(file, 'resumed');
}

/** Amazon is not told, and its payment protection does not cover the new address. */
export function correctAddress(address: Address): Edit {
  return (file) => {
    const refused = refusal('correct-address', file);
    if (refused) return refused;
    if (JSON.stringify(address) === JSON.stringify(file.order.shippingAddress)) return;
    file.order.shippingAddress = address;
    note(file, 'address-changed');
  };
}

/** Acts once for each key. The same request again changes nothing, and so gets the same answer. */
function once(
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

function refusal(action: Action, file: OrderFile): Failure | null {
  const reason = whyNot(action, file);
  return reason ? fail('conflict', 'not-allowed', reason) : null;
}

function checkUnits(units: Units[], available: Units[], which: string): Failure | null {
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

function money({ order }: OrderFile, amount: number): string {
  return formatMoney(amount, order.bill.currency, 'en');
}
