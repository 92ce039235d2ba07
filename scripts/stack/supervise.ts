import type { Server } from './server';

/** Waits until told to stop or until a server dies, and then stops them all, in the order given. */
export async function supervise(servers: Server[]): Promise<void> {
  const deaths = servers.map((server) => server.ended().then(() => server));
  const dead = await Promise.race([stopRequested(), ...deaths]);
  for (const server of servers) await server.stop();
  if (dead) throw new Error(`The ${dead.name} ended unexpectedly, so everything was stopped.`);
}

function stopRequested(): Promise<null> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve(null));

    // npm passes a signal to the shell that runs the script, and Debian's ends without passing it on.
    if (!process.env.npm_lifecycle_event) return;
    const shell = process.ppid;
    setInterval(() => process.ppid !== shell && resolve(null), 100).unref();
  });
}
