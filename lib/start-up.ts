import { setTimeout as sleep } from 'node:timers/promises';
import { subscribe } from 'node:diagnostics_channel';
import type { ServerResponse } from 'node:http';
import type { Server } from 'node:net';
import { once } from 'node:events';
import { driver } from '@/db/connection';
import { openBooks } from '@/lib/orders/open-books';
import { assertKeys } from './amazon-keys';
import { stampPeerAddresses } from './auth/client-address';
import { SECOND } from './clock';
import { drain, inBackground } from './jobs/background';
import { errorMessage, log } from './log';
import { assertStore } from './pricing/store';
import { catchUpAfterRestore } from './restore/catch-up';
import { trySandboxClock } from './sandbox-clock';
import { settings } from './settings';
import { startWorker } from './worker';

/** Whatever is still under way after this is in the journal, and is settled after the restart. */
const TIME_TO_DRAIN = 25 * SECOND;

export async function startUp(): Promise<void> {
  try {
    assertStore(settings().region);
    if (!settings().sandbox) assertKeys(settings());
    await driver().migrate();
    await openBooks();
    await trySandboxClock();
    await catchUpAfterRestore();
  } catch (error) {
    // Next would stay up, and answer every request with a 500.
    const cause = error instanceof Error && error.cause ? errorMessage(error.cause) : '';
    console.error(`The shop cannot start. ${errorMessage(error)} ${cause}`);
    process.exit(1);
  }
  stampPeerAddresses();
  startWorker();
  drainOnSignal();
}

/** On SIGTERM: takes no new connection, finishes the requests and calls under way, then exits. */
function drainOnSignal(): void {
  const servers = new Set<Server>();
  // Next keeps its server to itself, but Node announces each request.
  subscribe('http.server.request.start', (message) => {
    const { server, response } = message as { server: Server; response: ServerResponse };
    servers.add(server);
    inBackground(once(response, 'close'));
  });

  async function shutDown(signal: string) {
    log.info({ signal }, 'Draining');
    for (const server of servers) server.close();
    await Promise.race([drain(), sleep(TIME_TO_DRAIN)]);
    await driver().close();
    process.exit(0);
  }
  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => void shutDown(signal));
}
