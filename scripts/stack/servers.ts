import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { localSecrets } from '@/lib/local-secrets';
import { ways } from '@/lib/payments/ways';
import { readSettings } from '@/lib/settings';
import { SandboxControl } from '../clients/sandbox-control';
import { withBlanks } from './environment';
import { Server } from './server';

interface Options {
  logFile?: string;
}

export type Sandbox = Awaited<ReturnType<typeof startSandbox>>;

/** Starts the sandbox, and saves its merchant's keys where the shop's settings find them. */
export async function startSandbox(env: NodeJS.ProcessEnv, { logFile }: Options = {}) {
  const { sandbox, dataDir, port } = readSettings(env);
  if (!sandbox?.controlToken) throw new Error('The sandbox runs only with AMAZON_PAY_ENV=local.');

  const server = new Server({
    name: 'sandbox',
    url: sandbox.url,
    healthPath: '/_health',
    args: env.TEST_SANDBOX_BUNDLE
      ? [env.TEST_SANDBOX_BUNDLE]
      : ['--import', 'tsx', 'sandbox/main.ts'],
    env: {
      ...env,
      // The shop always reaches it on loopback.
      HOST: isEveryAddress(env.HOST) && !sandbox.isBehindShop ? env.HOST : '127.0.0.1',
      SANDBOX_CONTROL_TOKEN: sandbox.controlToken,
      // Not by way of the public address, which may lead nowhere from in here.
      SANDBOX_IPN_URL:
        env.SANDBOX_IPN_URL ||
        (sandbox.isBehindShop ? `${shopUrl(env, port)}/api/amazon-pay/ipn` : ''),
    },
    logFile,
  });
  await server.start();

  const control = new SandboxControl(sandbox.url, sandbox.controlToken);
  const merchant = await control.merchant();
  localSecrets(dataDir, keysOf(merchant));
  return { server, control };
}

/** The settings that the sandbox's merchant account fills. */
function keysOf(merchant: object): Record<string, string> {
  const fields = [
    { AMAZON_PAY_MERCHANT_ID: 'sellerId' },
    ...ways.map((way) => way.localKeys),
  ].flatMap((keys) => Object.entries(keys));
  return Object.fromEntries(
    fields.map(([name, field]) => [name, String(Reflect.get(merchant, field))]),
  );
}

/** Migrates, and seeds in local mode. In a child, since a process opens only one database. */
export async function prepareDatabase(env: NodeJS.ProcessEnv): Promise<void> {
  const args = ['--import', 'tsx', 'scripts/prepare-database.ts'];
  const child = spawn(process.execPath, args, { env: withBlanks(env), stdio: 'inherit' });
  await once(child, 'exit');
  if (child.exitCode !== 0) throw new Error('The database is not ready, for the reason above.');
}

/** Starts the built shop, or with `command: 'dev'` the one that reloads as files change. */
export async function startShop(
  env: NodeJS.ProcessEnv,
  { logFile, command = 'start' }: Options & { command?: 'start' | 'dev' } = {},
): Promise<Server> {
  const { port } = readSettings(env);
  // Left to itself, V8 lets the heap grow to four times what is alive before it collects.
  // `next dev` would pass the flag on in NODE_OPTIONS, where Node refuses it.
  const heapFlags = command === 'start' ? ['--heap-growing-percent=50'] : [];
  const server = new Server({
    name: 'shop',
    url: shopUrl(env, port),
    healthPath: '/api/health',
    args: [...heapFlags, 'node_modules/next/dist/bin/next', command, '-H', shopHost(env)],
    env: {
      ...withBlanks(env),
      PORT: String(port),
      NODE_ENV: command === 'dev' ? 'development' : 'production',
      NEXT_TELEMETRY_DISABLED: '1',
      // The shop handles SIGTERM itself, to finish its jobs first.
      NEXT_MANUAL_SIG_HANDLE: 'true',
    },
    logFile,
  });
  await server.start();
  return server;
}

function isEveryAddress(host?: string): boolean {
  return host === '0.0.0.0' || host === '::';
}

// By name: on 127.0.0.1, Next takes its own rewrites to `localhost` for another server's.
function shopHost({ HOST }: NodeJS.ProcessEnv): string {
  return !HOST || HOST === '127.0.0.1' ? 'localhost' : HOST;
}

/** Where this machine reaches the shop. */
function shopUrl(env: NodeJS.ProcessEnv, port: number): string {
  const host = isEveryAddress(env.HOST) ? 'localhost' : shopHost(env);
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}
