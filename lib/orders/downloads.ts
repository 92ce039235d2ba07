import { isHere } from '@/lib/amazon';
import { shipments } from '@/lib/books/order-books';
import { isTakenBack } from '@/lib/books/kept';
import type { OrderRecord } from './order-record';
import { isActive } from './states';

export interface Download {
  id: string;
  title: string;
  state: 'open' | 'unpaid' | 'withdrawn';
  /** Without the key that a guest needs: see `linkTo`. */
  href: string;
}

/** A download opens once its line is paid for, and closes when that line is paid back. */
export function downloadsOf(record: OrderRecord): Download[] {
  const { order } = record;
  const delivered = shipments(record, 'done').flatMap(({ units }) => units.map(({ sku }) => sku));

  function stateOf(sku: string): Download['state'] {
    if (!isHere(record.payment.permission)) return 'withdrawn';
    if (isTakenBack(record, sku)) return 'withdrawn';
    if (delivered.includes(sku)) return 'open';
    return isActive(order) ? 'unpaid' : 'withdrawn';
  }

  return order.bill.lines.flatMap(({ sku, title, downloadId: id }) => {
    if (!id) return [];
    const href = `/api/orders/${order.number}/downloads/${id}`;
    return { id, title, state: stateOf(sku), href };
  });
}
