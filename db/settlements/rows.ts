import { and, asc, count, desc, eq, gt, ne, sql, type SQL } from 'drizzle-orm';
import { db, transaction } from '../connection';
import { preparedWrite } from '../prepared';
import { BATCH_SIZE, only } from '../rows';
import { orders } from '../schema/orders';
import { settlementRows as rows, settlements } from '../schema/settlements';
import { isIn, type Account } from './periods';

export type SettlementRow = typeof rows.$inferSelect;
export type Match = Pick<
  SettlementRow,
  'id' | 'kind' | 'match' | 'paymentId' | 'ledgerId' | 'ledgerAmount'
>;
export type ListedRow = Awaited<ReturnType<typeof selectRows>>[number];

const ofSettlement = eq(settlements.id, rows.settlementId);

export const insertRow = preparedWrite((tx, row: typeof rows.$inferInsert) =>
  tx.insert(rows).values(row).onConflictDoNothing(),
);

/** The next batch after the row with this id. */
export async function listUnmatched(account: Account, afterId: number): Promise<SettlementRow[]> {
  const found = await db()
    .select({ row: rows })
    .from(rows)
    .innerJoin(settlements, ofSettlement)
    .where(and(eq(rows.match, 'unmatched'), gt(rows.id, afterId), isIn(account)))
    .orderBy(asc(rows.id))
    .limit(BATCH_SIZE);
  return found.map(({ row }) => row);
}

export const saveMatch = preparedWrite((tx, { id, ...match }: Match) =>
  tx.update(rows).set(match).where(eq(rows.id, id)),
);

export function undoMatch({ id, kind }: Pick<Match, 'id' | 'kind'>) {
  const nothing = { paymentId: null, ledgerId: null, ledgerAmount: null };
  return saveMatch({ id, kind, match: 'unmatched', ...nothing });
}

/** Keeps other processes from matching the account's rows until the transaction ends. */
export async function lockMatching(account: Account): Promise<void> {
  await transaction((tx) => {
    const first = tx
      .select({ id: sql`min(${settlements.id})` })
      .from(settlements)
      .where(isIn(account));
    return tx
      .update(settlements)
      .set({ currency: account.currency })
      .where(eq(settlements.id, first));
  });
}

function selectRows(where: SQL | undefined, order: SQL, limit: number) {
  return db()
    .select({ row: rows, settlement: settlements, orderNumber: orders.number })
    .from(rows)
    .innerJoin(settlements, ofSettlement)
    .leftJoin(orders, eq(orders.id, rows.paymentId))
    .where(where)
    .orderBy(order)
    .limit(limit);
}

/** Oldest first. */
export async function listRows(settlementId: string, offset: number, limit: number) {
  return selectRows(eq(rows.settlementId, settlementId), asc(rows.id), limit).offset(offset);
}

export async function* eachRow(settlementId: string): AsyncGenerator<ListedRow> {
  for (let last: number | undefined = 0; last !== undefined;) {
    const where = and(eq(rows.settlementId, settlementId), gt(rows.id, last));
    const batch: ListedRow[] = await selectRows(where, asc(rows.id), BATCH_SIZE);
    yield* batch;
    last = batch.at(-1)?.row.id;
  }
}

export async function listRowsOfPayment(paymentId: string) {
  return selectRows(eq(rows.paymentId, paymentId), asc(rows.postedAt), BATCH_SIZE);
}

const FAULTS = {
  unmatched: eq(rows.match, 'unmatched'),
  differing: ne(rows.gross, rows.ledgerAmount),
};

/** How many there are, and the newest of them. */
export async function listFaultyRows(account: Account, fault: keyof typeof FAULTS, limit: number) {
  const where = and(isIn(account), FAULTS[fault]);
  const counted = await db()
    .select({ total: count() })
    .from(rows)
    .innerJoin(settlements, ofSettlement)
    .where(where);
  const { total } = only(counted);
  return { total, items: total > 0 ? await selectRows(where, desc(rows.postedAt), limit) : [] };
}
