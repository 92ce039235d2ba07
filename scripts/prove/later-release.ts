import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { readRecord, RECORD } from '@/bin/release';
import { freePort } from '../stack/ports';
import { edit } from './support/edit';
import { Fork, runScript } from './support/fork';
import { output, run } from './support/run';
import type { Workshop } from './support/workshop';

const BIN = 'bin/amazon-pay-storefront.js';
const FIRST_RELEASE = '625e78c';
const TIE = ['merge', '--no-edit', '--strategy=ours', '--allow-unrelated-histories', 'vendor'];

/** Follows docs/later-release.md. Under `.ci/with-postgres`, it does so on both databases. */
export async function prove(workshop: Workshop): Promise<void> {
  const later = makeLaterRelease(workshop);
  await proveRecordedCopy(workshop, later);
  if (spawnSync('git', ['cat-file', '-e', FIRST_RELEASE]).status === 0)
    await proveFirstRelease(workshop, later);
  else console.log(`A copy of ${FIRST_RELEASE} is not tried: this repository lacks that commit.`);
}

/** Its migration is older than the forks', and on SQLite rebuilds the table that they add to. */
function makeLaterRelease(workshop: Workshop): string {
  const release = workshop.writeCopy();
  rmSync(join(release, RECORD));
  rmSync(join(release, 'compose.yaml'));
  edit(release, 'package.json', /"version": ".*"/, '"version": "99.0.0"');
  edit(release, 'store.config.ts', /$/, '// A fix of the later release.\n');
  edit(release, 'db/schema/catalog.ts', /(trialDays: integer\(\))\.notNull\(\)/, '$1');
  edit(release, 'db/schema/customers.ts', /( +)email: .*\n/, '$&$1nickname: text(),\n');
  runScript(release, 'generate-migrations', ['--name', 'later']);
  return join(release, BIN);
}

async function proveRecordedCopy(workshop: Workshop, later: string): Promise<void> {
  const fork = new Fork(workshop.writeCopy('--without', 'v1'), await newPostgres());
  await makeOwn(fork);

  assert.throws(() => fork.command(later, '--vendor'), /Begin with the release/);
  fork.command(join(process.cwd(), BIN), '--vendor');
  fork.git(...TIE);
  await takeRelease(fork, later);
  assert.deepEqual(readRecord(join(fork.folder, RECORD))?.options, { without: ['v1'] });
  assert.ok(!existsSync(join(fork.folder, 'lib/checkout/v1')), 'Checkout v1 has come back.');

  const backup = join(workshop.folder, 'backup.db');
  fork.script('backup', backup);
  rmSync(join(fork.folder, 'data/shop.db'));
  runScript(
    fork.folder,
    'restore',
    [backup],
    `SANDBOX_PORT=${await freePort()}`,
    `PORT=${await freePort()}`,
  );
  const copy = await newPostgres();
  if (copy) fork.script('copy-to-postgres', copy);
  await assertDataKept(fork, copy);
}

async function proveFirstRelease(workshop: Workshop, later: string): Promise<void> {
  const [release, user] = [workshop.newFolder(), workshop.newFolder()];
  run('.', 'git', 'archive', `--output=${join(user, 'release.tar')}`, FIRST_RELEASE);
  run(release, 'tar', '-xf', join(user, 'release.tar'));
  for (const name of ['my-shop', 'original'])
    output(user, process.execPath, join(release, BIN), name);
  const fork = new Fork(join(user, 'my-shop'), await newPostgres());
  workshop.addModules(fork.folder);
  await makeOwn(fork);

  fork.command(later, '--vendor', '../original');
  fork.git(...TIE);
  const folders = ['db/migrations/sqlite', 'db/migrations/postgres'];
  run(fork.folder, 'mkdir', 'db/migrations/fork');
  run(fork.folder, 'cp', '-r', ...folders, 'db/migrations/fork');
  fork.git('restore', '--source=vendor', ...folders);
  fork.commit('Keep our migrations apart');
  await takeRelease(fork, later, () => {
    if (!workshop.reusesModules) workshop.addModules(fork.folder);
  });
}

async function makeOwn(fork: Fork): Promise<void> {
  edit(fork.folder, 'store.config.ts', /name: '.*?'/, "name: 'Example Fork'");
  fork.addToSchema();
  fork.migrate();
  await fork.query("insert into shelves values ('A1') returning id");
  await fork.query("update variants set shelf = 'A1' where sku = 'MUG-EVERYDAY' returning sku");
  fork.commit('Our shop');
}

async function takeRelease(fork: Fork, later: string, install?: () => void): Promise<void> {
  fork.command(later, '--vendor');
  fork.git('merge', '--no-edit', 'vendor');
  install?.();
  assert.match(readFileSync(join(fork.folder, 'store.config.ts'), 'utf8'), /Example Fork[^]*A fix/);
  assert.equal(readRecord(join(fork.folder, RECORD))?.version, '99.0.0');
  assert.ok(!existsSync(join(fork.folder, 'compose.yaml')), 'A deleted file has stayed.');

  fork.script('generate-migrations');
  assert.equal(fork.git('status', '--porcelain'), '', 'db:generate found something to do.');
  edit(fork.folder, 'db/schema/shelves.ts', ' })', ', room: text() })');
  fork.script('generate-migrations', '--name', 'rooms');
  assert.doesNotMatch(fork.git('status', '--porcelain'), /migrations\/(sqlite|postgres)/);

  fork.migrate();
  await assertDataKept(fork);
  run(fork.folder, process.execPath, 'node_modules/vitest/vitest.mjs', 'run', 'db/migrations.');
}

async function assertDataKept(fork: Fork, postgres?: string): Promise<void> {
  const shelved = 'select sku, room from variants join shelves on shelf = shelves.id';
  assert.deepEqual(await fork.query(shelved, postgres), [{ sku: 'MUG-EVERYDAY', room: null }]);
  await fork.query('select nickname from customers', postgres);
}

async function newPostgres(): Promise<string | undefined> {
  if (!process.env.TEST_DATABASE_URL) return;
  const url = new URL(process.env.TEST_DATABASE_URL);
  const server = new pg.Client(url.href);
  await server.connect();
  url.pathname = `fork_${crypto.randomUUID().slice(0, 8)}`;
  await server.query(`create database ${url.pathname.slice(1)}`).finally(() => server.end());
  return url.href;
}
