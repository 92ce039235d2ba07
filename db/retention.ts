import { and, asc, eq, inArray, isNotNull, lt, type SQL } from 'drizzle-orm';
import { transaction } from './connection';
import { BATCH_SIZE } from './rows';
import { alerts } from './schema/alerts';
import { checkouts } from './schema/orders';
import { exchanges, notifications } from './schema/payments';
import { wireNotes } from './schema/wire-notes';
import { jobs } from './schema/work';

// Each of these deletes one batch, so that no buyer waits long to write, and says how many it did.

export function deleteExchangesBefore(time: Date): Promise<number> {
  return trimLog(exchanges, time);
}

export function deleteNotificationsBefore(time: Date): Promise<number> {
  return trimLog(notifications, time);
}

export function deleteWireNotesBefore(time: Date): Promise<number> {
  return trimLog(wireNotes, time);
}

export function deleteAlertsBefore(time: Date): Promise<number> {
  return trimLog(alerts, time, isNotNull(alerts.mailKey));
}

export async function deleteJobsDoneBefore(time: Date): Promise<number> {
  const deleted = await transaction((tx) => {
    const isOld = and(eq(jobs.state, 'done'), lt(jobs.runAt, time));
    const batch = tx.select({ id: jobs.id }).from(jobs).where(isOld).limit(BATCH_SIZE);
    return tx.delete(jobs).where(inArray(jobs.id, batch)).returning({ id: jobs.id });
  });
  return deleted.length;
}

/** Their quotes go with them. An order has its own copy of the bill. */
export async function deleteCheckoutsBefore(time: Date): Promise<number> {
  const { amazonId, createdAt } = checkouts;
  const deleted = await transaction((tx) => {
    const batch = tx
      .select({ amazonId })
      .from(checkouts)
      .where(lt(createdAt, time))
      .limit(BATCH_SIZE);
    return tx.delete(checkouts).where(inArray(amazonId, batch)).returning({ amazonId });
  });
  return deleted.length;
}

// A log's oldest rows have its lowest ids, so it needs no index by time.
async function trimLog(
  log: typeof exchanges | typeof notifications | typeof wireNotes | typeof alerts,
  time: Date,
  isDone?: SQL,
): Promise<number> {
  const deleted = await transaction((tx) => {
    const oldest = tx.select({ id: log.id }).from(log).orderBy(asc(log.id)).limit(BATCH_SIZE);
    return tx
      .delete(log)
      .where(and(inArray(log.id, oldest), lt(log.at, time), isDone))
      .returning({ id: log.id });
  });
  return deleted.length;
}
