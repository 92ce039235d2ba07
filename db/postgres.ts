import { drizzle } from 'drizzle-orm/node-postgres';
import type pg from 'pg';
import type { Database, Driver } from './driver';
import { connectForLongWork, openPool } from './postgres-connections';
import { dueOnPostgres } from './upgrade/history';
import { migratePostgres } from './upgrade/postgres';

export function openPostgres(url: string): Driver {
  const { pool, inTransaction } = openPool(url);

  return {
    reader: asDatabase(pool),
    transaction: (work) => inTransaction((client) => work(asDatabase(client))),
    countDueMigrations: async () => (await dueOnPostgres(pool)).length,
    async migrate() {
      const client = await connectForLongWork(url);
      await migratePostgres(client).finally(() => client.end());
    },
    close: () => pool.end(),
  };
}

// The queries use only builders that behave alike in both dialects.
function asDatabase(client: pg.Pool | pg.PoolClient): Database {
  const database: Record<keyof Database, unknown> = drizzle(client, { casing: 'snake_case' });
  return database as Database;
}
