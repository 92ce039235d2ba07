import { join } from 'node:path';
import { afterEach, beforeAll } from 'vitest';
import { startSandbox, type Sandbox } from '@/scripts/stack/servers';
import { changeSettings, useDatabase, type DatabaseOptions } from './database';

/**
 * Like `useDatabase`, with a real sandbox whose keys are in the settings.
 * The fields of the result are there once the tests run.
 */
export function useSandbox(options: DatabaseOptions = {}): Sandbox {
  const sandbox = {} as Sandbox;
  useDatabase(options);

  beforeAll(async () => {
    Object.assign(sandbox, await startOwnSandbox());
    return () => sandbox.server.kill();
  });
  afterEach(() => sandbox.control.setFaults());
  return sandbox;
}

/** Starts one on the test's settings, which then hold its keys. */
export async function startOwnSandbox(): Promise<Sandbox> {
  const logFile = join(process.env.DATA_DIR!, 'sandbox.log');
  const sandbox = await startSandbox(process.env, { logFile });
  // The settings were read before the keys were saved.
  changeSettings({});
  return sandbox;
}
