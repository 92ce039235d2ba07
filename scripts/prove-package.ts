import { runCommand } from './command';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readSettings } from '@/lib/settings';
import { SandboxControl } from './clients/sandbox-control';
import { Shopper } from './clients/shopper';
import { temporaryEnvironment } from './stack/environment';
import { Server } from './stack/server';

// Installs the package outside the checkout, from a tarball and from a git address, has it write a
// copy of the shop, and places an order there. It needs the registry, and a tree with no changes.
// `--reuse-modules` tries the tarball alone, with hard links to this checkout's dependencies.

const NAME = 'amazon-pay-storefront';

await runCommand(async (args) => {
  const reusesModules = args.includes('--reuse-modules');
  const scratch = mkdtempSync(join(tmpdir(), 'storefront-'));
  try {
    run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch);
    const tarball = join(scratch, readdirSync(scratch).join());
    const sources = reusesModules ? [tarball] : [tarball, `git+${pathToFileURL('.').href}`];

    for (const source of sources) {
      const folder = mkdtempSync(join(scratch, 'user-'));
      const bin = reusesModules ? unpack(source, folder) : install(source, folder);
      await proveSandbox(bin, folder);

      run(folder, process.execPath, bin, 'my-shop');
      const copy = join(folder, 'my-shop');
      assertSameAsCheckout(copy);
      if (reusesModules) run(copy, 'cp', '-al', resolve('node_modules'), '.');
      console.log(`${source}: the copy took order ${await orderIn(copy)}.`);
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
  }
});

function install(source: string, folder: string): string {
  run(folder, 'npm', 'install', '--prefix', folder, source);
  return join(folder, 'node_modules/.bin', NAME);
}

function unpack(tarball: string, folder: string): string {
  const installed = join(folder, 'node_modules', NAME);
  run(folder, 'cp', '-al', resolve('node_modules'), '.');
  mkdirSync(installed);
  run(installed, 'tar', '-xf', tarball, '--strip-components=1');
  return join(installed, 'bin', `${NAME}.js`);
}

async function proveSandbox(bin: string, cwd: string): Promise<void> {
  const env = await temporaryEnvironment({ SANDBOX_CONTROL_TOKEN: crypto.randomUUID() });
  const url = `http://127.0.0.1:${env.SANDBOX_PORT}`;
  const args = [bin, 'sandbox'];
  const sandbox = new Server({ name: 'sandbox', url, healthPath: '/_health', args, env, cwd });
  try {
    await sandbox.start();
    assert.ok((await fetch(`${url}/checkout.js`)).ok, 'The sandbox serves no checkout.js.');
  } finally {
    await sandbox.stop();
    rmSync(env.DATA_DIR, { recursive: true });
  }
}

function assertSameAsCheckout(copy: string): void {
  const tracked = execFileSync('git', ['ls-files', '-z']).toString().split('\0').filter(Boolean);
  const copied = readdirSync(copy, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(copy, join(parentPath, name)));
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
    const number = await shopper.payWithWidgets(
      new SandboxControl(sandbox.url, sandbox.controlToken),
    );
    assert.equal((await shopper.order(number)).status, 'confirmed');
    return number;
  } finally {
    await shop.stop();
    rmSync(env.DATA_DIR, { recursive: true, maxRetries: 10 });
  }
}

function run(cwd: string, command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd, stdio: 'inherit' });
}
