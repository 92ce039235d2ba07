import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { beforeAll, describe, expect, test } from 'vitest';
import { swapInBackup } from '@/db/backup';
import { driver } from '@/db/connection';
import { settings } from '@/lib/settings';
import { run } from '../command';
import { changeSettings } from '../database';
import { createPostgresDatabase, query } from '../postgres';
import { unpackRelease } from './release-data';

// The release's data, which lacks today's migrations, after one that today's code does not know.
const FUTURE = `__drizzle_migrations (hash, created_at) values ('', ${Date.UTC(2100, 0)})`;
const postgres = await createPostgresDatabase();
changeSettings({ DATABASE_URL: postgres?.url });
const { backupFile } = await unpackRelease(process.env);
const file = join(settings().dataDir, 'shop.db');
const name = postgres ? `database ${new URL(postgres.url).pathname.slice(1)}` : file;
const REFUSAL = 'is newer than this code: it has had a migration, written at 2100-01-01';

async function contents() {
  if (!postgres) return [readFileSync(file).toString('base64'), databaseFiles()];
  const columns = 'select table_name, column_name from information_schema.columns order by 1, 2';
  const history = 'select * from drizzle.__drizzle_migrations';
  return [await query(postgres.url, columns), await query(postgres.url, history)];
}
const databaseFiles = () =>
  readdirSync(settings().dataDir).filter((name) => /^shop.*\.(db|partial)$/.test(name));

let before;
beforeAll(async () => {
  if (postgres) await query(postgres.url, `insert into drizzle.${FUTURE}`);
  else new Sqlite(file).exec(`insert into ${FUTURE}`).close();
  before = await contents();
  return postgres?.drop;
});

test.each([
  ['prepare-database'],
  ['catalog', 'export'],
  ['restore', '--catch-up'],
  ...(postgres
    ? []
    : [['backup'], ['copy-to-postgres', `postgres://127.0.0.1:${settings().port}/unused`]]),
])('%s refuses a newer database by name, and leaves it untouched', async (...line) => {
  await expect(run(...line)).rejects.toThrow(`${name} ${REFUSAL}`);
  expect(await contents()).toEqual(before);
});

test('the doctor names it as a fault', async () => {
  const { stdout } = await run('doctor').catch((error) => error);
  expect(stdout).toMatch(/^FAIL +Database/m);
  expect(stdout).toContain(`${name} ${REFUSAL}`);
  expect(await contents()).toEqual(before);
});

describe.skipIf(postgres)('a restore', () => {
  test('refuses a newer backup, and leaves the database in place', async () => {
    const newer = join(settings().dataDir, 'newer.db');
    copyFileSync(file, newer);
    expect(() => swapInBackup(newer, file)).toThrow(`${newer} ${REFUSAL}`);
    expect(await contents()).toEqual(before);
  });

  test('is the way back from a newer database, which it sets aside as it is', async () => {
    const replaced = swapInBackup(backupFile, file);
    expect(readFileSync(replaced).toString('base64')).toBe(before[0]);
    await driver().migrate();
    await driver().close();
  });
});
