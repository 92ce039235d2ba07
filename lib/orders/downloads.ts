import { listOrdersOfCustomer } from '@/db/customer-orders';
import { isReachable } from '@/lib/amazon';
import { totalsOf } from '@/lib/payments/payment';
import { fileOf, shipments, type OrderFile } from './order-file';
import { isActive } from './states';

/** How far back the account page looks. An older download is still on its order's page. */
const RECENT_ORDERS = 500;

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

/** All that a customer can download, each file once. */
export async function downloadsOfCustomer(customerId: string): Promise<Download[]> {
  const open = new Map<string, Download>();
  for (const order of await listOrdersOfCustomer(customerId, RECENT_ORDERS)) {
    if (!order.bill.lines.some(({ downloadId }) => downloadId && !open.has(downloadId))) continue;
    for (const download of downloadsOf(await fileOf(order))) {
      if (download.state === 'open') open.set(download.id, download);
    }
  }
  return [...open.values()];
}
