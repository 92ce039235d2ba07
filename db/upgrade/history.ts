import { existsSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import type pg from 'pg';
import { readMigrations, type Migration } from './folders';

// A database lists the migrations that it has had in Drizzle's table, by when each was written.

/**
 * The migrations that a database lacks. If it has had one that the folder lacks, this throws:
 * old code would misread the new shapes, and write old ones among them.
 */
function dueMigrations(name: string, had: number[], folder: string): Migration[] {
  const known = readMigrations(folder);
  const unknown = had.find((time) => !known.some(({ when }) => when === time));
  if (unknown !== undefined) {
    throw new Error(
      `${name} is newer than this code: it has had a migration, written at ` +
        `${new Date(unknown).toISOString()}, that is not in ${folder}. Nothing was changed. ` +
        'Run the newer version, or go back to a backup as docs/upgrading.md describes.',
    );
  }
  return known.filter(({ when }) => !had.includes(when));
}

export async function dueOnPostgres(
  client: pg.Pool | pg.Client,
  folder = 'db/migrations/postgres',
) {
  const { rows } = await client.query<{ name: string; history: string | null }>(
    "select current_database() as name, to_regclass('drizzle.__drizzle_migrations') as history",
  );
  const history = rows[0]?.history
    ? await client.query<{ at: string }>(
        'select created_at as at from drizzle.__drizzle_migrations',
      )
    : null;
  const had = history?.rows.map(({ at }) => Number(at)) ?? [];
  return dueMigrations(`The PostgreSQL database ${rows[0]?.name}`, had, folder);
}

export function dueOnSqlite(database: Sqlite.Database, folder = 'db/migrations/sqlite') {
  return dueMigrations(database.name, sqliteHistory(database), folder);
}

export function sqliteHistory(database: Sqlite.Database): number[] {
  const table = database.prepare("select 1 from sqlite_master where name = '__drizzle_migrations'");
  if (!table.get()) return [];
  return database.prepare<[], number>('select created_at from __drizzle_migrations').pluck().all();
}

/** Only reads, since even opening and closing a file for writing can change it. */
export function assertNotNewer(file: string): void {
  if (!existsSync(file)) return;
  let database: Sqlite.Database | undefined;
  try {
    database = new Sqlite(file, { readonly: true });
    dueOnSqlite(database);
  } catch (error) {
    // A file that is damaged or in need of recovery is the caller's to deal with.
    if (!(error instanceof Sqlite.SqliteError)) throw error;
  } finally {
    database?.close();
  }
}
