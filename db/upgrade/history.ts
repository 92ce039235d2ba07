import { existsSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { readMigrationFiles, type MigrationMeta } from 'drizzle-orm/migrator';

// A database lists the migrations that it has had in Drizzle's table, by when each was written.

export const SQLITE_MIGRATIONS = 'db/migrations/sqlite';

/**
 * The migrations that a database lacks. If it has had one that the folder lacks, this throws:
 * old code would misread the new shapes, and write old ones among them.
 */
export function dueMigrations(name: string, had: number[], folder: string): MigrationMeta[] {
  const known = readMigrationFiles({ migrationsFolder: folder });
  const unknown = had.find((time) => !known.some(({ folderMillis }) => folderMillis === time));
  if (unknown !== undefined) {
    throw new Error(
      `${name} is newer than this code: it has had a migration, written at ` +
        `${new Date(unknown).toISOString()}, that is not in ${folder}. Nothing was changed. ` +
        'Run the newer version, or go back to a backup as docs/upgrading.md describes.',
    );
  }
  return known.filter(({ folderMillis }) => !had.includes(folderMillis));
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
    dueMigrations(file, sqliteHistory(database), SQLITE_MIGRATIONS);
  } catch (error) {
    // A file that is damaged or in need of recovery is the caller's to deal with.
    if (!(error instanceof Sqlite.SqliteError)) throw error;
  } finally {
    database?.close();
  }
}
