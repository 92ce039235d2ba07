import { and, desc, eq, gte, ne, sql } from 'drizzle-orm';
import { db, transaction } from './connection';
import { customers } from './schema/customers';
import { orders } from './schema/orders';
import { pointEntries } from './schema/promotions';

export type PointEntry = Omit<typeof pointEntries.$inferSelect, 'id'>;

/**
 * Enters a change in a customer's points. Redeeming more than they have is refused. Taking back
 * earned points is not, so a balance can fall below zero.
 */
export async function enterPoints(entry: PointEntry): Promise<boolean> {
  const { customerId, kind, points } = entry;
  const isCovered = kind === 'redeemed' && points < 0 ? gte(customers.points, -points) : undefined;
  return transaction(async (tx) => {
    const rows = await tx
      .update(customers)
      .set({ points: sql`${customers.points} + ${points}` })
      .where(and(eq(customers.id, customerId), isCovered))
      .returning({ id: customers.id });
    if (rows.length > 0) await tx.insert(pointEntries).values(entry);
    return rows.length > 0;
  });
}

export async function listPointsOfOrder(orderId: string): Promise<PointEntry[]> {
  return db().select().from(pointEntries).where(eq(pointEntries.orderId, orderId));
}

/** Newest first. What an abandoned checkout took and gave back is left out. */
export async function listPointsOfCustomer(customerId: string, limit: number) {
  const { id, kind, points, at } = pointEntries;
  return db()
    .select({ id, kind, points, at, orderNumber: orders.number })
    .from(pointEntries)
    .innerJoin(orders, eq(orders.id, pointEntries.orderId))
    .where(and(eq(pointEntries.customerId, customerId), ne(orders.status, 'abandoned')))
    .orderBy(desc(id))
    .limit(limit);
}
