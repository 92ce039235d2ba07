import { AsyncLocalStorage } from 'node:async_hooks';
import type { Cause, CauseName, LoginCall, Mark } from '@/db/schema/shapes/wire-log';
import { now } from '@/lib/clock';
import { randomId } from '@/lib/ids';
import { singleton } from '@/lib/singleton';

/** What has been logged for one cause so far. The payment code never has to hand it on. */
export interface Trail {
  cause: Cause;
  steps: number;
  /** The payment that the last call was for. */
  paymentId?: string;
  /** A login's calls, until a transaction takes them along. */
  held: { call: LoginCall; mark: Mark }[];
}

const trails = singleton('wire-log-trails', () => new AsyncLocalStorage<Trail>());

/** Whatever the work logs, also after it has answered, is put down to this cause. */
export function causedBy<T>(
  name: CauseName,
  work: (trail: Trail) => T,
  about?: Pick<Cause, 'request' | 'events'>,
): T {
  const cause = { id: randomId(10), name, at: now().getTime(), ...about };
  const trail: Trail = { cause, steps: 0, held: [] };
  return trails.run(trail, work, trail);
}

export function currentTrail(): Trail | undefined {
  return trails.getStore();
}

export function nextMark(trail: Trail): Mark {
  return { cause: trail.cause, step: ++trail.steps };
}
