import type { Units } from '@/db/schema/shapes/order';
import { shipments } from '@/lib/books/order-books';
import { quantityIn } from '@/lib/books/balances';
import { trackingUrl } from './carrier-links';
import type { OrderRecord } from './order-record';

/** The shipments that went by post, each with the lines in it. A download is in no parcel. */
export function parcelsOf(record: OrderRecord) {
  const posted = record.order.bill.lines.filter(({ ships }) => ships);
  return shipments(record, 'done')
    .map(({ id, units, carrier, trackingNumber }) => ({
      id,
      carrier,
      trackingNumber,
      trackingUrl: trackingUrl({ carrier, trackingNumber }, record.payment.permission.region),
      lines: posted.flatMap((line) =>
        units.filter(({ sku }) => sku === line.sku).map(({ quantity }) => ({ ...line, quantity })),
      ),
    }))
    .filter(({ lines }) => lines.length > 0);
}

export function isParcel({ order }: OrderRecord, shipment: { units: Units[] }): boolean {
  return order.bill.lines.some(({ ships, sku }) => ships && quantityIn([shipment], sku) > 0);
}
