import { and, asc, eq, gt, inArray, isNotNull, isNull, sql, type SQL } from 'drizzle-orm';
import { db, transaction } from './connection';
import type { Feed } from './feeds';
import type { Operation } from './journal';
import { inReach } from './ledger';
import { preparedRead } from './prepared';
import { operations, permissions } from './schema/payments';

// The journal's rows that wait with bulk work.

type Queue = NonNullable<Operation['queue']>;

// Written out, because a partial index serves no query that has its condition as a parameter.
const isUnresolved = sql`${operations.state} = 'unresolved'`;

const waitsIn = (queue: Queue) =>
  and(
    isUnresolved,
    eq(operations.queue, queue),
    isNull(operations.feedId),
    inReach(operations.permissionId),
  );
const isIn = ({ id, action }: Feed) =>
  and(isUnresolved, eq(operations.queue, action), eq(operations.feedId, id));

export async function hasWaitingCalls(queue: Queue): Promise<boolean> {
  return (await firstIds(waitsIn(queue), 1)).length > 0;
}

/** Each of these three gives the ids of the payments whose calls it has moved. */
export function addToFeed(feed: Feed, limit: number): Promise<string[]> {
  return moveCalls(waitsIn(feed.action), limit, { feedId: feed.id });
}

export function takeOutOfFeed(feed: Feed, limit: number, referenceIds?: string[]) {
  const isNamed = referenceIds && inArray(operations.referenceId, referenceIds);
  return moveCalls(and(isIn(feed), isNamed), limit, { queue: 'single', feedId: null });
}

export function takeSingleCalls(limit: number): Promise<string[]> {
  return moveCalls(waitsIn('single'), limit, { queue: null });
}

export async function listCallsOfFeed(feed: Feed, afterId: number, limit: number) {
  const { amazonId, currency, kind } = permissions;
  return db()
    .select({ operation: operations, permission: { amazonId, currency, kind } })
    .from(operations)
    .innerJoin(permissions, eq(permissions.id, operations.permissionId))
    .where(and(isIn(feed), gt(operations.id, afterId)))
    .orderBy(asc(operations.id))
    .limit(limit);
}

export async function findCalls(referenceIds: string[]): Promise<Operation[]> {
  return db().select().from(operations).where(inArray(operations.referenceId, referenceIds));
}

const fedCalls = preparedRead((database, { paymentId }: { paymentId: string }) =>
  database
    .select({ state: operations.state, permissionState: permissions.state })
    .from(operations)
    .innerJoin(permissions, eq(permissions.id, operations.permissionId))
    .where(and(eq(operations.paymentId, paymentId), isNotNull(operations.feedId))),
);

/** The payment's calls that are in a feed, or that one has answered. */
export function listFedCalls(paymentId: string) {
  return fedCalls({ paymentId });
}

function firstIds(condition: SQL | undefined, limit: number) {
  return db().select({ id: operations.id }).from(operations).where(condition).limit(limit);
}

async function moveCalls(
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
