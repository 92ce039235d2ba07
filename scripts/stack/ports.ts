import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';

/** `setting` is the variable that would move the port. */
export async function assertPortFree(port: number, setting: string): Promise<void> {
  if (await isPortFree(port)) return;
  throw new Error(`Port ${port} is in use. Stop what is using it, or set ${setting} to another.`);
}

/** Below the range that outgoing connections draw from, so it stays free during a restart. */
export async function freePort(): Promise<number> {
  const port = randomInt(12_000, 32_000);
  return (await isPortFree(port)) ? port : freePort();
}

// `localhost` can mean either address, so a port counts as free only if it is free on both.
async function isPortFree(port: number): Promise<boolean> {
  return !(await isTaken(port, '127.0.0.1')) && !(await isTaken(port, '::1'));
}

function isTaken(port: number, host: string): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = createServer();
    probe.once('error', (error: NodeJS.ErrnoException) => resolve(error.code === 'EADDRINUSE'));
    probe.listen(port, host, () => probe.close(() => resolve(false)));
  });
}
