import { SECOND } from './clock';
import type { Sandbox } from './sandbox';
import { defineSchema } from './store';

defineSchema(`
  CREATE TABLE IF NOT EXISTS timers (kind, subject, dueAt, PRIMARY KEY (kind, subject));
  CREATE INDEX IF NOT EXISTS timers_dueAt ON timers (dueAt)`);

type Handler = (sandbox: Sandbox, subject: string) => void;

interface DueTimer {
  kind: string;
  subject: string;
  dueAt: number;
}

const handlers = new Map<string, Handler>();

/**
 * Declares something that falls due in business time and survives a restart. Call it at the top
 * level of a module. A subject (an object's id) has one timer of a kind: setting it again moves it.
 */
export function defineTimer(kind: string, handler: Handler) {
  handlers.set(kind, handler);
  return {
    set({ store }: Sandbox, subject: string, dueAt: number): void {
      store.sql('INSERT OR REPLACE INTO timers VALUES (?, ?, ?)').run(kind, subject, dueAt);
    },
    clear(sandbox: Sandbox, subject: string): void {
      clearTimer(sandbox, kind, subject);
    },
  };
}

function clearTimer({ store }: Sandbox, kind: string, subject: string): void {
  store.sql('DELETE FROM timers WHERE kind = ? AND subject = ?').run(kind, subject);
}

/** Runs what has fallen due, in order, including timers that those set in turn. */
export function runDueTimers(sandbox: Sandbox): void {
  const { store, clock } = sandbox;
  const next = store.sql<DueTimer>('SELECT * FROM timers WHERE dueAt <= ? ORDER BY dueAt LIMIT 1');
  const now = clock.now();
  if (!next.get(now)) return;
  store.transaction(() => {
    for (let timer = next.get(now); timer; timer = next.get(now)) fire(sandbox, timer);
  });
}

function fire(sandbox: Sandbox, { kind, subject, dueAt }: DueTimer): void {
  clearTimer(sandbox, kind, subject);
  try {
    sandbox.clock.at(dueAt, () => {
      sandbox.store.transaction(() => handlers.get(kind)?.(sandbox, subject));
    });
  } catch (error) {
    // One broken timer must not hold up all that are due after it.
    console.error(`The timer ${kind} failed`, error);
  }
}

/** Moves business time on, and resolves once all that fell due has happened and been notified. */
export async function advanceClock(sandbox: Sandbox, seconds: number): Promise<void> {
  await sandbox.feedRunner.run();
  sandbox.clock.advance(Math.round(seconds * SECOND));
  runDueTimers(sandbox);
  await sandbox.courier.idle();
}
