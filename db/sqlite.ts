import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import type { Database, Driver } from './driver';
import { Turns } from './sqlite-turns';
import { assertNotNewer, dueOnSqlite } from './upgrade/history';
import { migrateSqlite } from './upgrade/sqlite';

const MOST_STATEMENTS = 1000;
const LONGEST_STATEMENT = 4000;

/**
 * Drizzle's own SQLite transactions cannot await. So one connection writes, a transaction at a
 * time, while a second, read-only one sees only what has been committed.
 */
export function openSqlite(file: string): Driver {
  assertNotNewer(file);
  mkdirSync(dirname(file), { recursive: true });
  // It holds addresses and the keys of orders. SQLite gives its other files the same mode.
  if (!existsSync(file)) writeFileSync(file, '', { flag: 'a', mode: 0o600 });
  const writing = connect(file, { readonly: false });
  const reading = connect(file, { readonly: true });
  const writer = drizzle(writing, { casing: 'snake_case' });
  const turns = new Turns(writing);

  return {
    reader: asDatabase(drizzle(reading, { casing: 'snake_case' })),
    transaction: (work) => turns.take(() => work(asDatabase(writer))),
    countDueMigrations: async () => dueOnSqlite(reading).length,
    async migrate() {
      await turns.idle();
      migrateSqlite(file);
    },
    async close() {
      await turns.idle();
      reading.close();
      writing.close();
    },
  };
}

/** Reads a file as it is, whichever migrations it has had. */
export async function readSqlite<T>(
  file: string,
  read: (file: Database) => Promise<T>,
): Promise<T> {
  const reading = connect(file, { readonly: true });
  return read(asDatabase(drizzle(reading, { casing: 'snake_case' }))).finally(() =>
    reading.close(),
  );
}

function connect(file: string, { readonly }: { readonly: boolean }): Sqlite.Database {
  const connection = new Sqlite(file, { readonly, timeout: 15_000 });
  if (!readonly) switchToWal(connection);
  // A reopened WAL database falls back to NORMAL, which can lose a commit in a power cut.
  connection.pragma('synchronous = FULL');
  // Fewer and larger checkpoints copy the busiest pages less often.
  connection.pragma('wal_autocheckpoint = 4000');
  connection.pragma('foreign_keys = ON');
  // Savepoints keep their undo log here.
  connection.pragma('temp_store = MEMORY');
  return reusingStatements(connection);
}

function switchToWal(connection: Sqlite.Database): void {
  try {
    connection.pragma('journal_mode = WAL');
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError && error.code === 'SQLITE_BUSY')) throw error;
    // Another process is switching a new or restored file. Only a transaction waits for its lock.
    connection.exec('BEGIN IMMEDIATE; COMMIT');
    connection.pragma('journal_mode = WAL');
  }
}

// Drizzle has SQLite compile a query each time that it runs, which costs more than running it.
function reusingStatements(connection: Sqlite.Database): Sqlite.Database {
  const compile = connection.prepare.bind(connection);
  const statements = new Map<string, Sqlite.Statement>();

  function prepare(sql: string): Sqlite.Statement {
    const statement = statements.get(sql) ?? compile(sql);
    if (statements.size >= MOST_STATEMENTS) statements.clear();
    if (sql.length <= LONGEST_STATEMENT) statements.set(sql, statement);
    return statement;
  }
  return Object.assign(connection, { prepare });
}

// The synchronous builders can be awaited like the asynchronous ones.
function asDatabase(database: ReturnType<typeof drizzle>): Database {
  return database as unknown as Database;
}
