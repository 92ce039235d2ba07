import { randomUUID } from 'node:crypto';
import { HOUR } from '../clock';
import type { Protocol } from '../payments/records';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { Table } from '../table';
import { defineTimer } from '../timers';

export interface Delivery {
  /** The SNS `MessageId`. */
  id: string;
  protocol: Protocol;
  /** v1's `NotificationType`, or v2's `ObjectType`. */
  type: string;
  objectId: string;
  message: string;
  /** Real time, since it is signed. */
  publishedAt: string;
  state: 'queued' | 'retrying' | 'delivered' | 'failed' | 'dropped';
  attempts: number;
  /** The HTTP status of the last attempt, or why there was none. */
  lastResult: AttemptResult | null;
  /** Set while it waits to be sent. */
  lane: 'express' | 'normal' | null;
}

export type AttemptResult = number | 'timed-out' | 'unreachable';

export const deliveries = new Table<Delivery, 'lane'>('deliveries', ['lane']);

const MAX_KEPT = 5000;
/** Hourly: for 14 days in v1, for three hours in v2. */
const MAX_RETRIES = { v1: 14 * 24, v2: 3 };

/** Queues a notification. It goes out only if the surrounding transaction commits. */
export function publish(
  sandbox: Sandbox,
  about: Pick<Delivery, 'protocol' | 'type' | 'objectId'>,
  message: object,
): void {
  const dropped = sandbox.faults.inForce.ipn === 'drop';
  const { id } = deliveries.save(sandbox, {
    id: randomUUID(),
    ...about,
    message: JSON.stringify(message),
    publishedAt: new Date().toISOString(),
    state: dropped ? 'dropped' : 'queued',
    attempts: 0,
    lastResult: null,
    // A feed's own notification would otherwise wait behind those of its 60,000 requests.
    lane: dropped ? null : about.type === 'Batch' ? 'express' : 'normal',
  });
  if (dropped) forgetAnOldOne(sandbox, id);
  else sandbox.courier.wake();
}

/** Newest first. `about` is the id of the object that they tell of. */
export function listDeliveries(
  sandbox: Sandbox,
  { about, limit }: { about?: string; limit: number },
): Delivery[] {
  if (!about) return deliveries.latest(sandbox, limit);
  const clause = "WHERE json ->> 'objectId' = ? ORDER BY rowid DESC LIMIT ?";
  return deliveries.select(sandbox, clause, about, limit);
}

export function resendDelivery(sandbox: Sandbox, id: string): Delivery {
  if (!deliveries.find(sandbox, id)) {
    throw new Refusal('InvalidTransactionId', `There is no notification ${id}.`);
  }
  retry.clear(sandbox, id);
  sandbox.courier.wake();
  return deliveries.update(sandbox, id, { state: 'queued', lane: 'normal' });
}

const retry = defineTimer('retry-delivery', (sandbox, id) => void resendDelivery(sandbox, id));

/** Amazon tries again after a 5xx or a time-out, but not after a 4xx or a refused connection. */
export function recordAttempt(sandbox: Sandbox, delivery: Delivery, result: AttemptResult): void {
  const attempts = delivery.attempts + 1;
  const status = typeof result === 'number' ? result : 0;
  const mayRetry = attempts <= MAX_RETRIES[delivery.protocol];
  const retrying = mayRetry && (result === 'timed-out' || status >= 500);
  const state = retrying ? 'retrying' : status >= 200 && status < 300 ? 'delivered' : 'failed';
  sandbox.store.transaction(() => {
    deliveries.save(sandbox, { ...delivery, state, attempts, lastResult: result, lane: null });
    if (retrying) retry.set(sandbox, delivery.id, sandbox.clock.now() + HOUR);
    forgetAnOldOne(sandbox, delivery.id);
  });
}

/** Bounds the log without a scan: each finished delivery pushes out one from long before it. */
function forgetAnOldOne({ store }: Sandbox, finishedId: string): void {
  store
    .sql(
      `DELETE FROM deliveries WHERE rowid = (SELECT rowid FROM deliveries WHERE id = ?) - ?
         AND json ->> 'state' NOT IN ('queued', 'retrying')`,
    )
    .run(finishedId, MAX_KEPT);
}
