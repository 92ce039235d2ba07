import { claimOrder } from '@/db/customer-orders';
import type { Customer } from '@/db/customers';
import { findOrderByNumber, type Order } from '@/db/orders';
import { findSubscription, listSubscriptionsOfCustomer } from '@/db/subscriptions';
import { linkTo, withKey } from '@/lib/orders/links';
import { recordOf, type SubscriptionRecord } from './subscription-record';

// A subscription goes by the number of its first order, and is open to whoever has that.

export async function findByNumber(number: string): Promise<SubscriptionRecord | undefined> {
  return startedBy(await findOrderByNumber(number));
}

export async function startedBy(order?: Order): Promise<SubscriptionRecord | undefined> {
  const subscription = order && (await findSubscription(order.id));
  return subscription && recordOf(subscription);
}

/** An account also shows what its buyer subscribed to as a guest. This takes those from their carts. */
export async function claimSubscriptions(customer: Customer): Promise<void> {
  for (const { id } of await listSubscriptionsOfCustomer(customer))
    await claimOrder(id, customer.id);
}

/** For a mail, which may be opened anywhere. */
export function subscriptionPath({ firstOrder }: SubscriptionRecord): string {
  return withKey(`/subscriptions/${firstOrder.number}`, firstOrder);
}

/** For the present visitor, who is known to have the subscription. */
export function linkToSubscription({ firstOrder }: SubscriptionRecord, page = ''): Promise<string> {
  return linkTo(`/subscriptions/${firstOrder.number}${page}`, firstOrder);
}
