import { and, asc, desc, eq, gte, inArray, isNotNull, lt, or, sql } from 'drizzle-orm';
import { db, transaction } from './connection';
import { inReach } from './ledger';
import { toOrder, withOrder } from './order-rows';
import { orderEvents, orders } from './schema/orders';
import { charges, notifications, operations } from './schema/payments';

/** Each list on the dashboard stops here. */
export const MOST_SHOWN = 25;

export async function listEventsNeedingAttention() {
  const rows = await db()
    .select({ event: orderEvents, order: orders })
    .from(orderEvents)
    .innerJoin(orders, eq(orders.id, orderEvents.orderId))
    .where(and(eq(orderEvents.needsAttention, true), inReach(orders.permissionId)))
    .orderBy(desc(orderEvents.id))
    .limit(MOST_SHOWN);
  return rows.map(withOrder);
}

export async function markEventHandled(id: number): Promise<void> {
  await transaction((tx) =>
    tx.update(orderEvents).set({ needsAttention: false }).where(eq(orderEvents.id, id)),
  );
}

/** Orders that the buyer was told stand, and whose card has been declined since. */
export async function listDeclinedOrders() {
  const rows = await db()
    .select()
    .from(orders)
    .where(
      and(
        inArray(orders.waitingFor, ['card', 'retry']),
        isNotNull(orders.acceptedAt),
        inReach(orders.permissionId),
      ),
    )
    .orderBy(asc(orders.deadline))
    .limit(MOST_SHOWN);
  return rows.map(toOrder);
}

export async function listAuthorizationsExpiring(before: Date) {
  const rows = await db()
    .select({ charge: charges, order: orders })
    .from(charges)
    .innerJoin(orders, eq(orders.id, charges.paymentId))
    .where(
      and(
        eq(charges.state, 'authorized'),
        lt(charges.expiresAt, before),
        inReach(orders.permissionId),
      ),
    )
    .orderBy(asc(charges.expiresAt))
    .limit(MOST_SHOWN);
  return rows.map(withOrder);
}

/** Calls that have had no answer: those that failed to get one, and those whose sender died. */
export async function listUnknownOutcomes() {
  const isStuck = or(isNotNull(operations.error), lt(operations.leasedUntil, new Date()));
  const rows = await db()
    .select({ operation: operations, order: orders })
    .from(operations)
    .leftJoin(orders, eq(orders.id, operations.paymentId))
    .where(and(sql`${operations.state} = 'unresolved'`, isStuck, inReach(operations.permissionId)))
    .limit(MOST_SHOWN);
  return rows.map(({ operation, order }) => ({ operation, order: order && toOrder(order) }));
}

export async function listRejectedNotifications(since: Date) {
  return db()
    .select()
    .from(notifications)
    .where(
      and(inArray(notifications.outcome, ['rejected', 'foreign']), gte(notifications.at, since)),
    )
    .orderBy(desc(notifications.at))
    .limit(MOST_SHOWN);
}
