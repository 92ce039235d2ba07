import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { localSecrets } from '@/lib/local-secrets';
import { readSettings, settingNames } from '@/lib/settings';
import { SandboxControl } from '../clients/sandbox-control';
import { Server } from './server';

interface Options {
  logFile?: string;
}

export type Sandbox = Awaited<ReturnType<typeof startSandbox>>;

/** Starts the sandbox, and saves its merchant's keys where the shop's settings find them. */
export async function startSandbox(env: NodeJS.ProcessEnv, { logFile }: Options = {}) {
  const { sandbox, dataDir, appUrl } = readSettings(env);
  if (!sandbox?.controlToken) throw new Error('The sandbox runs only with AMAZON_PAY_ENV=local.');

  const server = new Server({
    name: 'sandbox',
    url: sandbox.url,
    healthPath: '/_health',
    args: ['--import', 'tsx', 'sandbox/main.ts'],
    env: { ...env, APP_URL: appUrl, SANDBOX_CONTROL_TOKEN: sandbox.controlToken },
    logFile,
  });
  await server.start();

  const control = new SandboxControl(sandbox.url, sandbox.controlToken);
  const merchant = await control.merchant();
  localSecrets(dataDir, {
    AMAZON_PAY_MERCHANT_ID: merchant.sellerId,
    AMAZON_PAY_STORE_ID: merchant.storeId,
    AMAZON_PAY_PUBLIC_KEY_ID: merchant.publicKeyId,
    AMAZON_PAY_PRIVATE_KEY: merchant.privateKey,
    AMAZON_MWS_ACCESS_KEY_ID: merchant.accessKeyId,
    AMAZON_MWS_SECRET_KEY: merchant.secretKey,
    AMAZON_LOGIN_CLIENT_ID: merchant.clientId,
    AMAZON_LOGIN_CLIENT_SECRET: merchant.clientSecret,
  });
  return { server, control };
}

/** Migrates, and seeds in local mode. In a child, since a process opens only one database. */
export async function prepareDatabase(env: NodeJS.ProcessEnv): Promise<void> {
  await promisify(execFile)(process.execPath, ['--import', 'tsx', 'scripts/prepare-database.ts'], {
    env,
  });
}

/** Starts the built shop, or with `command: 'dev'` the one that reloads as files change. */
export async function startShop(
  env: NodeJS.ProcessEnv,
  { logFile, command = 'start' }: Options & { command?: 'start' | 'dev' } = {},
): Promise<Server> {
  const { port } = readSettings(env);
  const host = env.HOST || 'localhost';
  const server = new Server({
    name: 'shop',
    url: `http://${reachableName(host)}:${port}`,
    healthPath: '/api/health',
    // Next must know itself as `localhost`, while the socket is 127.0.0.1 on every system.
    args: ['--dns-result-order=ipv4first', 'node_modules/next/dist/bin/next', command, '-H', host],
    env: {
      // Next fills whatever is unset from `.env`. A blank counts as set.
      ...Object.fromEntries(settingNames.map((name) => [name, ''])),
      ...env,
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

function reachableName(host: string): string {
  if (host === '0.0.0.0' || host === '::') return 'localhost';
  return host.includes(':') ? `[${host}]` : host;
}
