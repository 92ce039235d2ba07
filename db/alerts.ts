import { and, asc, count, eq, gt, isNull, lt, notExists, sql } from 'drizzle-orm';
import { db, transaction } from './connection';
import { inReach } from './ledger';
import { withOrder } from './order-rows';
import { preparedWrite } from './prepared';
import { BATCH_SIZE, only } from './rows';
import { alerts } from './schema/alerts';
import { orders } from './schema/orders';
import { charges } from './schema/payments';
import type { AlertKind } from './schema/shapes/kinds';

export type Alert = typeof alerts.$inferSelect;

export const insertAlert = preparedWrite((tx, alert: typeof alerts.$inferInsert) =>
  tx.insert(alerts).values(alert).onConflictDoNothing(),
);

const isUnmailed = (kind: AlertKind) => and(isNull(alerts.mailKey), eq(alerts.kind, kind));

export async function listUnmailedKinds(): Promise<AlertKind[]> {
  const rows = db().select({ kind: alerts.kind }).from(alerts).where(isNull(alerts.mailKey));
  return (await rows.groupBy(alerts.kind)).map(({ kind }) => kind);
}

export async function findOldestUnmailed(kind: AlertKind): Promise<Alert | undefined> {
  const rows = db().select().from(alerts).where(isUnmailed(kind));
  return (await rows.orderBy(asc(alerts.id)).limit(1))[0];
}

/** Those of its kind. */
export async function countAlertsBefore({ id, kind }: Alert, since: Date): Promise<number> {
  const isEarlier = and(gt(alerts.at, since), lt(alerts.id, id), eq(alerts.kind, kind));
  return only(await db().select({ total: count() }).from(alerts).where(isEarlier)).total;
}

/** False if another process has it already. */
export async function claimAlert(id: number, mailKey: string): Promise<boolean> {
  const isFree = and(eq(alerts.id, id), isNull(alerts.mailKey));
  const rows = await transaction((tx) =>
    tx.update(alerts).set({ mailKey }).where(isFree).returning({ id: alerts.id }),
  );
  return rows.length > 0;
}

export async function claimAllAlerts(kind: AlertKind, mailKey: string): Promise<void> {
  await transaction((tx) => tx.update(alerts).set({ mailKey }).where(isUnmailed(kind)));
}

/** Oldest first. */
export async function listAlertsOfMail(mailKey: string) {
  return db()
    .select({ alert: alerts, orderNumber: orders.number })
    .from(alerts)
    .leftJoin(orders, eq(orders.id, alerts.orderId))
    .where(eq(alerts.mailKey, mailKey))
    .orderBy(asc(alerts.id));
}

/** The authorizations that expire before then, and that no alert has for its key. */
export async function listUntoldExpiries(before: Date) {
  const told = db()
    .select({ one: sql`1` })
    .from(alerts)
    .where(eq(alerts.key, charges.amazonId));
  const isExpiring = and(eq(charges.state, 'authorized'), lt(charges.expiresAt, before));
  const rows = await db()
    .select({ charge: charges, order: orders })
    .from(charges)
    .innerJoin(orders, eq(orders.id, charges.paymentId))
    .where(and(isExpiring, inReach(orders.permissionId), notExists(told)))
    .orderBy(asc(charges.expiresAt))
    .limit(BATCH_SIZE);
  return rows.map(withOrder);
}
