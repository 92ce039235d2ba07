import { and, desc, eq } from 'drizzle-orm';
import { db, transaction } from '../connection';
import { lookupText } from '../rows';
import { settlementRows, settlements } from '../schema/settlements';

export type Settlement = typeof settlements.$inferSelect;

/** Test money and real money are never mixed, and nor are currencies. */
export type Account = Pick<Settlement, 'environment' | 'currency'>;

export function isIn({ environment, currency }: Account) {
  return and(eq(settlements.environment, environment), eq(settlements.currency, currency));
}

/** Newest first. */
export async function listSettlements(account: Account): Promise<Settlement[]> {
  return db()
    .select()
    .from(settlements)
    .where(isIn(account))
    .orderBy(desc(settlements.endsAt), desc(settlements.amazonId));
}

export async function listAccounts(): Promise<Account[]> {
  const { environment, currency } = settlements;
  return db().selectDistinct({ environment, currency }).from(settlements);
}

export async function findSettlement(id: string): Promise<Settlement | undefined> {
  const found = await db()
    .select()
    .from(settlements)
    .where(eq(settlements.id, lookupText(id)));
  return found[0];
}

export async function findByAmazonId(account: Account, amazonId: string) {
  const found = await db()
    .select()
    .from(settlements)
    .where(and(isIn(account), eq(settlements.amazonId, amazonId)));
  return found[0];
}

export async function listReportIds(environment: Account['environment']) {
  const found = await db()
    .select({ reportId: settlements.reportId })
    .from(settlements)
    .where(eq(settlements.environment, environment));
  return found.map(({ reportId }) => reportId);
}

/** Says whether it was new. */
export async function insertSettlement(settlement: typeof settlements.$inferInsert) {
  const inserted = await transaction((tx) =>
    tx.insert(settlements).values(settlement).onConflictDoNothing().returning(),
  );
  return inserted.length > 0;
}

export async function updateSettlement(id: string, changes: Partial<Settlement>): Promise<void> {
  await transaction((tx) => tx.update(settlements).set(changes).where(eq(settlements.id, id)));
}

export async function deleteSettlement(id: string): Promise<void> {
  await transaction(async (tx) => {
    await tx.delete(settlements).where(eq(settlements.id, id));
    await tx.delete(settlementRows).where(eq(settlementRows.settlementId, id));
  });
}
