import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import pg from 'pg';
import { log } from '@/lib/log';
import type { Database, Driver } from './driver';

export function openPostgres(url: string): Driver {
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // Unheard, a connection that the server drops would end the process.
  pool.on('error', (err) => log.warn({ err }, 'Lost an idle database connection'));
  pool.on('connect', (client) => client.on('error', () => {}));
  const database = drizzle(pool, { casing: 'snake_case' });

  return {
    reader: asDatabase(database),
    transaction: (work) => database.transaction((tx) => work(asDatabase(tx))),
    async migrate() {
      const client = await pool.connect();
      try {
        // Processes that start together take turns. Ending the connection frees the lock.
        await client.query("select pg_advisory_lock(hashtext('migrations'))");
        await migrate(drizzle(client), { migrationsFolder: 'db/migrations/postgres' });
      } finally {
        client.release(true);
      }
    },
    close: () => pool.end(),
  };
}

// The queries use only builders that behave alike in both dialects.
function asDatabase(database: Record<keyof Database, unknown>): Database {
  return database as Database;
}
