import { and, asc, count, desc, eq, gte, like, max, ne, notInArray, sql } from 'drizzle-orm';
import { db } from './connection';
import { preparedWrite } from './prepared';
import { exchanges, notifications } from './schema/payments';

export type LoggedExchange = typeof exchanges.$inferSelect;
export type LoggedNotification = typeof notifications.$inferSelect;

export const insertExchange = preparedWrite((tx, exchange: typeof exchanges.$inferInsert) =>
  tx.insert(exchanges).values(exchange),
);

export async function listExchanges(paymentId: string): Promise<LoggedExchange[]> {
  return db()
    .select()
    .from(exchanges)
    .where(eq(exchanges.paymentId, paymentId))
    .orderBy(asc(exchanges.id));
}

const addNotification = preparedWrite((tx, notification: typeof notifications.$inferInsert) =>
  tx
    .insert(notifications)
    .values(notification)
    .onConflictDoNothing()
    .returning({ id: notifications.id }),
);

/** False if the message has been here before. */
export async function insertNotification(
  notification: typeof notifications.$inferInsert,
): Promise<boolean> {
  return (await addNotification(notification)).length > 0;
}

/** Files the unmatched notifications that came since then, about objects with such ids. */
export const matchNotifications = preparedWrite(
  (tx, { paymentId, idPattern, since }: { paymentId: string; idPattern: string; since: number }) =>
    tx
      .update(notifications)
      .set({ paymentId, outcome: 'accepted' })
      .where(
        and(
          eq(notifications.outcome, 'unmatched'),
          gte(sql`${notifications.at}`, since),
          like(notifications.objectId, idPattern),
        ),
      ),
);

/** Each topic with its last message. Those that named the most orders of ours come first. */
export async function listOffTopic(since: Date) {
  const id = sql`max(${notifications.id})`.mapWith(Number);
  const matches = count(notifications.paymentId);
  return db()
    .select({ topic: notifications.body, id, at: max(notifications.at), matches })
    .from(notifications)
    .where(and(eq(notifications.outcome, 'off-topic'), gte(notifications.at, since)))
    .groupBy(notifications.body)
    .orderBy(desc(matches), desc(id));
}

/** The id of the last notification that the shop took for its own, or 0. */
export async function findLastCounted(): Promise<number> {
  const [last] = await db()
    .select({ id: notifications.id })
    .from(notifications)
    .where(notInArray(notifications.outcome, ['off-topic', 'foreign', 'rejected']))
    .orderBy(desc(notifications.id))
    .limit(1);
  return last?.id ?? 0;
}

export async function listNotifications(paymentId: string): Promise<LoggedNotification[]> {
  return db()
    .select()
    .from(notifications)
    .where(and(eq(notifications.paymentId, paymentId), ne(notifications.outcome, 'off-topic')))
    .orderBy(asc(notifications.id));
}
