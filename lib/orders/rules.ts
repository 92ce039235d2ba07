import type { Units } from '@/db/schema/shapes/order';
import { isReachable, madeWith } from '@/lib/amazon';
import { refundRequests, shipments } from '@/lib/books/order-books';
import { amountOf, balancesOf, type Balance } from '@/lib/books/balances';
import { owedOnClosing, refundable, refundableUnits } from '@/lib/books/refunds';
import { amountDue, unassignedIncome } from '@/lib/books/sales';
import { sum } from '@/lib/money';
import { isDisputed } from '@/lib/payments/disputes';
import { chargesLeft, overchargeLimit } from '@/lib/payments/limits';
import { chargesIn, totalsOf, unresolvedCall } from '@/lib/payments/payment';
import { captureToGiveBack } from './next-step';
import { unshippedLines, type OrderRecord } from './order-record';
import { isActive, isCalledOff } from './states';

// What the merchant may do with an order. The back office shows these reasons beside a disabled
// button, and the server refuses with the same words.

export type Action =
  | 'ship'
  | 'track'
  | 'refund'
  | 'cancel'
  | 'close'
  | 'resume'
  | 'correct-address'
  | 'settle-doubt'
  | 'answer-buyer'
  | 'answer-dispute';

const rules: Record<Action, (record: OrderRecord) => string | null> = {
  ship(record) {
    const { order, payment } = record;
    if (!isActive(order)) return `The order is ${order.stage.status}.`;
    if (order.wait?.for === 'merchant') return 'The order is on hold.';
    if (order.wait?.for === 'card') return 'The card was declined. The buyer must pick another.';
    if (order.stage.name !== 'shipping') return 'The payment has not been authorized yet.';
    if (isCollecting(record)) return 'The payment for the last shipment is still pending.';

    const { captured, refunded, refunding } = totalsOf(payment);
    const left = unshippedLines(record);
    const isFree = left.every(({ total }) => total === 0);
    const isPaidBack = !isFree && captured >= order.bill.total && refunded + refunding >= captured;
    if (left.length === 0 || isPaidBack) {
      const instead = order.stage.status === 'confirmed' ? 'Cancel' : 'Close';
      return `What is left of the order has been refunded in full. ${instead} it instead.`;
    }
    // After a restore some of it can be paid for already, and must be shipped again to say so.
    const isPaidFor = captureFor(record, left) === 0 || unassignedIncome(record) > 0;
    return isPaidFor ? null : whyNoCapture(record);
  },

  track: () => null,

  refund(record) {
    if (record.order.wait?.for !== 'merchant' && captureToGiveBack(record)) {
      return 'The order is called off, and all that is left is being refunded.';
    }
    const hasFreeUnits = (part: Balance) => part.sku && !part.whole.gross && refundableUnits(part);
    if (refundable(record) > 0 || balancesOf(record).some(hasFreeUnits)) return null;
    const { captured } = totalsOf(record.payment);
    return captured === 0 ? 'Nothing has been captured.' : 'Nothing more can be refunded.';
  },

  cancel(record) {
    const { order } = record;
    if (isCalledOff(order)) return `The order is ${order.stage.status}.`;
    if (order.stage.status === 'partly-shipped')
      return 'Part of the order has gone out. Close it instead.';
    if (!isActive(order)) return 'The order has gone out. Refund it instead.';
    return whyNotEnd(record);
  },

  close(record) {
    if (record.order.stage.status !== 'partly-shipped')
      return 'Only a partly shipped order can be closed.';
    // Even on hold: what closing gives back is worked out now, and would miss a late capture.
    return isMoneyMoving(record) ? 'A payment on this order is still pending.' : whyNotEnd(record);
  },

  'settle-doubt': ({ order }) =>
    order.stage.status === 'closed' ? null : 'The order is not closed.',

  'answer-buyer': () => null,

  'answer-dispute': () => null,

  resume({ order }) {
    return order.wait?.for === 'merchant' ? null : 'The order is not on hold.';
  },

  'correct-address'({ order }) {
    if (!order.shippingAddress) return 'The order has nothing to deliver.';
    if (!order.stage.acceptedAt) return 'The buyer has not finished checking out.';
    return isActive(order) ? null : `The order is ${order.stage.status}.`;
  },
};

/** Why the action is not possible now, or null if it is. */
export function whyNot(action: Action, record: OrderRecord): string | null {
  const { permission } = record.payment;
  if (isReachable(permission)) return rules[action](record);
  return `The order is out of reach: it was paid with ${madeWith(permission)}.`;
}

/** Why no more money can be captured, or null if it can. */
export function whyNoCapture({ payment }: OrderRecord): string | null {
  if (totalsOf(payment).held > 0) return null;
  if (['closed', 'canceled'].includes(payment.permission.state)) {
    return 'Amazon takes no new authorization, because the buyer’s permission has ended.';
  }
  return chargesLeft(payment) > 0 ? null : 'Amazon allows no more captures on this order.';
}

/** How much more than the total can still be charged with a shipment. */
export function extraAllowed(record: OrderRecord): number {
  const { order, payment } = record;
  if (payment.permission.kind === 'recurring' || payment.permission.state !== 'open') return 0;
  const used = sum(shipments(record, 'done', 'waiting'), ({ extra }) => extra);
  return overchargeLimit(payment.permission, order.bill.total) - used;
}

/** What shipping these units would have to capture. */
export function captureFor(record: OrderRecord, units: Units[], extra = 0): number {
  return Math.max(0, amountDue(record, { units, extra }) - totalsOf(record.payment).captured);
}

/** What cancelling or closing the order would give back unasked. */
export function refundOnEnding(record: OrderRecord): number {
  if (record.order.stage.status === 'partly-shipped') return owedOnClosing(record).certain;
  return isDisputed(record.payment) ? 0 : refundable(record);
}

export function refundedOnClosing(record: OrderRecord): number {
  // Closing's are the only refunds that the shop asks for itself, with no request behind them.
  const own = refundRequests(record, 'waiting', 'done', 'failed').filter(({ request }) => !request);
  return sum(own, (request) => amountOf(record, request, 'promised'));
}

function isMoneyMoving({ payment }: OrderRecord): boolean {
  return (
    unresolvedCall(payment) !== undefined || chargesIn(payment, 'pending', 'capturing').length > 0
  );
}

function isCollecting(record: OrderRecord): boolean {
  return shipments(record, 'waiting').length > 0;
}

function whyNotEnd(record: OrderRecord): string | null {
  const isUnderWay = isCollecting(record) && record.order.wait?.for !== 'merchant';
  return isUnderWay ? 'The payment for a shipment is still pending.' : null;
}
