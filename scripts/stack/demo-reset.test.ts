import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openSqlite } from '@/db/sqlite';
import { openAlone, shopFile } from '@/db/sqlite-file';
import { HOUR } from '@/lib/clock';
import { readSettings } from '@/lib/settings';
import { timeUntil, wipeDemo } from './demo-reset';

async function shopWithAPaymentIn(environment) {
  const dataDir = mkdtempSync(join(process.env.DATA_DIR, 'demo-'));
  const driver = openSqlite(shopFile(dataDir));
  await driver.migrate();
  await driver.close();
  openAlone(shopFile(dataDir))
    .exec(
      `insert into permissions (id, protocol, environment, region, kind, currency, state)
       values ('id', 'v2', '${environment}', 'us', 'one-time', 'USD', 'open')`,
    )
    .close();
  for (const name of ['sandbox.db', 'sandbox.db-wal', 'secrets.json']) {
    writeFileSync(join(dataDir, name), '');
  }
  return dataDir;
}

test.each([
  ['2026-03-01T03:00:00Z', 1],
  ['2026-03-01T04:00:00Z', 24],
  ['2026-03-01T23:00:00Z', 5],
])('at %s, 04:00 is %i hours away', (from, hours) => {
  expect(timeUntil('04:00', new Date(from))).toBe(hours * HOUR);
});

test('a reset takes both databases, and leaves the passwords', async () => {
  const dataDir = await shopWithAPaymentIn('local');
  wipeDemo(dataDir);
  expect(readdirSync(dataDir)).toEqual(['secrets.json']);
});

test('a database with a real order is never wiped', async () => {
  const dataDir = await shopWithAPaymentIn('live');
  expect(() => wipeDemo(dataDir)).toThrow('placed at Amazon');
  expect(readdirSync(dataDir)).toEqual(expect.arrayContaining(['shop.db', 'sandbox.db']));
});

test.each([{ AMAZON_PAY_ENV: 'live' }, { DATABASE_URL: 'postgres://unused' }])(
  'the setting is refused beside %o',
  (variables) => {
    const secret = 's'.repeat(32);
    const secrets = { ADMIN_PASSWORD: secret, ADMIN_API_TOKEN: secret, AUTH_SECRET: secret };
    const all = {
      DATA_DIR: process.env.DATA_DIR,
      DEMO_RESET_AT: '04:00',
      ...secrets,
      ...variables,
    };
    expect(() => readSettings(all)).toThrow('DEMO_RESET_AT: is only for local mode on SQLite');
  },
);
