import { eq, notLike } from 'drizzle-orm';
import type { Database } from '@/db/driver';
import { openPostgres } from '@/db/postgres';
import { customers } from '@/db/schema/customers';
import { mails } from '@/db/schema/mails';
import { instructions, orders } from '@/db/schema/orders';
import { operations } from '@/db/schema/payments';
import { pointEntries } from '@/db/schema/promotions';
import { jobs } from '@/db/schema/work';
import { openSqlite } from '@/db/sqlite';
import { shopFile } from '@/db/sqlite-file';
import type { Settings } from '@/lib/settings';

export type Inside = Awaited<ReturnType<typeof read>>;

/** What no route gives is read from the shop's database, as plain rows. */
export async function lookInside({ databaseUrl, dataDir }: Settings): Promise<Inside> {
  const driver = databaseUrl ? openPostgres(databaseUrl) : openSqlite(shopFile(dataDir));
  try {
    return await read(driver.reader);
  } finally {
    await driver.close();
  }
}

async function read(db: Database) {
  const { kind, points, customerId } = pointEntries;
  const queue = await db.select().from(jobs);
  const calls = await db.select().from(operations).where(eq(operations.state, 'unresolved'));
  const requests = await db.select().from(instructions).where(eq(instructions.state, 'waiting'));
  return {
    outbox: await db
      .select({ subject: mails.subject, text: mails.text })
      .from(mails)
      .where(notLike(mails.key, 'merchant:%')),
    points: await db
      .select({ number: orders.number, kind, points, customerId, balance: customers.points })
      .from(pointEntries)
      .innerJoin(orders, eq(orders.id, pointEntries.orderId))
      .innerJoin(customers, eq(customers.id, customerId)),
    queuedMails: queue
      .filter(({ kind }) => kind.endsWith('-mail'))
      .map(({ payload }) => JSON.stringify(payload)),
    unsettled: [
      ...calls.map(({ referenceId }) => `The call ${referenceId}`),
      ...requests.map(({ kind, orderId }) => `A ${kind} of ${orderId}`),
      ...queue
        .filter(({ state, attempts }) => state !== 'done' && attempts > 0)
        .map(({ kind, lastError }) => `A job ${kind}: ${lastError}`),
    ],
  };
}
