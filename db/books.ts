import { and, asc, eq, gte, inArray, lte, sql, sum, type Column } from 'drizzle-orm';
import { db, transaction } from './connection';
import { preparedRead, preparedWrite } from './prepared';
import { BATCH_SIZE } from './rows';
import { entries, unbookedOrders } from './schema/books';
import { orders } from './schema/orders';

export type EntryRow = typeof entries.$inferSelect;

/** Some days of one set of books. Either end can be open, and both days count. */
export interface BooksPeriod extends Pick<EntryRow, 'environment' | 'currency'> {
  from?: string;
  to?: string;
}

export const insertEntry = preparedWrite((tx, entry: typeof entries.$inferInsert) =>
  tx.insert(entries).values(entry),
);

const entriesOfOrder = preparedRead((database, { orderId }: { orderId: string }) =>
  database.select().from(entries).where(eq(entries.orderId, orderId)).orderBy(asc(entries.id)),
);

export function listEntries(orderId: string): Promise<EntryRow[]> {
  return entriesOfOrder({ orderId });
}

/** Oldest first, read a few hundred at a time. */
export async function* eachEntry(period: BooksPeriod) {
  let last: EntryRow | undefined;
  do {
    const later = last && sql`(${entries.day}, ${entries.id}) > (${last.day}, ${last.id})`;
    const page: { entry: EntryRow; orderNumber: string }[] = await db()
      .select({ entry: entries, orderNumber: orders.number })
      .from(entries)
      .innerJoin(orders, eq(orders.id, entries.orderId))
      .where(and(inPeriod(entries, { ...period, from: last ? undefined : period.from }), later))
      .orderBy(asc(entries.day), asc(entries.id))
      .limit(BATCH_SIZE);
    yield* page;
    last = page.at(-1)?.entry;
  } while (last);
}

const sums = {
  gross: sum(entries.gross).mapWith(Number),
  tax: sum(entries.tax).mapWith(Number),
};

export async function sumEntriesByDay(period: BooksPeriod) {
  const { day, kind } = entries;
  return db()
    .select({ day, kind, ...sums })
    .from(entries)
    .where(inPeriod(entries, period))
    .groupBy(day, kind);
}

export async function sumEntriesByRate(period: BooksPeriod) {
  const { kind, taxRegion, taxRate } = entries;
  return db()
    .select({ kind, taxRegion, taxRate, ...sums })
    .from(entries)
    .where(inPeriod(entries, period))
    .groupBy(kind, taxRegion, taxRate);
}

export function inPeriod(
  columns: Record<'environment' | 'currency' | 'day', Column>,
  { environment, currency, from, to }: BooksPeriod,
) {
  return and(
    eq(columns.environment, environment),
    eq(columns.currency, currency),
    from ? gte(columns.day, from) : undefined,
    to ? lte(columns.day, to) : undefined,
  );
}

/** Takes some of the unbooked orders off their list. Book them in the same transaction. */
export async function takeUnbookedOrderIds(limit: number): Promise<string[]> {
  const rows = await transaction((tx) => {
    const some = tx.select().from(unbookedOrders).limit(limit);
    return tx.delete(unbookedOrders).where(inArray(unbookedOrders.orderId, some)).returning();
  });
  return rows.map(({ orderId }) => orderId);
}

export async function hasUnbookedOrders(): Promise<boolean> {
  return (await db().select().from(unbookedOrders).limit(1)).length > 0;
}
