import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import type pg from 'pg';
import type { Database, Driver } from './driver';
import { connectForLongWork, openPool } from './postgres-connections';

export function openPostgres(url: string): Driver {
  const { pool, inTransaction } = openPool(url);

  return {
    reader: asDatabase(pool),
    transaction: (work) => inTransaction((client) => work(asDatabase(client))),
    async migrate() {
      const client = await connectForLongWork(url);
      try {
        // Processes that start together take turns. Ending the connection frees the lock.
        await client.query("select pg_advisory_lock(hashtext('migrations'))");
        await migrate(drizzle(client), { migrationsFolder: 'db/migrations/postgres' });
      } finally {
        await client.end();
      }
    },
    close: () => pool.end(),
  };
}

// The queries use only builders that behave alike in both dialects.
function asDatabase(client: pg.Pool | pg.PoolClient): Database {
  const database: Record<keyof Database, unknown> = drizzle(client, { casing: 'snake_case' });
  return database as Database;
}
