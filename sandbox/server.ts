import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { createApp } from './app';
import { MINUTE } from './clock';
import { readConfig, type Environment } from './config';
import { Sandbox } from './sandbox';
import { runDueTimers } from './timers';

const TICK_MS = 250;

/** Starts a sandbox. With `SANDBOX_PORT=0` it takes any free port. */
export async function startSandbox(environment: Environment, { isGuest = false } = {}) {
  const { host, port } = readConfig(environment);
  // Outlasts the clients' own idle limits, so that none reuses a connection as it closes.
  const server = createServer({ keepAliveTimeout: 2 * MINUTE });
  await once(server.listen(port, host), 'listening');

  // A TCP server's address is always an object.
  const SANDBOX_PORT = String((server.address() as AddressInfo).port);
  const sandbox = new Sandbox(readConfig({ ...environment, SANDBOX_PORT }));
  const app = createApp(sandbox);
  // Hono's quicker Request and Response replace the global ones, which a guest must leave alone.
  const respond = getRequestListener(app.fetch, { overrideGlobalObjects: !isGuest });
  server.on('request', (request, response) => void respond(request, response));

  const ticker = setInterval(() => runDueTimers(sandbox), TICK_MS);
  // Picks up whatever was under way when it last stopped.
  sandbox.courier.wake();
  void sandbox.feedRunner.run();

  async function stop(): Promise<void> {
    clearInterval(ticker);
    sandbox.courier.stop();
    sandbox.feedRunner.stop();
    server.close().closeAllConnections();
    await once(server, 'close');
    sandbox.store.close();
  }

  return { sandbox, app, stop };
}
