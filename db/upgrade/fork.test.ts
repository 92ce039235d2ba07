import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { beforeEach, expect, test, vi } from 'vitest';
import { forkFolder, journalFile, readJournal, readMigrations } from './folders';
import { migrateSqlite } from './sqlite';

// The project's real migrations, of which 0010 rebuilds `variants`, in a fork of the first release.
const [first, ...later] = readJournal('db/migrations/sqlite');
const ADDITIONS = `
  create table shelves (id text primary key);
  alter table variants add shelf text references shelves(id) on delete set null;
  alter table variants add "odd ""name""" text default 'it''s $&' not null;
  alter table variants add grams integer default 0 not null;
  create unique index variants_shelf on variants (shelf) where grams > 0;
  create trigger weighed after update of grams on variants begin select 1; end;`;

let folder, file;
beforeEach(() => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const root = mkdtempSync(join(process.env.DATA_DIR, 'fork-'));
  [folder, file] = [join(root, 'sqlite'), join(root, 'shop.db')];
  cpSync('db/migrations/sqlite', folder, { recursive: true });
  mkdirSync(join(forkFolder(folder), 'meta'), { recursive: true });
  writeFileSync(join(forkFolder(folder), 'own.sql'), ADDITIONS);
  // Written after all of the project's, but before the fork took them.
  writeJournal(forkFolder(folder), [first, { idx: 1, when: Date.UTC(2100, 0), tag: 'own' }]);
});

function writeJournal(folder, entries) {
  writeFileSync(journalFile(folder), JSON.stringify({ entries }));
}

function openBeforeTheMerge() {
  writeJournal(folder, [first]);
  migrateSqlite(file, folder);
  writeJournal(folder, [first, ...later]);
  return new Sqlite(file).exec(`
    insert into shelves values ('A');
    insert into products (id, slug, kind, ships, title, description, options, images,
        published, featured, position, created_at)
      values ('p', 'mug', 'physical', 1, '{}', '{}', '[]', '[]', 1, 0, 0, 0);
    insert into variants (sku, product_id, position, options, stock, shelf, grams)
      values ('MUG', 'p', 0, '{}', 3, 'A', 350);`);
}

const schemaOf = (database) =>
  database.prepare('select sql from sqlite_master order by name').pluck().all();

test("a fork's migration runs where the fork got it, whenever it was written", () => {
  const times = readMigrations(folder).map(({ when }) => when);
  expect(times).toEqual([first.when, Date.UTC(2100, 0), ...later.map(({ when }) => when)]);
});

test('a table that a later release rebuilds keeps all that the fork has added', () => {
  const shop = openBeforeTheMerge();
  migrateSqlite(file, folder);

  const variant = () => shop.prepare('select * from variants').get();
  expect(variant()).toMatchObject({
    backorder: 0,
    shelf: 'A',
    grams: 350,
    'odd "name"': "it's $&",
  });
  expect(() => shop.exec('update variants set grams = null')).toThrow('NOT NULL');
  shop.exec('delete from shelves');
  expect(variant().shelf).toBeNull();
  expect(schemaOf(shop).join()).toMatch(/variants_shelf.*grams > 0.*trigger weighed/is);

  migrateSqlite(`${file}.new`, folder);
  expect(schemaOf(new Sqlite(`${file}.new`))).toEqual(schemaOf(shop));
});

test('a migration that would still drop such a column is refused, and nothing changes', () => {
  const shop = openBeforeTheMerge();
  const before = schemaOf(shop);
  const rebuild = join(folder, '0010_stock_and_tags.sql');
  writeFileSync(rebuild, readFileSync(rebuild, 'utf8').replace('INSERT INTO', 'insert into'));

  const cause = new Error('A migration would drop your column variants.shelf.');
  expect(() => migrateSqlite(file, folder)).toThrow(expect.objectContaining({ cause }));
  expect(schemaOf(shop)).toEqual(before);
});
