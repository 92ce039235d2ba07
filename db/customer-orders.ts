import { and, count, desc, eq, isNotNull, isNull, or } from 'drizzle-orm';
import { db, transaction } from './connection';
import { toOrder } from './order-rows';
import type { Order } from './orders';
import { only } from './rows';
import { customers } from './schema/customers';
import { orders } from './schema/orders';
import { subscriptions } from './schema/subscriptions';

// To the buyer, a checkout that never came to an end is no order.
function ofCustomer(customerId: string) {
  return and(eq(orders.customerId, customerId), isNotNull(orders.acceptedAt));
}

export async function countOrdersOfCustomer(customerId: string): Promise<number> {
  return only(await db().select({ total: count() }).from(orders).where(ofCustomer(customerId)))
    .total;
}

/** Newest first. */
export async function listOrdersOfCustomer(
  customerId: string,
  limit: number,
  offset = 0,
): Promise<Order[]> {
  const rows = await db()
    .select()
    .from(orders)
    .where(ofCustomer(customerId))
    .orderBy(desc(orders.placedAt), desc(orders.number))
    .limit(limit)
    .offset(offset);
  return rows.map(toOrder);
}

/** Whether the order is one of a subscription that the customer has, or pays with their Amazon account. */
export async function isSubscriber(customerId: string, { permissionId }: Order): Promise<boolean> {
  const isTheirs = or(
    eq(orders.customerId, customers.id),
    eq(subscriptions.amazonUserId, customers.amazonUserId),
  );
  const rows = await db()
    .select({ id: subscriptions.id })
    .from(subscriptions)
    .innerJoin(orders, eq(orders.id, subscriptions.id))
    .innerJoin(customers, eq(customers.id, customerId))
    .where(and(eq(subscriptions.id, permissionId), isTheirs));
  return rows.length > 0;
}

/** Gives a guest's order to a customer, and its renewals. One that is in an account already stays there. */
export async function claimOrder(orderId: string, customerId: string): Promise<void> {
  await transaction((tx) =>
    tx
      .update(orders)
      .set({ customerId })
      .where(
        and(
          or(eq(orders.id, orderId), eq(orders.permissionId, orderId)),
          isNull(orders.customerId),
        ),
      ),
  );
}
