import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '@/lib/log';
import { singleton } from '@/lib/singleton';

const state = singleton('background', () => ({
  running: new Set<Promise<unknown>>(),
  stopping: new AbortController(),
}));

/** Lets work outlive the request that began it. A shutdown waits for it. */
export function inBackground(work: Promise<unknown>, context: object = {}): void {
  const watched = work
    .catch((err: unknown) => log.error({ err, ...context }, 'Background work failed'))
    .finally(() => state.running.delete(watched));
  state.running.add(watched);
}

/** Repeats a task until shutdown. One that answers `true` has more to do, and skips the pause. */
export function every(pause: number, task: () => Promise<boolean | void>): void {
  const { signal } = state.stopping;
  // Each task listens while it pauses, and past ten Node would warn of a leak.
  setMaxListeners(0, signal);
  async function repeat() {
    while (!signal.aborted) {
      const hasMore = await task().catch((err: unknown) => {
        log.error({ err, task: task.name }, 'A recurring task failed');
      });
      await sleep(hasMore ? 0 : pause, null, { signal }).catch(() => {});
    }
  }
  inBackground(repeat());
}

/** Stops the recurring tasks, and waits for whatever is under way. */
export async function drain(): Promise<void> {
  state.stopping.abort();
  while (state.running.size > 0) await Promise.all(state.running);
}

/** Between two pieces of a long task, leaves the process a moment to answer requests. */
export function giveWay(): Promise<void> {
  return sleep(5);
}

/** Works through the items, a few at a time. */
export async function inParallel<T>(
  items: Iterable<T>,
  atOnce: number,
  work: (item: T) => Promise<unknown>,
): Promise<void> {
  const queue = [...items].values();
  async function takeTurns() {
    for (const item of queue) await work(item);
  }
  await Promise.all(Array.from({ length: atOnce }, takeTurns));
}
