import { findOrderByNumber, type Order } from '@/db/orders';
import { currentCustomer } from '@/lib/auth/session';
import { readCartId } from '@/lib/cart/cookie';
import { isSameSecret } from '@/lib/ids';

/** The order, if it is the visitor's: by the key in its link, by their account, or by their cart. */
export async function findOwnOrder(
  number: string,
  key?: string | null,
): Promise<Order | undefined> {
  const order = await findOrderByNumber(number);
  if (!order || (key && isSameSecret(key, order.accessKey))) return order;
  // An account's order is not left open to whoever uses the browser after its logout.
  const isOwn = order.customerId
    ? order.customerId === (await currentCustomer())?.id
    : order.cartId !== null && order.cartId === (await readCartId());
  return isOwn ? order : undefined;
}
