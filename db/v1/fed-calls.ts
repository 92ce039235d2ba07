import { and, asc, eq, gt, inArray, isNotNull } from 'drizzle-orm';
import { db } from '../connection';
import type { Feed } from '../feeds';
import type { Operation } from '../journal';
import { preparedRead } from '../prepared';
import { isUnresolved, moveCalls, waitsIn } from '../queued-calls';
import { operations, permissions } from '../schema/payments';

// The journal's rows that go to Amazon in a feed.

const isIn = ({ id, action }: Feed) =>
  and(isUnresolved, eq(operations.queue, action), eq(operations.feedId, id));

export function addToFeed(feed: Feed, limit: number): Promise<string[]> {
  return moveCalls(waitsIn(feed.action), limit, { feedId: feed.id });
}

export function takeOutOfFeed(feed: Feed, limit: number, referenceIds?: string[]) {
  const isNamed = referenceIds && inArray(operations.referenceId, referenceIds);
  return moveCalls(and(isIn(feed), isNamed), limit, { queue: 'single', feedId: null });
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
