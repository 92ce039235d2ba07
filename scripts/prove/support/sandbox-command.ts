import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { temporaryEnvironment } from '../../stack/environment';
import { Server } from '../../stack/server';

/** Starts an installed sandbox with `node …args`, and asks it for its scripts. */
export async function proveSandboxCommand(cwd: string, ...args: string[]): Promise<void> {
  const env = await temporaryEnvironment({ SANDBOX_CONTROL_TOKEN: crypto.randomUUID() });
  const url = `http://127.0.0.1:${env.SANDBOX_PORT}`;
  const sandbox = new Server({ name: 'sandbox', url, healthPath: '/_health', args, env, cwd });
  try {
    await sandbox.start();
    for (const path of ['/checkout.js', '/_widgets/frame.js', '/_assets/sandbox.css']) {
      assert.ok((await fetch(url + path)).ok, `The sandbox serves no ${path}.`);
    }
  } finally {
    await sandbox.stop();
    rmSync(env.DATA_DIR, { recursive: true });
  }
}
