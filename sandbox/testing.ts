import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import type { Environment } from './config';
import { startSandbox } from './server';

export type TestSandbox = Awaited<ReturnType<typeof startTestSandbox>>;

/** A sandbox on a free port with a folder of its own, and an inbox that takes its notifications. */
export async function startTestSandbox(environment: Environment = {}) {
  const inbox = await startInbox();
  const folder = await mkdtemp(path.join(tmpdir(), 'sandbox-'));
  const { sandbox, app, stop } = await startSandbox({
    SANDBOX_PORT: '0',
    DATA_DIR: folder,
    SANDBOX_IPN_URL: inbox.url,
    ...environment,
  });
  const url = sandbox.config.loopbackUrl;

  /** Calls a control route and gives its JSON. Throws unless it succeeds. */
  async function control(method: string, route: string, body?: unknown) {
    const response = await fetch(`${url}/_control${route}`, {
      method,
      headers: { authorization: `Bearer ${sandbox.controlToken}` },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
    return response.json();
  }

  return {
    sandbox,
    app,
    url,
    inbox,
    control,
    advance: (advanceSeconds: number) => control('POST', '/clock', { advanceSeconds }),
    /** The `Message` of every notification so far, once none is on its way. */
    async notifications() {
      await sandbox.courier.idle();
      return inbox.envelopes.map((envelope) => JSON.parse(envelope.Message ?? ''));
    },
    async stop() {
      await stop();
      inbox.server.close().closeAllConnections();
      await rm(folder, { recursive: true });
    },
  };
}

async function startInbox() {
  const envelopes: Record<string, string>[] = [];
  const server = createServer(async (request, response) => {
    envelopes.push(JSON.parse(await text(request)));
    response.writeHead(inbox.status).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  // A TCP server's address is always an object.
  const { port } = server.address() as AddressInfo;
  const inbox = { server, envelopes, status: 200, url: `http://127.0.0.1:${port}/ipn` };
  return inbox;
}
