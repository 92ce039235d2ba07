import type { Order } from '@/db/orders';
import { currentCredentials, rightTo, type Credentials } from './access';

// An address stays in the browser's history, and a key in it would outlast a logout. So a link has
// the order's key only for a visitor who needs it: a guest, or somebody who came by a mail.

/** For a mail, which may be opened anywhere. */
export function orderPath(order: Order, page = ''): string {
  return withKey(`/orders/${order.number}${page}`, order);
}

/** For a visitor who is known to have the order. By default, the present one. */
export function linkToOrder(order: Order, page = '', visitor?: Credentials): Promise<string> {
  return linkTo(`/orders/${order.number}${page}`, order, visitor);
}

/** The same for any other address that the order's key opens. */
export async function linkTo(path: string, order: Order, visitor?: Credentials): Promise<string> {
  return (await needsKey(order, visitor)) ? withKey(path, order) : path;
}

export async function needsKey(order: Order, visitor?: Credentials): Promise<boolean> {
  const { customerId, cartId } = visitor ?? (await currentCredentials());
  return !customerId || !(await rightTo(order, { customerId, cartId }));
}

export function withKey(path: string, { accessKey }: Order): string {
  const [pathname, query] = path.split('?');
  return `${pathname}?key=${accessKey}${query ? `&${query}` : ''}`;
}
