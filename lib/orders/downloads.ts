import { isReachable } from '@/lib/amazon';
import { totalsOf } from '@/lib/payments/payment';
import { shipments, type OrderFile } from './order-file';
import { isActive } from './states';

export interface Download {
  id: string;
  title: string;
  state: 'open' | 'unpaid' | 'withdrawn';
  /** Without the key that a guest needs: see `linkTo`. */
  href: string;
}

/** A download opens once its line is paid for, and closes if the whole order is paid back. */
export function downloadsOf(file: OrderFile): Download[] {
  const { order } = file;
  const { captured, refunded } = totalsOf(file.payment);
  const delivered = shipments(file, 'done').flatMap(({ units }) => units.map(({ sku }) => sku));

  function stateOf(sku: string): Download['state'] {
    if (!isReachable(file.payment.permission)) return 'withdrawn';
    if (refunded > 0 && refunded >= captured) return 'withdrawn';
    if (delivered.includes(sku)) return 'open';
    return isActive(order) ? 'unpaid' : 'withdrawn';
  }

  return order.bill.lines.flatMap(({ sku, title, downloadId: id }) => {
    if (!id) return [];
    const href = `/api/orders/${order.number}/downloads/${id}`;
    return { id, title, state: stateOf(sku), href };
  });
}
