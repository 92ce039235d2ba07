import { findOrderByNumber } from '@/db/orders';
import { findSubscription } from '@/db/subscriptions';
import { currentCustomer } from '@/lib/auth/session';
import { findOwnOrder } from '@/lib/orders/access';
import { fileOf, type SubscriptionFile } from './subscription-file';

/** A subscription goes by the number of its first order. */
export async function findByNumber(number: string): Promise<SubscriptionFile | undefined> {
  const order = await findOrderByNumber(number);
  const subscription = order && (await findSubscription(order.id));
  return subscription && fileOf(subscription);
}

/** The subscription, if the visitor has its first order or is logged in with its Amazon account. */
export async function findOwnSubscription(
  number: string,
  key?: string | null,
): Promise<SubscriptionFile | undefined> {
  const file = await findByNumber(number);
  if (!file || (await findOwnOrder(number, key))) return file;
  const customer = await currentCustomer();
  return customer?.amazonUserId === file.subscription.amazonUserId ? file : undefined;
}
