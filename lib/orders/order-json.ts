import { reachJson } from '@/lib/amazon';
import { toPrice } from '@/lib/money';
import { totalsOf } from '@/lib/payments/payment';
import { billJson } from '@/lib/pricing/bill';
import { shipments, type OrderFile } from './order-file';
import { problemOf, standingOf } from './states';

/** An order as the API gives it, to its buyer and to the merchant alike. */
export function orderJson(file: OrderFile) {
  const { order, payment } = file;
  const price = (amount: number) => toPrice(amount, order.bill.currency);
  const totals = totalsOf(payment);
  return {
    number: order.number,
    status: standingOf(order),
    problem: problemOf(order),
    placedAt: order.placedAt.toISOString(),
    name: order.name,
    email: order.email,
    shippingAddress: order.shippingAddress,
    ...billJson(order.bill),
    authorized: price(totals.authorized),
    captured: price(totals.captured),
    capturePending: price(totals.capturing),
    refunded: price(totals.refunded),
    refundPending: price(totals.refunding),
    permissionId: payment.permission.amazonId,
    ...reachJson(payment.permission),
    shipments: shipments(file, 'waiting', 'done').map((shipment) => ({
      status: shipment.state === 'done' ? 'shipped' : 'pending',
      lines: shipment.units,
      amount: price(shipment.amount),
      carrier: shipment.carrier,
      trackingNumber: shipment.trackingNumber,
    })),
  };
}
