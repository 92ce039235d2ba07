import type { Order, OrderEvent } from '@/db/orders';
import type { EventKind, Problem } from '@/db/schema/shapes/order';
import { formatMoney } from '@/lib/money';

// The merchant's words for what happens to an order, in the back office and in their mail.

export function money({ bill }: Order, amount: number): string {
  return formatMoney(amount, bill.currency, 'en');
}

export const problems: Record<Problem, string> = {
  card: 'The card was declined.',
  authentication: 'The buyer did not pass their bank’s check.',
  temporary: 'Amazon could not process the payment just then.',
  'timed-out': 'Amazon did not decide on the payment in time.',
  rejected: 'Amazon rejected the payment.',
  'monthly-cap': 'The charge is over Amazon’s monthly cap.',
  'buyer-canceled': 'The buyer cancelled at Amazon.',
  expired: 'The time for the payment ran out.',
  changed: 'The address or amount at Amazon was not the one agreed.',
  stale: 'The payment is in a state at Amazon that does not allow the call.',
  refused: 'Amazon refused the call.',
  undeliverable: 'The shop does not deliver to the address.',
  superseded: 'The buyer paid for the same cart another way.',
  'do-not-ship': 'Amazon suspects fraud, and says not to ship.',
  revoked: 'Amazon closed the authorization, so the order is not paid for.',
  chargeback: 'The buyer has disputed the payment with their bank.',
  'unknown-state': 'Amazon reports a state that the shop does not know. Check Seller Central.',
};

const events: Record<EventKind, string> = {
  placed: 'Order placed',
  confirmed: 'Order confirmed',
  authorized: 'Authorized',
  'authorization-ended': 'Authorization ended',
  'capture-pending': 'Capture pending',
  captured: 'Captured',
  declined: 'Payment declined',
  exported: 'Exported to the warehouse',
  'slip-printed': 'Packing slip printed',
  shipped: 'Shipped',
  'tracking-changed': 'Tracking updated',
  'shipment-failed': 'Shipment stopped, as it was not paid for',
  'refund-pending': 'Refund pending',
  refunded: 'Refunded',
  'refund-declined': 'Refund declined',
  'refund-failed': 'Refund refused',
  'refund-in-doubt': 'Possibly still owed to the buyer',
  chargeback: 'Chargeback',
  'chargeback-contested': 'Chargeback contested',
  'response-failed': 'Amazon does not show the answer to the dispute. Check Seller Central',
  downloaded: 'Download fetched',
  'chargeback-won': 'Chargeback won',
  'chargeback-lost': 'Chargeback lost',
  'cancellation-requested': 'The buyer asks to cancel',
  'cancellation-declined': 'Request to cancel declined',
  'return-requested': 'The buyer asks to return goods',
  'return-approved': 'Return approved',
  'return-declined': 'Return declined',
  'return-received': 'Return received',
  held: 'Put on hold',
  resumed: 'Resumed',
  'address-changed': 'Address corrected',
  'permission-ended': 'Closed at Amazon',
  'outcome-stated': 'Outcome settled by hand',
  restored: 'Money has moved since the restored backup. The parcel may have left',
  closed: 'Order closed',
  canceled: 'Order cancelled',
  abandoned: 'Checkout abandoned',
};

export function describeEvent(order: Order, { kind, amount, details }: Omit<OrderEvent, 'id'>) {
  const notes = [
    details.problem && problems[details.problem],
    kind === 'refund-in-doubt' &&
      'Closing could not tell whether an earlier refund or chargeback was for the unsent goods.',
    details.statement && `The call ${details.amazonId} was stated as ${details.statement}.`,
    details.outside && 'Not made from this shop.',
    details.code && `Amazon’s code: ${details.code}.`,
  ];
  return {
    title: amount === null ? events[kind] : `${events[kind]}: ${money(order, amount)}`,
    text: notes.filter(Boolean).join(' '),
  };
}
