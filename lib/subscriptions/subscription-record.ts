import { findOrder, type Order } from '@/db/orders';
import { findSubscription, type Subscription } from '@/db/subscriptions';
import { lineOfToday } from '@/lib/cart/cart';
import { derivedId } from '@/lib/ids';
import type { Changed } from '@/lib/orders/change';
import { loadPayment, type Payment } from '@/lib/payments/payment';
import { hasEnded } from './states';

/** Everything about one subscription. Inside `changeSubscription` it is changed in place. */
export interface SubscriptionRecord {
  subscription: Subscription;
  firstOrder: Order;
  /** The permission, with the calls that are about it and about no order. */
  payment: Payment;
  /** The order that this change has given a call to send. */
  started?: Changed;
}

export async function recordOf(subscription: Subscription): Promise<SubscriptionRecord> {
  const { id } = subscription;
  const firstOrder = await findOrder(id);
  if (!firstOrder) throw new Error(`Subscription ${id} has no first order`);
  // Only the price is agreed for good. File, title, tax class and whether it ships are today's.
  if (!hasEnded(subscription)) subscription.plan.line = await lineOfToday(subscription.plan.line);
  return { subscription, firstOrder, payment: await loadPayment(derivedId(id), id) };
}

export async function loadRecord(id: string): Promise<SubscriptionRecord> {
  const subscription = await findSubscription(id);
  if (!subscription) throw new Error(`There is no subscription with the id ${id}`);
  return recordOf(subscription);
}
