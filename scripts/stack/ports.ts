import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';

/** `setting` is the variable that would move the port. */
export async function assertPortFree(port: number, setting: string): Promise<void> {
  if (await isPortFree(port)) return;
  throw new Error(`Port ${port} is in use. Stop what is using it, or set ${setting} to another.`);
}

export async function assertOwnAddress(host: string): Promise<void> {
  const code = await tryListening(0, host);
  if (code) throw new Error(`HOST: is not an address of this machine (${code}).`);
}

/** Below the range that outgoing connections draw from, so it stays free during a restart. */
export async function freePort(): Promise<number> {
  const port = randomInt(12_000, 32_000);
  return (await isPortFree(port)) ? port : freePort();
}

// `localhost` can mean either address, so a port counts as free only if it is free on both.
async function isPortFree(port: number): Promise<boolean> {
  const codes = [await tryListening(port, '127.0.0.1'), await tryListening(port, '::1')];
  return !codes.includes('EADDRINUSE');
}

/** Gives the code of the error, if there is one. */
function tryListening(port: number, host: string): Promise<string | undefined> {
  return new Promise((resolve) => {
    const probe = createServer();
    probe.once('error', (error: NodeJS.ErrnoException) => resolve(error.code));
    probe.listen(port, host, () => probe.close(() => resolve(undefined)));
  });
}
