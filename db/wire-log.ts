import {
  and,
  asc,
  count,
  desc,
  eq,
  gte,
  isNull,
  like,
  max,
  ne,
  notInArray,
  or,
  sql,
} from 'drizzle-orm';
import { db } from './connection';
import { preparedWrite } from './prepared';
import { exchanges, notifications } from './schema/payments';
import { wireNotes } from './schema/wire-notes';

export type LoggedExchange = typeof exchanges.$inferSelect;
export type LoggedNotification = typeof notifications.$inferSelect;
export type LoggedNote = typeof wireNotes.$inferSelect;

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

export const insertWireNote = preparedWrite((tx, note: typeof wireNotes.$inferInsert) =>
  tx.insert(wireNotes).values(note),
);

/** A cart outlasts a logout, so what one customer did with it goes to nobody else's order. */
export const moveWireNotes = preparedWrite(
  (tx, move: { orderId: string; cartId: string; customerId: string; since: number }) =>
    tx
      .update(wireNotes)
      .set({ owner: move.orderId })
      .where(
        and(
          or(eq(wireNotes.owner, move.cartId), eq(wireNotes.owner, move.customerId)),
          or(isNull(wireNotes.customerId), eq(wireNotes.customerId, move.customerId)),
          gte(sql`${wireNotes.at}`, move.since),
        ),
      ),
);

export async function listWireNotes(paymentId: string): Promise<LoggedNote[]> {
  return db()
    .select()
    .from(wireNotes)
    .where(eq(wireNotes.owner, paymentId))
    .orderBy(asc(wireNotes.id));
}

/** How many entries a payment's wire log has, without reading any. */
export async function countWireLog(paymentId: string): Promise<number> {
  const counts = await Promise.all(
    [exchanges.paymentId, notifications.paymentId, wireNotes.owner].map((owner) =>
      db().select({ rows: count() }).from(owner.table).where(eq(owner, paymentId)),
    ),
  );
  return counts.flat().reduce((all, { rows }) => all + rows, 0);
}
