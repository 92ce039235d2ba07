import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import Sqlite from 'better-sqlite3';
import { beforeEach, expect, test, vi } from 'vitest';
import { migrateSqlite } from './sqlite';

const FIRST = `
  create table restores (id integer primary key, replaced_file text);
  create table variants (sku text primary key, stock integer not null);
  create table prices (sku text references variants on delete cascade);`;

let dataDir, file, shop;
beforeEach(() => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  dataDir = mkdtempSync(join(process.env.DATA_DIR, 'upgrade-'));
  file = join(dataDir, 'shop.db');
  shop = new Sqlite(file);
  shop.pragma('journal_mode = WAL');
  migrateSqlite(file, folderOf({ 10: FIRST }));
  // The connection stays open, so these rows are only in the write-ahead log.
  shop.exec("insert into variants values ('MUG', 3); insert into prices values ('MUG')");
  return () => shop.close();
});

/** Takes migrations by when they were written. */
function folderOf(migrations) {
  const folder = mkdtempSync(join(dataDir, 'migrations-'));
  for (const [when, sql] of Object.entries(migrations)) {
    writeFileSync(join(folder, `${when}.sql`), sql);
  }
  const entries = Object.keys(migrations).map((when) => ({ tag: when, when: Number(when) }));
  mkdirSync(join(folder, 'meta'));
  writeFileSync(join(folder, 'meta/_journal.json'), JSON.stringify({ entries }));
  return folder;
}

const upgrade = (later) => migrateSqlite(file, folderOf({ 10: FIRST, ...later }));
const rows = (database, table) => database.prepare(`select * from ${table}`).all();
const copies = () => readdirSync(dataDir).filter((name) => name.includes('before-upgrade'));

test('no copy is kept of an empty file, or when nothing is due', () => {
  upgrade({});
  expect(copies()).toEqual([]);
});

test('the copy is the database as it was, for its owner alone, and is marked as a backup', () => {
  upgrade({ 20: 'update variants set stock = stock + 1' });
  expect(rows(shop, 'variants')).toEqual([{ sku: 'MUG', stock: 4 }]);

  expect(copies()).toHaveLength(1);
  const path = join(dataDir, copies()[0]);
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining(path));
  expect(statSync(path).mode & 0o777).toBe(0o600);
  const copy = new Sqlite(path);
  expect(rows(copy, 'variants')).toEqual([{ sku: 'MUG', stock: 3 }]);
  expect(rows(copy, '__drizzle_migrations')).toHaveLength(1);
  expect(rows(copy, 'restores')).toHaveLength(1);
  copy.close();
});

test('a table that is rebuilt, as Drizzle changes a column, keeps the rows that refer to it', () => {
  upgrade({
    20: `PRAGMA foreign_keys=OFF;
      create table __new_variants (sku text primary key, stock integer);
      insert into __new_variants select * from variants;
      drop table variants;
      alter table __new_variants rename to variants;
      PRAGMA foreign_keys=ON;`,
  });
  expect(rows(shop, 'prices')).toEqual([{ sku: 'MUG' }]);
});

test.each([
  ['select nonsense', 'no such column'],
  ['delete from variants', 'A row of prices refers to no row of variants'],
])('a failed migration leaves nothing behind: %s', (sql, reason) => {
  const cause = expect.objectContaining({ message: expect.stringContaining(reason) });
  expect(() => upgrade({ 20: 'update variants set stock = 0', 30: sql })).toThrow(
    expect.objectContaining({ message: expect.stringContaining('is as it was'), cause }),
  );
  expect(rows(shop, 'variants')).toEqual([{ sku: 'MUG', stock: 3 }]);
  expect(copies()).toEqual([]);
});

test('a migration that was written before the last one, as after a merge, still runs', () => {
  upgrade({ 30: 'select 1' });
  upgrade({ 20: 'update variants set stock = 7', 30: 'select 1' });
  expect(rows(shop, 'variants')).toEqual([{ sku: 'MUG', stock: 7 }]);
});

/** Three processes make the call, and find the file locked at first. */
async function startTogether(database, call) {
  const script = `import { openSqlite } from './db/sqlite.ts';
    import { migrateSqlite } from './db/upgrade/sqlite.ts';
    console.log('ready');
    ${call}`;
  const args = ['--import', 'tsx', '--input-type=module', '--eval', script];
  database.exec('begin immediate');
  const runs = [1, 2, 3].map(() => promisify(execFile)(process.execPath, args));
  await Promise.all(runs.map(({ child }) => once(child.stdout, 'data')));
  database.exec('commit');
  await Promise.all(runs);
}

test('of processes that start together, one copies and migrates', async () => {
  const folder = folderOf({ 10: FIRST, 20: 'update variants set stock = stock + 1' });
  await startTogether(shop, `migrateSqlite(...${JSON.stringify([file, folder])})`);
  expect(rows(shop, 'variants')).toEqual([{ sku: 'MUG', stock: 4 }]);
  expect(copies()).toHaveLength(1);
});

test('processes start together on a file that has no write-ahead log yet', async () => {
  const fresh = new Sqlite(join(dataDir, 'fresh.db')).exec('create table notes (text)');
  await startTogether(fresh, `await openSqlite(${JSON.stringify(fresh.name)}).migrate()`);
  expect(rows(fresh, 'orders')).toEqual([]);
  expect(fresh.pragma('journal_mode', { simple: true })).toBe('wal');
  fresh.close();
});
