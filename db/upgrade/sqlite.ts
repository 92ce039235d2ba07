import { rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { MINUTE } from '@/lib/clock';
import { timeStamp, writeBackup } from '../backup';
import type { Migration } from './folders';
import { runKeepingAdditions } from './fork-additions';
import { dueOnSqlite, sqliteHistory } from './history';

/**
 * Runs the migrations that are due, all or none, and first keeps a copy beside the file. Drizzle's
 * own migrator looks at what is due before it has the lock, and cannot switch references off.
 */
export function migrateSqlite(file: string, folder?: string): void {
  // Another process may be copying and migrating a large file.
  const database = new Sqlite(file, { timeout: 30 * MINUTE });
  const due = () => dueOnSqlite(database, folder);
  try {
    if (due().length === 0) return;
    database.pragma('synchronous = FULL');
    // To change a column, a migration copies its table and drops the old one. With references on,
    // that deletes the rows that refer to it. Inside a transaction they cannot be switched off.
    database.pragma('foreign_keys = OFF');
    database.transaction(() => upgrade(database, due())).immediate();
  } finally {
    database.close();
  }
}

function upgrade(database: Sqlite.Database, migrations: Migration[]): void {
  if (migrations.length === 0) return;
  const copy = sqliteHistory(database).length > 0 ? keepCopy(database.name) : null;
  try {
    apply(database, migrations);
  } catch (cause) {
    // A shop that is started again and again would fill the disk with these.
    if (copy) rmSync(copy);
    throw new Error(`${database.name} could not be migrated, and is as it was.`, { cause });
  }
  // Not in the log, which is on standard output: a command may be writing an export there.
  if (copy) console.warn(`The database is migrated. A copy from before is kept as ${copy}`);
}

/** The caller has the write lock, so no commit falls between the copy and the migration. */
function keepCopy(file: string): string {
  const copy = `${file.replace(/\.db$/, '')}.before-upgrade-${timeStamp()}.db`;
  writeBackup(file, copy);
  return copy;
}

function apply(database: Sqlite.Database, migrations: Migration[]): void {
  database.exec(`create table if not exists __drizzle_migrations
    (id serial primary key, hash text not null, created_at numeric)`);
  for (const { statements, hash, when, expects } of migrations) {
    if (expects) runKeepingAdditions(database, statements, expects());
    else for (const statement of statements) database.exec(statement);
    database
      .prepare('insert into __drizzle_migrations (hash, created_at) values (?, ?)')
      .run(hash, when);
  }
  const broken = database
    .prepare<[], { table: string; parent: string }>('pragma foreign_key_check')
    .get();
  if (broken) throw new Error(`A row of ${broken.table} refers to no row of ${broken.parent}.`);
}
