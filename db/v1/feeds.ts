import { and, asc, eq, isNull, lt, lte, not, notExists, or, sql } from 'drizzle-orm';
import { db, transaction } from '../connection';
import type { Feed } from '../feeds';
import { inReach } from '../ledger';
import { feeds, operations } from '../schema/payments';

export async function insertFeed(feed: typeof feeds.$inferInsert): Promise<void> {
  await transaction((tx) => tx.insert(feeds).values(feed));
}

export async function findFeed(amazonId: string): Promise<Feed | undefined> {
  const rows = await db().select().from(feeds).where(eq(feeds.amazonId, amazonId));
  return rows[0];
}

export async function listUnsentFeeds(): Promise<Feed[]> {
  return db()
    .select()
    .from(feeds)
    .where(and(eq(feeds.state, 'new'), feedInReach()));
}

/** Takes a feed whose time has come, for this worker alone. */
export async function leaseFeed(dueBy: Date, leasedUntil: Date): Promise<Feed | undefined> {
  const isFree = and(
    lte(feeds.checkAt, dueBy),
    or(isNull(feeds.leasedUntil), lt(feeds.leasedUntil, new Date())),
  );
  const [due] = await db()
    .select()
    .from(feeds)
    .where(and(isFree, feedInReach()))
    .orderBy(asc(feeds.checkAt))
    .limit(1);
  if (!due) return undefined;
  const rows = await transaction((tx) =>
    tx
      .update(feeds)
      .set({ leasedUntil })
      .where(and(eq(feeds.id, due.id), isFree))
      .returning(),
  );
  return rows[0];
}

export async function updateFeed(id: number, changes: Partial<Feed>): Promise<void> {
  await transaction((tx) => tx.update(feeds).set(changes).where(eq(feeds.id, id)));
}

/** Changes a feed, unless its notification has moved it on since it was read. */
export async function moveFeed({ id, state }: Feed, changes: Partial<Feed>): Promise<boolean> {
  const rows = await transaction((tx) =>
    tx
      .update(feeds)
      .set(changes)
      .where(and(eq(feeds.id, id), eq(feeds.state, state)))
      .returning({ id: feeds.id }),
  );
  return rows.length > 0;
}

/** A feed is where its calls are. */
function feedInReach() {
  const { state, queue, feedId, permissionId } = operations;
  const isItsCall = and(
    sql`${state} = 'unresolved'`,
    eq(queue, feeds.action),
    eq(feedId, feeds.id),
  );
  const elsewhere = and(isItsCall, not(inReach(permissionId)));
  return notExists(db().select({ feedId }).from(operations).where(elsewhere));
}
