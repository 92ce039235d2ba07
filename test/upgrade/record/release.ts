import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readSettings } from '@/lib/settings';
import { Merchant } from '@/scripts/clients/merchant';
import { SandboxControl } from '@/scripts/clients/sandbox-control';
import { temporaryEnvironment, type Variables } from '@/scripts/stack/environment';
import { Server } from '@/scripts/stack/server';

export type Release = Awaited<ReturnType<typeof openRelease>>;

/** A checkout of the release, with a new data folder. Only its commands and its API are used. */
export async function openRelease(checkout: string) {
  const env = await temporaryEnvironment();
  const { appUrl, adminApiToken, sandbox } = readSettings(env);
  const merchant = new Merchant(appUrl, adminApiToken);
  const amazon = new SandboxControl(sandbox.url, sandbox.controlToken);
  let server: Server | undefined;

  return {
    env,
    url: appUrl,
    merchant,
    amazon,
    /** The number of each order, by what is special about it. */
    orders: {} as Record<string, string>,
    /** `npm start`, with these settings. */
    async restart(variables: Variables = {}) {
      await server?.stop();
      server = new Server({
        name: 'release',
        url: appUrl,
        healthPath: '/api/health',
        args: ['scripts/launch.js', 'scripts/start.ts'],
        cwd: checkout,
        env: { ...env, ...variables },
        logFile: join(env.DATA_DIR, 'start.log'),
      });
      await server.start();
      await merchant.reconcile();
    },
    /** Lets time pass, and the shop do what falls due. */
    async wait({ days = 0, minutes = 0 }) {
      await amazon.advanceClock((days * 24 * 60 + minutes) * 60);
      await merchant.reconcile();
    },
    stop: () => server?.stop(),
    /** `npm run backup`. Gives the file. */
    backUp() {
      const file = join(env.DATA_DIR, 'backup.db');
      const args = ['scripts/launch.js', 'scripts/backup.ts', file];
      execFileSync(process.execPath, args, { cwd: checkout, env });
      return file;
    },
  };
}

export async function until(isSo: () => Promise<boolean>): Promise<void> {
  for (let tries = 0; !(await isSo()); tries++) {
    if (tries === 300) throw new Error(`This did not come about: ${isSo}`);
    await sleep(100);
  }
}
