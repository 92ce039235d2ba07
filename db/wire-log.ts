import { and, asc, eq, gte, like, sql } from 'drizzle-orm';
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

export async function listNotifications(paymentId: string): Promise<LoggedNotification[]> {
  return db()
    .select()
    .from(notifications)
    .where(eq(notifications.paymentId, paymentId))
    .orderBy(asc(notifications.id));
}
