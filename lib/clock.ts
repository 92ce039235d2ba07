import { singleton } from './singleton';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const clock = singleton('clock', () => ({ offset: 0 }));

/** Business time, for expiry, renewals and dunning. Leases and signatures use real time. */
export function now(): Date {
  return fromNow(0);
}

export function fromNow(milliseconds: number): Date {
  return new Date(Date.now() + clock.offset + milliseconds);
}

/** Puts business time ahead of real time. In local mode the worker copies the sandbox's offset. */
export function setClockOffset(milliseconds: number): void {
  clock.offset = milliseconds;
}
