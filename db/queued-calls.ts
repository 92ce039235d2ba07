import { and, eq, inArray, isNull, sql, type SQL } from 'drizzle-orm';
import { db, transaction } from './connection';
import type { Operation } from './journal';
import { inReach } from './ledger';
import { operations } from './schema/payments';

// The journal's rows that wait with bulk work.

type Queue = NonNullable<Operation['queue']>;

/**
 * Written out, because a partial index serves no query that has its condition as a parameter.
 * @public
 */
export const isUnresolved = sql`${operations.state} = 'unresolved'`;

/** @public */
export const waitsIn = (queue: Queue) =>
  and(
    isUnresolved,
    eq(operations.queue, queue),
    isNull(operations.feedId),
    inReach(operations.permissionId),
  );

export async function hasWaitingCalls(queue: Queue): Promise<boolean> {
  return (await firstIds(waitsIn(queue), 1)).length > 0;
}

export function takeSingleCalls(limit: number): Promise<string[]> {
  return moveCalls(waitsIn('single'), limit, { queue: null });
}

function firstIds(condition: SQL | undefined, limit: number) {
  return db().select({ id: operations.id }).from(operations).where(condition).limit(limit);
}

/**
 * Gives the ids of the payments whose calls it has moved.
 * @public
 */
export async function moveCalls(
  condition: SQL | undefined,
  limit: number,
  changes: Partial<Operation>,
): Promise<string[]> {
  const ids = (await firstIds(condition, limit)).map(({ id }) => id);
  if (ids.length === 0) return [];
  const rows = await transaction((tx) =>
    tx
      .update(operations)
      .set(changes)
      .where(and(inArray(operations.id, ids), condition))
      .returning({ paymentId: operations.paymentId }),
  );
  return rows.map(({ paymentId }) => paymentId);
}
