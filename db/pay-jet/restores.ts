import { desc, eq, gte } from 'drizzle-orm';
import { db } from '../connection';
import { orders } from '../schema/orders';
import { restores } from '../schema/restores';

/** When a backup last took the order back in time, if one has. */
export async function findRestoreOf(orderId: string): Promise<Date | null> {
  const [last] = await db()
    .select({ at: restores.caughtUpAt })
    .from(orders)
    .innerJoin(restores, gte(restores.caughtUpAt, orders.placedAt))
    .where(eq(orders.id, orderId))
    .orderBy(desc(restores.caughtUpAt))
    .limit(1);
  return last?.at ?? null;
}
