import { and, asc, count, desc, eq, inArray, lte, ne, or } from 'drizzle-orm';
import { db, transaction } from './connection';
import type { Customer } from './customers';
import { inReach } from './ledger';
import { withOrder } from './order-rows';
import { only } from './rows';
import { orders } from './schema/orders';
import { periods, subscriptionEvents, subscriptions } from './schema/subscriptions';

export type Subscription = typeof subscriptions.$inferSelect;
export type Period = typeof periods.$inferSelect;
export type SubscriptionEvent = typeof subscriptionEvents.$inferSelect;

export async function insertSubscription(row: typeof subscriptions.$inferInsert): Promise<void> {
  await transaction((tx) => tx.insert(subscriptions).values(row));
}

export async function findSubscription(id: string): Promise<Subscription | undefined> {
  const rows = await db().select().from(subscriptions).where(eq(subscriptions.id, id));
  return rows[0];
}

/** Reads the subscription, and keeps other writers off it until the transaction ends. */
export async function lockSubscription(id: string): Promise<Subscription> {
  return only(
    await transaction((tx) =>
      tx
        .update(subscriptions)
        .set({ status: subscriptions.status })
        .where(eq(subscriptions.id, id))
        .returning(),
    ),
  );
}

export async function saveSubscription({ id, ...fields }: Subscription): Promise<void> {
  await transaction((tx) => tx.update(subscriptions).set(fields).where(eq(subscriptions.id, id)));
}

export async function listSubscriptionIdsToCheck(dueBy: Date, limit = 100_000): Promise<string[]> {
  const rows = await db()
    .select({ id: subscriptions.id })
    .from(subscriptions)
    .where(and(lte(subscriptions.checkAt, dueBy), inReach(subscriptions.id)))
    .orderBy(asc(subscriptions.checkAt))
    .limit(limit);
  return rows.map(({ id }) => id);
}

/** Takes those that are due for a check by putting their next one off, so that no two workers do. */
export async function claimSubscriptionsToCheck(
  dueBy: Date,
  next: Date,
  limit: number,
): Promise<string[]> {
  const due = await listSubscriptionIdsToCheck(dueBy, limit);
  if (due.length === 0) return [];
  const rows = await transaction((tx) =>
    tx
      .update(subscriptions)
      .set({ checkAt: next })
      .where(and(inArray(subscriptions.id, due), lte(subscriptions.checkAt, dueBy)))
      .returning({ id: subscriptions.id }),
  );
  return rows.map(({ id }) => id);
}

// A checkout that never came to an end is no subscription, to the buyer or to the merchant.
const isReal = ne(subscriptions.status, 'abandoned');

export async function countSubscriptions(): Promise<number> {
  return only(await db().select({ total: count() }).from(subscriptions).where(isReal)).total;
}

/** Newest first. */
export async function listSubscriptions(limit: number, offset: number): Promise<Subscription[]> {
  return db()
    .select()
    .from(subscriptions)
    .where(isReal)
    .orderBy(desc(subscriptions.createdAt), desc(subscriptions.id))
    .limit(limit)
    .offset(offset);
}

/** Newest first, with those that the same Amazon account began as a guest. */
export async function listSubscriptionsOfCustomer(customer: Customer): Promise<Subscription[]> {
  const ownOrders = db()
    .select({ id: orders.id })
    .from(orders)
    .where(eq(orders.customerId, customer.id));
  const isOwn = or(
    inArray(subscriptions.id, ownOrders),
    eq(subscriptions.amazonUserId, customer.amazonUserId),
  );
  return db()
    .select()
    .from(subscriptions)
    .where(and(isReal, isOwn))
    .orderBy(desc(subscriptions.createdAt));
}

export async function insertPeriod(period: typeof periods.$inferInsert): Promise<void> {
  await transaction((tx) => tx.insert(periods).values(period));
}

export async function updatePeriod(orderId: string, changes: Partial<Period>): Promise<void> {
  await transaction((tx) => tx.update(periods).set(changes).where(eq(periods.orderId, orderId)));
}

export async function getPeriod(orderId: string): Promise<Period> {
  return only(await db().select().from(periods).where(eq(periods.orderId, orderId)));
}

/** Oldest first, each with its order. */
export async function listPeriods(subscriptionId: string) {
  const rows = await db()
    .select({ period: periods, order: orders })
    .from(periods)
    .innerJoin(orders, eq(orders.id, periods.orderId))
    .where(eq(periods.subscriptionId, subscriptionId))
    .orderBy(asc(periods.id));
  return rows.map(withOrder);
}

export async function insertSubscriptionEvent(
  event: typeof subscriptionEvents.$inferInsert,
): Promise<void> {
  await transaction((tx) => tx.insert(subscriptionEvents).values(event));
}

export async function listSubscriptionEvents(subscriptionId: string): Promise<SubscriptionEvent[]> {
  return db()
    .select()
    .from(subscriptionEvents)
    .where(eq(subscriptionEvents.subscriptionId, subscriptionId))
    .orderBy(asc(subscriptionEvents.id));
}
