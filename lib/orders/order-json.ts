import type { BuyerRequest } from '@/db/buyer-requests';
import type { Dispute } from '@/db/ledger';
import type { Order } from '@/db/orders';
import { reachJson } from '@/lib/amazon';
import { shipments } from '@/lib/books/order-books';
import { sum, toPrice } from '@/lib/money';
import { refundsIn, totalsOf } from '@/lib/payments/payment';
import { billJson } from '@/lib/pricing/bill';
import { cancellationOf, returnsOf } from './buyer/requests';
import { trackingUrl } from './carrier-links';
import type { OrderRecord } from './order-record';
import { problemOf, standingOf } from './states';

/** An order as the API gives it, to its buyer and to the merchant alike. */
export function orderJson(record: OrderRecord) {
  const { order, payment } = record;
  const price = (amount: number) => toPrice(amount, order.bill.currency);
  const totals = totalsOf(payment);
  const cancellation = cancellationOf(record);
  return {
    number: order.number,
    status: standingOf(order),
    problem: problemOf(order),
    placedAt: order.placedAt.toISOString(),
    name: order.name,
    email: order.email,
    shippingAddress: order.shippingAddress,
    fields: Object.fromEntries(order.wishes?.fields?.map(({ id, value }) => [id, value]) ?? []),
    ...billJson(order.bill),
    authorized: price(totals.authorized),
    captured: price(totals.captured),
    capturePending: price(totals.capturing),
    // As at Amazon, these two count the refunds by which Checkout v1 debits a chargeback.
    refunded: price(sum(refundsIn(payment, 'completed'), ({ amount }) => amount)),
    refundPending: price(sum(refundsIn(payment, 'pending', 'unknown'), ({ amount }) => amount)),
    chargedBack: price(totals.chargedBack),
    disputes: payment.disputes.map((dispute) => disputeJson(dispute, order)),
    cancellation: cancellation ? buyerRequestJson(cancellation) : null,
    returns: returnsOf(record).map(buyerRequestJson),
    protocol: payment.permission.protocol,
    permissionId: payment.permission.amazonId,
    ...reachJson(payment.permission),
    shipments: shipments(record, 'waiting', 'done').map((shipment) => ({
      id: shipment.id,
      status: shipment.state === 'done' ? 'shipped' : 'pending',
      lines: shipment.units,
      amount: price(shipment.amount),
      carrier: shipment.carrier,
      trackingNumber: shipment.trackingNumber,
      trackingUrl: trackingUrl(shipment, payment.permission.region),
    })),
  };
}

export function buyerRequestJson({ id, state, units, reason, answer, createdAt }: BuyerRequest) {
  const requestedAt = createdAt.toISOString();
  return { id, status: state, lines: units, reason, message: answer, requestedAt };
}

export function disputeJson(
  { amazonId, state, turn, respondBy, amount, reason }: Dispute,
  { bill }: Order,
) {
  return {
    id: amazonId,
    status: state,
    turn,
    respondBy: respondBy?.toISOString() ?? null,
    amount: amount === null ? null : toPrice(amount, bill.currency),
    reason,
  };
}
