import { and, asc, desc, eq, gte, isNotNull, isNull, or } from 'drizzle-orm';
import { db, transaction } from './connection';
import type { Database } from './driver';
import { checkouts, orders } from './schema/orders';
import { operations, permissions } from './schema/payments';
import { restores, strays } from './schema/restores';

export type Stray = typeof strays.$inferSelect;

export async function insertRestore(): Promise<void> {
  await transaction((tx) => tx.insert(restores).values({ replacedFile: null }));
}

export async function listPendingRestores() {
  return db().select().from(restores).where(isNull(restores.caughtUpAt));
}

/** Once for each restore, however often its catching up starts over. */
export async function setInvoiceMark(invoiceMark: string): Promise<void> {
  const isNew = and(isNull(restores.caughtUpAt), isNull(restores.invoiceMark));
  await transaction((tx) => tx.update(restores).set({ invoiceMark }).where(isNew));
}

export async function markCaughtUp(caughtUpAt: Date): Promise<void> {
  await transaction((tx) =>
    tx.update(restores).set({ caughtUpAt }).where(isNull(restores.caughtUpAt)),
  );
}

/** The orders that are still open, and all from the last `span` milliseconds of the books. */
export async function listOpenAndRecentOrderIds(span: number): Promise<string[]> {
  const [last] = await db().select().from(orders).orderBy(desc(orders.placedAt)).limit(1);
  if (!last) return [];
  const isRecent = gte(orders.placedAt, new Date(last.placedAt.getTime() - span));
  const rows = await db()
    .select({ id: orders.id })
    .from(orders)
    .where(or(isNotNull(orders.checkAt), isRecent));
  return rows.map(({ id }) => id);
}

/** The checkouts from the last `span` milliseconds of the books that have not become orders. */
export async function listUnfinishedCheckouts(span: number) {
  const [last] = await db().select().from(checkouts).orderBy(desc(checkouts.createdAt)).limit(1);
  if (!last) return [];
  const isRecent = gte(checkouts.createdAt, new Date(last.createdAt.getTime() - span));
  return db()
    .select({
      amazonId: checkouts.amazonId,
      orderNumber: checkouts.orderNumber,
      venue: checkouts.venue,
    })
    .from(checkouts)
    .leftJoin(orders, eq(orders.id, checkouts.orderId))
    .where(and(isRecent, isNull(orders.id)));
}

/**
 * What a later copy of this database has on top: new orders, and calls for the known ones. The copy
 * is not migrated, so this reads only columns that the first migration made.
 */
export async function findWhatWasLost(later: Database) {
  const ownOrders = await db().select({ id: orders.id }).from(orders);
  const known = new Set(ownOrders.map(({ id }) => id));

  const calls = (database: Database) =>
    database
      .select({ referenceId: operations.referenceId, paymentId: operations.paymentId })
      .from(operations);
  const ownCalls = new Set((await calls(db())).map(({ referenceId }) => referenceId));
  const lostCalls = (await calls(later)).filter(({ referenceId }) => !ownCalls.has(referenceId));
  const ids = [...new Set(lostCalls.map(({ paymentId }) => paymentId))];

  // No money moves without a call, so an order that has none is no loss to Amazon's books.
  const lostOrders = [];
  const { protocol, environment, region, kind, currency, sessionId, amazonId } = permissions;
  const permission = { protocol, environment, region, kind, currency, sessionId, amazonId };
  for (const id of ids.filter((id) => !known.has(id))) {
    const rows = await later
      .select({ number: orders.number, bill: orders.bill, permission })
      .from(orders)
      .innerJoin(permissions, eq(permissions.id, orders.permissionId))
      .where(eq(orders.id, id));
    lostOrders.push(...rows);
  }
  return { lostOrders, movedOrderIds: ids.filter((id) => known.has(id)) };
}

export async function insertStray(stray: typeof strays.$inferInsert): Promise<void> {
  await transaction((tx) => tx.insert(strays).values(stray).onConflictDoNothing());
}

export async function isKnownStray(amazonId: string): Promise<boolean> {
  return (await db().select().from(strays).where(eq(strays.amazonId, amazonId))).length > 0;
}

/** A lost renewal is made again under its old number, and so leaves this list by itself. */
export async function listStrays(limit = 100_000): Promise<Stray[]> {
  const rows = await db()
    .select({ stray: strays })
    .from(strays)
    .leftJoin(orders, eq(orders.number, strays.orderNumber))
    .where(and(eq(strays.handled, false), isNull(orders.id)))
    .orderBy(asc(strays.id))
    .limit(limit);
  return rows.map(({ stray }) => stray);
}

export async function markStrayHandled(id: number): Promise<void> {
  await transaction((tx) => tx.update(strays).set({ handled: true }).where(eq(strays.id, id)));
}
