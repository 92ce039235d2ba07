import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { startSandbox } from 'unofficial-amazon-pay-sandbox';

/**
 * Starts a sandbox, and then the app with the keys that Seller Central would hand out.
 * @param {'dev' | 'start'} command
 * @param {number} port 0 takes any free one.
 */
export async function startWithSandbox(command, port) {
  const PORT = String(await freePort(port));
  const url = `http://localhost:${PORT}`;
  const sandbox = await startSandbox({ appUrl: url });
  const { merchant } = sandbox;
  const env = {
    ...process.env,
    PORT,
    APP_URL: url,
    SANDBOX_URL: sandbox.url,
    AMAZON_PAY_MERCHANT_ID: merchant.sellerId,
    AMAZON_LOGIN_CLIENT_ID: merchant.clientId,
    AMAZON_MWS_ACCESS_KEY_ID: merchant.accessKeyId,
    AMAZON_MWS_SECRET_KEY: merchant.secretKey,
  };

  const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
  const app = fork(next, [command, '--hostname', 'localhost'], { env });
  const ended = once(app, 'exit').then(sandbox.stop);
  while (!(await fetch(url).catch(() => null))) {
    if (app.exitCode !== null || app.signalCode) throw new Error('The app did not start.');
    await sleep(100);
  }

  async function stop() {
    app.kill();
    await ended;
  }
  return { url, sandbox, stop };
}

/** @param {number} wanted */
async function freePort(wanted) {
  const probe = createServer().listen(wanted, 'localhost');
  await once(probe, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (probe.address());
  await once(probe.close(), 'close');
  return port;
}
