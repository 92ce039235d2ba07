import { existsSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';

// A shop's SQLite file as a whole, for the commands that copy or replace it.

export function shopFile(dataDir: string): string {
  return join(dataDir, 'shop.db');
}

export function openExisting(file: string, options?: Sqlite.Options): Sqlite.Database {
  if (!existsSync(file)) throw new Error(`There is no database at ${file}.`);
  return new Sqlite(file, options);
}

/** Opens the file, and keeps every other process out until it is closed. */
export function openAlone(file: string): Sqlite.Database {
  const database = openExisting(file, { timeout: 0 });
  try {
    database.pragma('locking_mode = EXCLUSIVE');
    return database.exec('BEGIN EXCLUSIVE; COMMIT');
  } catch (error) {
    database.close();
    const isInUse = error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY');
    throw isInUse ? new Error(`${file} is in use. Stop the shop first.`) : error;
  }
}
