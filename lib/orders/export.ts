import { eachOrder, type OrderFilter } from '@/db/order-lists';
import { booked } from '@/lib/books/order-books';
import { dayOf } from '@/lib/calendar';
import type { Cell } from '@/lib/csv/write';
import { toDecimal } from '@/lib/money';
import { totalsOf } from '@/lib/payments/payment';
import { recordOf, type OrderRecord } from './order-record';
import { isActive, standingOf } from './states';

const amount =
  (pick: (record: OrderRecord) => number) =>
  (record: OrderRecord): string =>
    toDecimal(pick(record), record.order.bill.currency);

const columns: Record<string, (record: OrderRecord) => Cell> = {
  Order: ({ order }) => order.number,
  Date: ({ order }) => dayOf(order.placedAt),
  Status: ({ order }) => standingOf(order),
  Name: ({ order }) => order.name,
  Email: ({ order }) => order.email,
  Country: ({ order }) => order.shippingAddress?.countryCode,
  Items: ({ order }) =>
    order.bill.lines.map(({ quantity, sku }) => `${quantity} x ${sku}`).join(', '),
  Currency: ({ order }) => order.bill.currency,
  Subtotal: amount(({ order }) => order.bill.subtotal),
  Delivery: amount(({ order }) => order.bill.delivery?.price ?? 0),
  'Gift wrap': amount(({ order }) => order.bill.giftWrap?.price ?? 0),
  'Promo code': ({ order }) => order.bill.promo?.code,
  'Promo discount': amount(({ order }) => order.bill.promo?.amount ?? 0),
  'Points discount': amount(({ order }) => order.bill.points?.amount ?? 0),
  Tax: amount(taxKept),
  'Tax included': ({ order }) => (order.bill.taxIncluded ? 'yes' : 'no'),
  'Tax region': ({ order }) => order.bill.taxRegion,
  Total: amount(({ order }) => order.bill.total),
  Captured: amount(({ payment }) => totalsOf(payment).captured),
  Refunded: amount(({ payment }) => totalsOf(payment).refunded),
  'Amazon id': ({ payment }) => payment.permission.amazonId,
  'Charged back': amount(({ payment }) => totalsOf(payment).chargedBack),
};

/** What is booked, and while the order is open, also the tax of what is still to be charged. */
function taxKept(record: OrderRecord): number {
  const sold = booked(record, ({ kind }) => kind === 'sale').tax;
  return booked(record).tax + (isActive(record.order) ? record.order.bill.tax - sold : 0);
}

/** A row for each order, for the bookkeeper. Those out of reach come only when asked for. */
export async function* orderRows(filter: OrderFilter): AsyncGenerator<Cell[]> {
  yield Object.keys(columns);
  for await (const order of eachOrder({ isInReach: true, ...filter })) {
    const record = await recordOf(order);
    yield Object.values(columns).map((cellOf) => cellOf(record));
  }
}
