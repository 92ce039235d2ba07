import { createHmac } from 'node:crypto';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { encode } from 'next-auth/jwt';
import pg from 'pg';
import { copyTables } from '@/db/copy-to-postgres';
import { migratePostgres } from '@/db/upgrade/postgres';
import { randomId } from '@/lib/ids';
import { readSettings } from '@/lib/settings';
import { createMerchant } from '@/sandbox/merchant';

/** These hold real time. All other times are business time, which is the sandbox's clock. */
const REAL_TIMES = {
  admin_sessions: 'expires_at',
  buckets: 'full_at',
  feeds: 'leased_until',
  jobs: 'leased_until',
  operations: 'leased_until',
  permissions: 'seen_at',
};

/**
 * Puts what the release stored into the settings' data folder and database, with new secrets, as if
 * the release had stopped just now. Business time goes on from the fixture's last moment.
 */
export async function unpackRelease(env: NodeJS.ProcessEnv) {
  const { dataDir, databaseUrl, appUrl, sandbox, authSecret, adminPassword } = readSettings(env);
  const adminCookie = randomId(52);
  const read = fixtureReader({
    ...createMerchant(),
    shop: new URL(appUrl).host,
    sandbox: new URL(sandbox.url).host,
    adminSession: createHmac('sha256', authSecret)
      .update(`${adminCookie}:${adminPassword}`)
      .digest('hex'),
  });
  const facts = JSON.parse(read('facts.json'));

  const age = Date.now() - facts.recordedAt;
  const shifts = Object.entries(REAL_TIMES).map(
    ([table, column]) => `update ${table} set ${column} = ${column} + (${age});`,
  );
  const shop = [read('shop.sql'), ...shifts];
  const [shopFile, backupFile] = [join(dataDir, 'shop.db'), join(dataDir, 'release-backup.db')];
  writeDatabase(shopFile, 'wal', shop);
  writeDatabase(backupFile, 'delete', [...shop, read('backup.sql')]);
  writeDatabase(join(dataDir, 'sandbox.db'), 'wal', [
    read('sandbox.sql'),
    `update settings set json = json - (${age}) where name = 'clockOffset';`,
  ]);
  if (databaseUrl) await moveToPostgres(shopFile, databaseUrl, dataDir);

  const session = await encode({ token: { sub: facts.customer.id }, secret: authSecret });
  const lines = read('answers.jsonl').trim().split('\n');
  return {
    ...facts,
    backupFile,
    answers: lines.map((line) => JSON.parse(line)),
    cookies: {
      merchant: { admin_session: adminCookie },
      customer: { buyer_session: session, cart: facts.customer.cart },
      guest: { cart: facts.guest.cart },
    },
  };
}

/** Fills each `{{name}}`. One that has no value is a key of an order or a cart, and is made up. */
function fixtureReader(values: Record<string, string>) {
  return (file: string) =>
    readFileSync(`test/upgrade/fixture/${file}`, 'utf8').replace(/\{\{(\w+)\}\}/g, (_, name) =>
      JSON.stringify((values[name] ??= randomId())).slice(1, -1),
    );
}

function writeDatabase(file: string, journalMode: string, statements: string[]): void {
  writeFileSync(file, '', { mode: 0o600 });
  const database = new Sqlite(file);
  database.pragma(`journal_mode = ${journalMode}`);
  database.exec(['pragma foreign_keys = off; begin;', ...statements, 'commit;'].join('\n')).close();
}

/** As the release's `db:copy` did: the rows as they are, in the schema of the first migration. */
async function moveToPostgres(file: string, url: string, dataDir: string): Promise<void> {
  const folder = join(dataDir, 'first-migration');
  cpSync('db/migrations/postgres', folder, { recursive: true });
  const journal = join(folder, 'meta/_journal.json');
  const [first] = JSON.parse(readFileSync(journal, 'utf8')).entries;
  writeFileSync(journal, JSON.stringify({ entries: [first] }));

  const [source, target] = [new Sqlite(file), new pg.Client(url)];
  await target.connect();
  await migratePostgres(target, folder);
  await copyTables(source, target);
  await target.end();
  source.close();
  rmSync(file);
}
