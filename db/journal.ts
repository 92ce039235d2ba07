import { and, asc, eq, isNull, lt, or } from 'drizzle-orm';
import { transaction } from './connection';
import { preparedRead, preparedWrite } from './prepared';
import { operations } from './schema/payments';

export type Operation = typeof operations.$inferSelect;

const isUnresolved = (id: number) => and(eq(operations.id, id), eq(operations.state, 'unresolved'));

const addOperation = preparedWrite((tx, operation: typeof operations.$inferInsert) =>
  tx.insert(operations).values(operation).onConflictDoNothing().returning(),
);

/** Gives nothing if the permission already has an unresolved call. */
export async function insertOperation(
  operation: typeof operations.$inferInsert,
): Promise<Operation | undefined> {
  return (await addOperation(operation))[0];
}

const operationsOfPayment = preparedRead((database, { paymentId }: { paymentId: string }) =>
  database
    .select()
    .from(operations)
    .where(eq(operations.paymentId, paymentId))
    .orderBy(asc(operations.id)),
);

export function listOperations(paymentId: string): Promise<Operation[]> {
  return operationsOfPayment({ paymentId });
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

type Changes = Partial<Pick<Operation, 'state' | 'error' | 'leasedUntil'>>;

const changeOperation = preparedWrite((tx, { id, ...changes }: Changes & { id: number }) =>
  tx.update(operations).set(changes).where(isUnresolved(id)).returning(),
);

/** Changes a call for as long as it is unresolved. Gives nothing once it is not. */
export async function updateOperation(
  id: number,
  changes: Changes,
): Promise<Operation | undefined> {
  return (await changeOperation({ ...changes, id }))[0];
}
