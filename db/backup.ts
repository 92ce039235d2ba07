import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { openAlone, openExisting } from './sqlite-file';
import { assertNotNewer } from './upgrade/history';

/** Copies the database as it is at one moment. The shop goes on writing meanwhile. */
export function writeBackup(file: string, backup: string): void {
  if (existsSync(backup)) throw new Error(`${backup} exists already. Name another file.`);
  renameSync(copyMarked(file, `${backup}.partial`, null), backup);
}

/** Puts a backup in the place of a stopped shop's database, and says where that one has gone. */
export function swapInBackup(backup: string, file: string): string | null {
  assertNotNewer(backup);
  const replaced = existsSync(file) ? file.replace(/\.db$/, `.replaced-${timeStamp()}.db`) : null;
  if (replaced) assertUnused(file);
  const copy = copyMarked(backup, `${file}.partial`, replaced);

  // A log that stayed behind would be played into the restored file.
  for (const suffix of ['-wal', '-shm', '']) {
    if (!replaced) rmSync(file + suffix, { force: true });
    else if (existsSync(file + suffix)) renameSync(file + suffix, replaced + suffix);
  }
  renameSync(copy, file);
  return replaced;
}

/** The time, fit for a file's name. */
export function timeStamp(): string {
  return new Date().toISOString().replace(/[:.]/g, '-');
}

function copyMarked(file: string, copy: string, replaced: string | null): string {
  const source = openExisting(file, { readonly: true });
  try {
    mkdirSync(dirname(copy), { recursive: true });
    // It holds buyers' addresses, so only its owner may read it.
    writeFileSync(copy, '', { mode: 0o600 });
    // SQLite's backup API would start over at each order. This reads in one transaction.
    source.prepare('vacuum into ?').run(copy);
    checkAndMark(copy, replaced);
    return copy;
  } catch (cause) {
    rmSync(copy, { force: true });
    throw new Error(`${file} could not be copied as a shop's database.`, { cause });
  } finally {
    source.close();
  }
}

function checkAndMark(copy: string, replaced: string | null): void {
  const database = new Sqlite(copy);
  try {
    const verdict = database.pragma('integrity_check(1)', { simple: true });
    if (verdict !== 'ok') throw new Error(String(verdict));
    // This commit also brings the whole file to the disk.
    database.pragma('synchronous = FULL');
    database.prepare('insert into restores (replaced_file) values (?)').run(replaced);
  } finally {
    database.close();
  }
}

function assertUnused(file: string): void {
  try {
    openAlone(file).close();
  } catch (error) {
    // A damaged file is what a restore is for.
    if (!(error instanceof Sqlite.SqliteError)) throw error;
  }
}
