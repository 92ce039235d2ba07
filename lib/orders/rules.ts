import { isReachable, settingsOf } from '@/lib/amazon';
import { sum } from '@/lib/money';
import { chargesLeft, overchargeLimit, refundableCaptures } from '@/lib/payments/limits';
import { chargesIn, totalsOf, unresolvedCall } from '@/lib/payments/payment';
import {
  amountShipped,
  refundRequests,
  shipments,
  unshippedLines,
  valueOf,
  type OrderFile,
} from './order-file';
import { isActive, isCalledOff } from './states';

// What the merchant may do with an order. The back office shows these reasons beside a disabled
// button, and the server refuses with the same words.

export type Action = 'ship' | 'refund' | 'cancel' | 'close' | 'resume' | 'correct-address';

const rules: Record<Action, (file: OrderFile) => string | null> = {
  ship(file) {
    const { order, payment } = file;
    if (!isActive(order)) return `The order is ${order.stage.status}.`;
    if (order.wait?.for === 'merchant') return 'The order is on hold.';
    if (order.wait?.for === 'card') return 'The card was declined. The buyer must pick another.';
    if (order.stage.name !== 'shipping') return 'The payment has not been authorized yet.';
    if (isCollecting(file)) return 'The payment for the last shipment is still pending.';

    const { held, captured, refunded, refunding } = totalsOf(payment);
    if (captured >= order.bill.total && refunded + refunding >= captured) {
      return 'The order has been refunded in full. Cancel it instead.';
    }
    if (held > 0 || captured >= order.bill.total) return null;
    if (['closed', 'canceled'].includes(payment.permission.state)) {
      return 'Amazon takes no new authorization, because the buyer’s permission has ended.';
    }
    return chargesLeft(payment) > 0 ? null : 'Amazon allows no more captures on this order.';
  },

  refund(file) {
    if (totalsOf(file.payment).captured === 0) return 'Nothing has been captured.';
    return refundable(file) > 0 ? null : 'Nothing more can be refunded.';
  },

  cancel(file) {
    const { order } = file;
    if (isCalledOff(order)) return `The order is ${order.stage.status}.`;
    if (order.stage.status === 'partly-shipped')
      return 'Part of the order has gone out. Close it instead.';
    if (!isActive(order)) return 'The order has gone out. Refund it instead.';
    return whyNotEnd(file);
  },

  close(file) {
    if (file.order.stage.status !== 'partly-shipped')
      return 'Only a partly shipped order can be closed.';
    // Even on hold: what closing gives back is worked out now, and would miss a late capture.
    return isMoneyMoving(file) ? 'A payment on this order is still pending.' : whyNotEnd(file);
  },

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
export function whyNot(action: Action, file: OrderFile): string | null {
  const { permission } = file.payment;
  if (isReachable(permission)) return rules[action](file);
  return `The order is out of reach: it was paid with ${settingsOf(permission)}.`;
}

/** What is captured, less the refunds that are made, pending or asked for. */
export function refundable(file: OrderFile): number {
  const left = sum(refundableCaptures(file.payment), (capture) => capture.left);
  return Math.max(0, left - sum(refundRequests(file, 'waiting'), ({ amount }) => amount));
}

/** How much more than the total can still be charged with a shipment. */
export function extraAllowed(file: OrderFile): number {
  const { order, payment } = file;
  if (payment.permission.kind === 'recurring' || payment.permission.state !== 'open') return 0;
  const used = sum(shipments(file, 'done', 'waiting'), ({ extra }) => extra);
  return overchargeLimit(payment.permission, order.bill.total) - used;
}

/** What cancelling or closing the order gives back: the part captured ahead and never shipped. */
export function refundOnEnding(file: OrderFile): number {
  if (file.order.disputed) return 0;
  // A refund for goods that came back was for those. Any other may have been for the rest.
  const returns = refundRequests(file, 'waiting', 'done').filter(({ units }) => units.length > 0);
  const owed = Math.max(0, amountShipped(file) - sum(returns, ({ amount }) => amount));
  return Math.max(0, Math.min(valueOf(file, unshippedLines(file)), refundable(file) - owed));
}

function isMoneyMoving({ payment }: OrderFile): boolean {
  return (
    unresolvedCall(payment) !== undefined || chargesIn(payment, 'pending', 'capturing').length > 0
  );
}

function isCollecting(file: OrderFile): boolean {
  return shipments(file, 'waiting').length > 0;
}

function whyNotEnd(file: OrderFile): string | null {
  const isUnderWay = isCollecting(file) && file.order.wait?.for !== 'merchant';
  return isUnderWay ? 'The payment for a shipment is still pending.' : null;
}
