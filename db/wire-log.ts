import { asc, eq } from 'drizzle-orm';
import { db, transaction } from './connection';
import { exchanges, notifications } from './schema/payments';

export type LoggedExchange = typeof exchanges.$inferSelect;
export type LoggedNotification = typeof notifications.$inferSelect;

export async function insertExchange(exchange: typeof exchanges.$inferInsert): Promise<void> {
  await transaction((tx) => tx.insert(exchanges).values(exchange));
}

export async function listExchanges(paymentId: string): Promise<LoggedExchange[]> {
  return db()
    .select()
    .from(exchanges)
    .where(eq(exchanges.paymentId, paymentId))
    .orderBy(asc(exchanges.id));
}

/** False if the message has been here before. */
export async function insertNotification(
  notification: typeof notifications.$inferInsert,
): Promise<boolean> {
  const rows = await transaction((tx) =>
    tx
      .insert(notifications)
      .values(notification)
      .onConflictDoNothing()
      .returning({ id: notifications.id }),
  );
  return rows.length > 0;
}

export async function listNotifications(paymentId: string): Promise<LoggedNotification[]> {
  return db()
    .select()
    .from(notifications)
    .where(eq(notifications.paymentId, paymentId))
    .orderBy(asc(notifications.id));
}
