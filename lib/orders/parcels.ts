import { shipments } from '@/lib/books/account';
import type { OrderFile } from './order-file';

/** The shipments that went by post, each with the lines in it. A download is in no parcel. */
export function parcelsOf(file: OrderFile) {
  const posted = file.order.bill.lines.filter(({ ships }) => ships);
  return shipments(file, 'done')
    .map(({ id, units, carrier, trackingNumber }) => ({
      id,
      carrier,
      trackingNumber,
      lines: posted.flatMap((line) =>
        units.filter(({ sku }) => sku === line.sku).map(({ quantity }) => ({ ...line, quantity })),
      ),
    }))
    .filter(({ lines }) => lines.length > 0);
}
