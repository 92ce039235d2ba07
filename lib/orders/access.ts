import type { Checkout } from '@/db/checkouts';
import { isSubscriber } from '@/db/customer-orders';
import { findOrderByAmazonId, findOrderByNumber, type Order } from '@/db/orders';
import { currentCustomer } from '@/lib/auth/session';
import { readCartId } from '@/lib/cart/cookie';
import { isSameSecret } from '@/lib/ids';

/** What a visitor can show. Knowing an order's number, or an id of Amazon's, shows nothing. */
export interface Credentials {
  customerId: string | null;
  cartId?: string;
  /** From a link. */
  key?: string | null;
}

export async function currentCredentials(): Promise<Credentials> {
  return { customerId: (await currentCustomer())?.id ?? null, cartId: await readCartId() };
}

/**
 * By what right the visitor may act on this, if by any. A download goes with its order, a
 * subscription with its first order, and a quote or one of Amazon's ids with its checkout.
 */
export async function rightTo(
  subject: Order | Checkout,
  visitor: Credentials,
): Promise<'account' | 'cart' | 'key' | null> {
  const { customerId, cartId, key } = visitor;

  if ('amazonId' in subject) {
    if (subject.cartId !== cartId) return null;
    // Checkouts are deleted, and anybody can then start another for the same id. The ledger stays.
    const order = await findOrderByAmazonId(subject.amazonId);
    if (order) return order.id === subject.orderId ? rightTo(order, visitor) : null;
    if (!subject.customerId) return 'cart';
    return subject.customerId === customerId ? 'account' : null;
  }

  if (
    customerId &&
    (subject.customerId === customerId || (await isSubscriber(customerId, subject)))
  )
    return 'account';
  // The cart's cookie outlasts a logout, so it opens nothing that is an account's.
  if (!subject.customerId && subject.cartId === cartId) return 'cart';
  return key && isSameSecret(key, subject.accessKey) ? 'key' : null;
}

/** The order, if it is the present visitor's. */
export async function findOwnOrder(
  number: string,
  key?: string | null,
): Promise<Order | undefined> {
  const order = await findOrderByNumber(number);
  const right = order && (await rightTo(order, { ...(await currentCredentials()), key }));
  return right ? order : undefined;
}
