import { and, asc, eq, isNull, lt, or } from 'drizzle-orm';
import { db, transaction } from './connection';
import { operations } from './schema/payments';

export type Operation = typeof operations.$inferSelect;

const isUnresolved = (id: number) => and(eq(operations.id, id), eq(operations.state, 'unresolved'));

/** Gives nothing if the permission already has an unresolved call. */
export async function insertOperation(
  operation: typeof operations.$inferInsert,
): Promise<Operation | undefined> {
  const rows = await transaction((tx) =>
    tx.insert(operations).values(operation).onConflictDoNothing().returning(),
  );
  return rows[0];
}

export async function listOperations(paymentId: string): Promise<Operation[]> {
  return db()
    .select()
    .from(operations)
    .where(eq(operations.paymentId, paymentId))
    .orderBy(asc(operations.id));
}

/** Takes an unresolved call for sending again, unless it is queued or being sent now. */
export async function leaseOperation(
  id: number,
  leasedUntil: Date,
): Promise<Operation | undefined> {
  const isFree = or(isNull(operations.leasedUntil), lt(operations.leasedUntil, new Date()));
  const rows = await transaction((tx) =>
    tx
      .update(operations)
      .set({ leasedUntil })
      .where(and(isUnresolved(id), isNull(operations.queue), isFree))
      .returning(),
  );
  return rows[0];
}

/** Changes a call for as long as it is unresolved. Gives nothing once it is not. */
export async function updateOperation(
  id: number,
  changes: Partial<Pick<Operation, 'state' | 'error' | 'leasedUntil'>>,
): Promise<Operation | undefined> {
  const rows = await transaction((tx) =>
    tx.update(operations).set(changes).where(isUnresolved(id)).returning(),
  );
  return rows[0];
}
