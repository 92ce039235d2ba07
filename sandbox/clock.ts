import { EventEmitter, once } from 'node:events';
import type { Store } from './store';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Business time in epoch milliseconds: real time plus however far it has been advanced. */
export class Clock {
  private offset: number;
  private heldAt: number | undefined;
  private readonly events = new EventEmitter().setMaxListeners(0);

  constructor(private readonly store: Store) {
    this.offset = store.remember('clockOffset', () => 0);
  }

  now(): number {
    return this.heldAt ?? Date.now() + this.offset;
  }

  read() {
    return { now: isoTime(this.now()), offsetSeconds: this.offset / SECOND };
  }

  advance(milliseconds: number): void {
    this.offset = this.store.set('clockOffset', this.offset + milliseconds);
    this.events.emit('advance');
  }

  /** Resolves when the clock is next advanced, or after a second. */
  async nextAdvance(): Promise<void> {
    await once(this.events, 'advance', { signal: AbortSignal.timeout(SECOND) }).catch(() => {});
  }

  /** Runs work as of an earlier moment, so that a late timer leaves the dates it would have. */
  at(moment: number, work: () => void): void {
    this.heldAt = moment;
    try {
      work();
    } finally {
      this.heldAt = undefined;
    }
  }
}

export function isoTime(moment: number): string {
  return new Date(moment).toISOString();
}
