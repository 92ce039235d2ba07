import { z } from 'zod';
import { SECOND, setClockOffset } from './clock';
import { log } from './log';
import { settings } from './settings';

// In local mode, business time is the sandbox's, which a person or a test can move on.

let knownOffset: number | undefined;

export async function readSandboxClock(query = ''): Promise<void> {
  const { sandbox } = settings();
  if (!sandbox) return;
  const reply = await fetch(`${sandbox.url}/_control/clock${query}`, {
    headers: { authorization: `Bearer ${sandbox.controlToken}` },
    signal: AbortSignal.timeout(5 * SECOND),
  });
  knownOffset = z.object({ offsetSeconds: z.number() }).parse(await reply.json()).offsetSeconds;
  setClockOffset(knownOffset * SECOND);
}

/** Before any work that goes by business time. Without a sandbox yet, the worker asks again. */
export async function trySandboxClock(): Promise<void> {
  await readSandboxClock().catch((err: unknown) => log.warn({ err }, 'The sandbox gave no time'));
}

/** The sandbox holds this request until its clock moves, so the shop hears of that at once. */
export async function followSandboxClock(): Promise<boolean> {
  await readSandboxClock(`?knownOffset=${knownOffset}`);
  return settings().sandbox !== null;
}
