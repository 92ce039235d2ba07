import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { SandboxControl } from './client/control';
import { startSandbox as startServer } from './server';

export { SandboxControl };
export { ApiError } from './client/json-client';
export type * from './client/shapes';

export interface SandboxOptions {
  /** The default is `us`. */
  region?: 'us' | 'uk' | 'de' | 'jp';
  /** Where your app runs. Only its pages may draw buttons. The default is `http://localhost:3000`. */
  appUrl?: string;
  /** Further origins that may. */
  allowedOrigins?: string[];
  /** Where notifications go. The default is `/api/amazon-pay/ipn` of the app. */
  ipnUrl?: string;
  /** The default is any free one. */
  port?: number;
}

export type RunningSandbox = Awaited<ReturnType<typeof startSandbox>>;

/** Starts a sandbox in this process, on loopback, with a new merchant and temporary data. */
export async function startSandbox(options: SandboxOptions = {}) {
  const folder = await mkdtemp(path.join(tmpdir(), 'sandbox-'));
  const removeData = () => rm(folder, { recursive: true, force: true });
  const environment = {
    DATA_DIR: folder,
    SANDBOX_PORT: String(options.port ?? 0),
    AMAZON_PAY_REGION: options.region,
    APP_URL: options.appUrl,
    SANDBOX_ALLOWED_ORIGINS: options.allowedOrigins?.join(),
    SANDBOX_IPN_URL: options.ipnUrl,
  };
  const server = await startServer(environment, { isGuest: true }).catch(async (error: unknown) => {
    await removeData();
    throw error;
  });

  const { config, controlToken } = server.sandbox;
  const url = config.loopbackUrl;
  const control = new SandboxControl(url, controlToken);
  let stopped: Promise<void> | undefined;
  return {
    url,
    /** A page that shows every payment, call and notification. */
    consoleUrl: `${url}/_console?token=${controlToken}`,
    merchant: await control.merchant(),
    control,
    /** Frees the port and deletes the data. */
    stop: () => (stopped ??= server.stop().finally(removeData)),
  };
}
