import { runCommand } from './command';
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openExisting, shopFile } from '@/db/sqlite-file';
import type { RegionConfig } from '@/lib/pricing/store-config';
import { readSettings } from '@/lib/settings';
import { store } from '@/store.config';
import { anyBuyer, findGoods } from './clients/any-order';
import { Merchant } from './clients/merchant';
import type { SandboxControl } from './clients/sandbox-control';
import { Shopper } from './clients/shopper';
import { Server } from './stack/server';
import { startTemporarySandbox } from './stack/temporary';

// Runs the output of `npm run build:standalone` as the Docker image does, away from the checkout.

const TOKEN = 'a-token-with-$dollars';

await runCommand(async () => {
  assert.ok(existsSync('.next/standalone/commands'), 'First run: npm run build:standalone');
  const { env: variables, control, stop } = await startTemporarySandbox();
  const cwd = join(variables.DATA_DIR, 'app');
  cpSync('.next/standalone', cwd, { recursive: true, verbatimSymlinks: true });

  const { appUrl: url, dataDir, region, currency } = readSettings(variables);
  const config = store.regions[region];
  assert.ok(config, 'store.config.ts has no region.');
  const shopper = new Shopper(url);
  const { PORT, ...rest } = variables;
  const env = { ...rest, HOSTNAME: '0.0.0.0', NEXT_MANUAL_SIG_HANDLE: 'true' };
  const envFile = `\uFEFFPORT=${PORT}\r\nADMIN_API_TOKEN=${TOKEN}\r\n`;
  writeFileSync(join(cwd, '.env'), envFile, 'utf16le');
  const launch = { name: 'server', url, healthPath: '/api/health', args: ['server.js'], env, cwd };
  const server = new Server({ ...launch, logFile: join(dataDir, 'shop.log') });
  const command = (name: string, ...args: string[]) =>
    execFileSync(process.execPath, [`commands/${name}.js`, ...args], { env, cwd }).toString();

  try {
    await step('migrates an empty database', () => server.start());
    await step('reads a .env in UTF-16, and leaves its $ alone', async () => {
      const headers = { authorization: `Bearer ${TOKEN}` };
      assert.equal((await fetch(`${url}/api/admin/orders/export`, { headers })).status, 200);
    });
    await step('has the commands that seed, export and examine', async () => {
      command('prepare-database');
      const merchant = new Merchant(url, TOKEN);
      const { sku } = await findGoods({ shopper, merchant, currency }, config);
      assert.ok(command('catalog', 'export').includes(sku), `The export lacks ${sku}.`);
      await shopper.addToCart(sku);
      assert.match(command('doctor'), /No fault was found/);
    });
    await step('serves pages with their scripts, styles, fonts and pictures', () => loadPage(url));
    await step('resizes an upload', () => resizeUpload(url, cwd));

    const backup = command('backup').trim();
    const number = await step('takes an order', () => placeOrder(shopper, control, config));
    await step('quotes the source that it does not have', async () => {
      assert.match(await shopper.call<string>('GET', `/orders/${number}`), /lib\/payments\//);
    });
    await step('runs the worker, which mails the buyer', () => awaitMail(dataDir));
    await step('drains on SIGTERM, and closes its database', async () => {
      await server.stop();
      assert.match(server.logs(), /Draining/);
      assert.ok(!existsSync(`${shopFile(dataDir)}-wal`));
    });
    await step('restores a backup, and names the payment that it lacks', async () => {
      assert.match(command('restore', backup), new RegExp(`order ${number}`));
      await server.start();
      await server.stop();
    });
    await step('will not start live without keys', () => refuseLive(env, cwd));
  } finally {
    await server.kill();
    await stop();
  }
});

async function step<T>(claim: string, prove: () => T): Promise<T> {
  const result = await prove();
  console.log(`ok  The standalone server ${claim}`);
  return result;
}

/** Follows the home page's links to its files, and the style sheet's to the fonts. */
async function loadPage(url: string): Promise<void> {
  const files = new Set([`${url}/`]);
  for (const file of files) {
    const reply = await fetch(file);
    assert.equal(reply.status, 200, `${file} answered ${reply.status}.`);
    const text = await reply.text();
    if (!/html|css/.test(reply.headers.get('content-type') ?? '')) continue;
    const links = /(?<=["(])[\w/.:~-]+(\.(js|css|woff2|svg)|social-image[\w/]*)(?=[")?])/g;
    for (const link of text.match(links) ?? []) {
      if (/^(\/|\.\.\/|http)/.test(link)) files.add(new URL(link, file).href);
    }
  }
  // A fork may have no web font.
  const fonts =
    readdirSync('.next/static', { recursive: true })
      .join()
      .match(/\.woff2/) ?? [];
  for (const kind of ['.js', '.css', ...fonts, '.svg', 'social-image']) {
    assert.ok([...files].join().includes(kind), `The page has no ${kind}.`);
  }
}

async function resizeUpload(url: string, cwd: string): Promise<void> {
  const body = Buffer.from('R0lGODlhAQABAIAAAKRCHwAAACwAAAAAAQABAAACAkQBADs=', 'base64');
  const headers = { authorization: `Bearer ${TOKEN}` };
  const reply = await fetch(`${url}/api/admin/products/images`, { method: 'POST', headers, body });
  assert.equal(reply.status, 201);
  const { src } = (await reply.json()) as { src: string };
  assert.match(await (await fetch(`${url}${src}?w=160`)).text(), /^RIFF[^]+WEBP/);
  // The commands find it in another way than the server does.
  execFileSync(process.execPath, ['--eval', "import('sharp')"], { cwd: join(cwd, 'commands') });
}

async function placeOrder(shopper: Shopper, control: SandboxControl, config: RegionConfig) {
  const { choice, choices } = anyBuyer(config);
  const number = await shopper.pay(control, choice, 'redirect', choices);
  assert.equal((await shopper.order(number)).status, 'confirmed');
  return number;
}

async function awaitMail(dataDir: string): Promise<void> {
  const database = openExisting(shopFile(dataDir), { readonly: true });
  const hasMail = () => database.prepare('select 1 from mails').get() !== undefined;
  for (let tries = 0; tries < 300 && !hasMail(); tries++) await sleep(100);
  assert.ok(hasMail(), 'No mail was written.');
  database.close();
}

// With no key it has nothing to call Amazon with.
function refuseLive(local: NodeJS.ProcessEnv, cwd: string): void {
  const secret = crypto.randomUUID();
  const secrets = { ADMIN_PASSWORD: secret, ADMIN_API_TOKEN: secret, AUTH_SECRET: secret };
  const env = { ...local, ...secrets, AMAZON_PAY_ENV: 'live' };
  const ended = spawnSync(process.execPath, ['server.js'], { env, cwd, timeout: 60_000 });
  assert.equal(ended.status, 1);
  assert.match(String(ended.stderr), /AMAZON_PAY_PRIVATE_KEY: is not set/);
}
