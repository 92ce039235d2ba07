import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { migrate } from 'drizzle-orm/better-sqlite3/migrator';
import type { Database, Driver } from './driver';

/**
 * Drizzle's own SQLite transactions cannot await. So one connection writes, a transaction at a
 * time, while a second, read-only one sees only what has been committed.
 */
export function openSqlite(file: string): Driver {
  mkdirSync(dirname(file), { recursive: true });
  const writing = connect(file, { readonly: false });
  const reading = connect(file, { readonly: true });
  const writer = drizzle(writing, { casing: 'snake_case' });
  let queue: Promise<unknown> = Promise.resolve();

  async function inTransaction<T>(work: (tx: Database) => Promise<T>): Promise<T> {
    writing.exec('BEGIN IMMEDIATE');
    try {
      const result = await work(asDatabase(writer));
      writing.exec('COMMIT');
      return result;
    } finally {
      if (writing.inTransaction) writing.exec('ROLLBACK');
    }
  }

  return {
    reader: asDatabase(drizzle(reading, { casing: 'snake_case' })),
    transaction(work) {
      const result = queue.then(() => inTransaction(work));
      queue = result.catch(() => {});
      return result;
    },
    async migrate() {
      await queue;
      migrate(writer, { migrationsFolder: 'db/migrations/sqlite' });
    },
    async close() {
      await queue;
      reading.close();
      writing.close();
    },
  };
}

function connect(file: string, { readonly }: { readonly: boolean }): Sqlite.Database {
  const connection = new Sqlite(file, { readonly, timeout: 15_000 });
  if (!readonly) connection.pragma('journal_mode = WAL');
  // A reopened WAL database falls back to NORMAL, which can lose a commit in a power cut.
  connection.pragma('synchronous = FULL');
  connection.pragma('foreign_keys = ON');
  return connection;
}

// The synchronous builders can be awaited like the asynchronous ones.
function asDatabase(database: ReturnType<typeof drizzle>): Database {
  return database as unknown as Database;
}
