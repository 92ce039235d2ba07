import { setTimeout as sleep } from 'node:timers/promises';
import type { Server } from './server';

let stopping: Promise<'stop'> | undefined;

/**
 * Waits until told to stop, until a server dies or until the time limit is up. Then it stops them
 * all, in the order given, and says why.
 */
export async function supervise(servers: Server[], limitMs?: number): Promise<'stop' | 'time'> {
  stopping ??= stopRequested();
  const deaths = servers.map((server) => server.ended().then(() => server));
  const limit = limitMs === undefined ? [] : [sleep(limitMs, 'time' as const, { ref: false })];
  const cause = await Promise.race([stopping, ...deaths, ...limit]);

  for (const server of servers) await server.stop();
  if (typeof cause === 'string') return cause;
  throw new Error(`The ${cause.name} ended unexpectedly, so everything was stopped.`);
}

function stopRequested(): Promise<'stop'> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve('stop'));

    // npm passes a signal to the shell that runs the script, and Debian's ends without passing it on.
    if (!process.env.npm_lifecycle_event) return;
    const shell = process.ppid;
    setInterval(() => process.ppid !== shell && resolve('stop'), 100).unref();
  });
}
