import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { beforeAll, expect, test, vi } from 'vitest';
import { ship } from '@/lib/orders/actions';
import { settings } from '@/lib/settings';
import { reconcileNow } from '@/lib/worker';
import { act } from '@/test/orders';
import { createPostgresDatabase, query } from '@/test/postgres';
import { useSandbox } from '@/test/sandbox';
import { migratedSqliteShape, postgresShape } from '@/test/schema-shape';
import { placeOrder, ways } from '@/test/ways';
import { driver } from './connection';
import { copyToPostgres } from './copy-to-postgres';
import { shopFile } from './sqlite-file';

// The shop of this file is on SQLite, and the schema takes its dialect as it loads.
vi.hoisted(() => (process.env.DATABASE_URL = ''));
const sandbox = useSandbox({ seed: true, env: { DATABASE_URL: '' } });

let target;
beforeAll(async () => {
  target = await createPostgresDatabase();
  return target.drop;
});

/** The two differ in how they give numbers and booleans, and in where an added column stands. */
function comparable(rows) {
  const plain = (value) => (typeof value === 'boolean' ? Number(value) : value);
  const text = (value) => (value instanceof Buffer ? value.toString('hex') : `${plain(value)}`);
  const cells = (row) => Object.entries(row).map(([name, value]) => `${name}=${text(value)}`);
  return rows.map((row) => cells(row).sort()).sort();
}

test('a shop that is running is not copied', async () => {
  await driver().migrate();
  const copying = copyToPostgres(shopFile(settings().dataDir), target.url);
  await expect(copying).rejects.toThrow('Stop the shop first');
});

test('a shop crosses whole, counts on from where it was, and crosses only once', async () => {
  await act(await placeOrder(sandbox, { 'MUG-EVERYDAY': 2 }), ship('key', {}));
  await ways.at(-1).order(sandbox, { 'GUIDE-JOURNAL': 1 });
  await reconcileNow();
  const file = join(settings().dataDir, 'stopped.db');
  const running = new Sqlite(shopFile(settings().dataDir));
  running.prepare('vacuum into ?').run(file);
  running.close();

  const counts = await copyToPostgres(file, target.url);
  expect(counts).toMatchObject({ orders: 2, downloads: 3 });

  const source = new Sqlite(file);
  const tables = await query(target.url, "select * from pg_tables where schemaname = 'public'");
  for (const { tablename } of tables) {
    const all = `select * from "${tablename}"`;
    expect(comparable(await query(target.url, all))).toEqual(comparable(source.prepare(all).all()));
  }
  source.close();

  const [next] = await query(target.url, "select nextval('operations_id_seq') as id");
  expect(Number(next.id)).toBe(counts.operations + 1);
  expect(await query(target.url, 'select from pg_constraint where condeferrable')).toEqual([]);
  expect(await postgresShape(target.url)).toEqual(await migratedSqliteShape());
  await expect(copyToPostgres(file, target.url)).rejects.toThrow('The target is not empty');
});
