import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterEach, beforeAll } from 'vitest';
import { findRun, listResults } from '@/db/bulk';
import { sendQueuedCalls, workOnFeeds } from '@/lib/bulk/calls';
import type { FileOptions } from '@/lib/bulk/read-file';
import { explain, progressOf } from '@/lib/bulk/results';
import { previewFile, startRun } from '@/lib/bulk/runs';
import { workOnRuns } from '@/lib/bulk/work';
import { receiveNotification } from '@/lib/orders/notifications';
import { settings } from '@/lib/settings';
import { reconcileNow } from '@/lib/worker';
import type { DatabaseOptions } from './database';
import { succeeded } from './orders';
import { useSandbox } from './sandbox';

/** A sandbox whose notifications reach the shop, and the steps of the shop's worker one by one. */
export function useBulkWork(options: DatabaseOptions = {}) {
  const sandbox = useSandbox({ seed: true, ...options });

  beforeAll(async () => {
    const server = createServer(async (request, response) => {
      const { ok } = await receiveNotification(await text(request));
      response.writeHead(ok ? 200 : 400).end();
    });
    await once(server.listen(settings().port, '127.0.0.1'), 'listening');
    return () => void server.close().closeAllConnections();
  });
  afterEach(() => sandbox.control.planFeeds({ mode: 'normal' }));

  async function letTimePass(seconds: number) {
    await sandbox.control.advanceClock(seconds);
    await reconcileNow();
  }

  /** Does what is due, then lets Amazon answer, until the shop has nothing more to send. */
  async function finish() {
    for (let idle = 0; idle < 2;) {
      idle += 1;
      while ((await workOnFeeds()) || (await sendQueuedCalls())) idle = 0;
      await letTimePass(3);
    }
  }

  /** Counts the calls of each action that reach Amazon from now on. */
  async function watchCalls() {
    const before = (await sandbox.control.calls()).length;
    return async () => {
      const calls = await sandbox.control.calls();
      const counts: Record<string, number> = {};
      for (const { action } of calls.slice(0, calls.length - before)) {
        counts[action] = (counts[action] ?? 0) + 1;
      }
      return counts;
    };
  }

  return { sandbox, letTimePass, finish, watchCalls };
}

export async function preview(file: string | Buffer, options?: FileOptions) {
  const { id } = succeeded(await previewFile('test.csv', Buffer.from(file), options));
  while (await workOnRuns());
  return id;
}

export async function start(id: string, byFile = false) {
  succeeded(await startRun(id, byFile));
  while (await workOnRuns());
  return id;
}

/** Previews and starts a file with the columns order, action and amount. */
export async function startRows(...rows: string[]) {
  return start(await preview(['order,action,amount', ...rows].join('\n')));
}

export async function resultsOf(id: string) {
  const results = await listResults(id, undefined, 0, 1000);
  return results.map((result) => `${result.outcome}: ${explain(result)}`);
}

export async function statusOf(id: string) {
  return (await progressOf((await findRun(id))!)).status;
}
