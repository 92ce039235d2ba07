import { and, desc, eq, gte, ne, not, sql, sum } from 'drizzle-orm';
import { db, transaction } from './connection';
import type { Customer } from './customers';
import { inVenue } from './ledger';
import { only } from './rows';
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
  return transaction(async (tx) => {
    const isCovered =
      kind === 'redeemed' && points < 0
        ? gte(customers.points, (await pointsElsewhere(customerId)) - points)
        : undefined;
    const rows = await tx
      .update(customers)
      .set({ points: sql`${customers.points} + ${points}` })
      .where(and(eq(customers.id, customerId), isCovered))
      .returning({ id: customers.id });
    if (rows.length > 0) await tx.insert(pointEntries).values(entry);
    return rows.length > 0;
  });
}

/** What the customer has under the present settings. Test money earns nothing to spend live. */
export async function pointsOf({ id, points }: Customer): Promise<number> {
  return points - (await pointsElsewhere(id));
}

async function pointsElsewhere(customerId: string): Promise<number> {
  const rows = await db()
    .select({ points: sum(pointEntries.points) })
    .from(pointEntries)
    .innerJoin(orders, eq(orders.id, pointEntries.orderId))
    .where(and(eq(pointEntries.customerId, customerId), not(inVenue(orders.permissionId))));
  return Number(only(rows).points);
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
    .where(
      and(
        eq(pointEntries.customerId, customerId),
        ne(orders.status, 'abandoned'),
        inVenue(orders.permissionId),
      ),
    )
    .orderBy(desc(id))
    .limit(limit);
}
