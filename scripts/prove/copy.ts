import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readRecord, RECORD, thisRelease } from '@/bin/release';
import { readSettings } from '@/lib/settings';
import { SandboxControl } from '../clients/sandbox-control';
import { Shopper } from '../clients/shopper';
import { temporaryEnvironment } from '../stack/environment';
import { Server } from '../stack/server';
import { output, run } from './support/run';
import { proveSandboxCommand } from './support/sandbox-command';
import type { Workshop } from './support/workshop';

/**
 * Installs the project from a tarball and from a git address, has it write a copy, and places an
 * order there. It needs a tree with no changes. `--reuse-modules` tries the tarball alone.
 */
export async function prove(workshop: Workshop): Promise<void> {
  const fromGit = workshop.reusesModules ? [] : [`git+${pathToFileURL('.').href}`];

  for (const source of [workshop.pack(), ...fromGit]) {
    const bin = workshop.install(source);
    const folder = workshop.newFolder();
    await proveSandboxCommand(folder, bin, 'sandbox');

    run(folder, process.execPath, bin, 'my-shop');
    const copy = join(folder, 'my-shop');
    assertSameAsCheckout(copy);
    assert.deepEqual(readRecord(join(copy, RECORD)), { options: {}, ...thisRelease() });
    workshop.addModules(copy);
    console.log(`${source}: the copy took order ${await orderIn(copy)}.`);
  }
}

function assertSameAsCheckout(copy: string): void {
  const isSource = (file: string) => file !== '' && file !== RECORD;
  const tracked = output('.', 'git', 'ls-files', '-z').split('\0').filter(isSource);
  const copied = readdirSync(copy, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(copy, join(parentPath, name)))
    .filter(isSource);
  const missing = tracked.filter((file) => !copied.includes(file));
  assert.ok(missing.length === 0, `"files" in package.json leaves out: ${missing.join(', ')}`);
  assert.deepEqual(copied.sort(), tracked.sort());
  for (const file of tracked) {
    assert.ok(readFileSync(file).equals(readFileSync(join(copy, file))), `${file} differs.`);
  }
}

async function orderIn(cwd: string): Promise<string> {
  // As `npm start` would, but with no time limit: it installs what is missing, and builds.
  run(cwd, 'npm', 'run', 'build');
  const env = await temporaryEnvironment();
  const { appUrl: url, sandbox } = readSettings(env);
  assert.ok(sandbox && process.env.npm_execpath, 'Run this as: npm run prove:package');

  const args = [process.env.npm_execpath, 'start'];
  const shop = new Server({ name: 'copy', url, healthPath: '/api/health', args, env, cwd });
  try {
    await shop.start();
    const shopper = new Shopper(url);
    await shopper.addToCart('MUG-EVERYDAY');
    const number = await shopper.pay(new SandboxControl(sandbox.url, sandbox.controlToken));
    assert.equal((await shopper.order(number)).status, 'confirmed');
    return number;
  } finally {
    await shop.stop();
    rmSync(env.DATA_DIR, { recursive: true, maxRetries: 10 });
  }
}
