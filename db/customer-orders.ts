import { and, count, desc, eq, isNotNull, isNull, or } from 'drizzle-orm';
import { db, transaction } from './connection';
import type { Order } from './orders';
import { only } from './rows';
import { orders } from './schema/orders';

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
  return db()
    .select()
    .from(orders)
    .where(ofCustomer(customerId))
    .orderBy(desc(orders.placedAt), desc(orders.number))
    .limit(limit)
    .offset(offset);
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
