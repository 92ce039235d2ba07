import { randomUUID } from 'node:crypto';
import { HOUR, MINUTE } from '../clock';
import type { Protocol } from '../payments/records';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { Table } from '../table';
import { defineTimer } from '../timers';

export interface Delivery {
  /** The SNS `MessageId`. */
  id: string;
  protocol: Protocol;
  /** v1's `NotificationType`, v2's `ObjectType`, or the gateway's call. */
  type: string;
  objectId: string;
  message: string;
  /** The gateway's go to each payment's own URLNotify. */
  url?: string;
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
const MAX_GATEWAY_RETRIES = 8;
/** How long the fault `delay` holds a notification back. */
const DELAY = 10 * MINUTE;

/** Queues a notification. It goes out only if the surrounding transaction commits. */
export function publish(
  sandbox: Sandbox,
  about: Pick<Delivery, 'protocol' | 'type' | 'objectId' | 'url'>,
  message: object,
): void {
  const { ipn } = sandbox.faults.inForce;
  const dropped = ipn === 'drop' || sandbox.paymentFaults.losesNotificationOf(about.objectId);
  const delayed = ipn === 'delay';
  const { id } = deliveries.save(sandbox, {
    id: randomUUID(),
    ...about,
    message: JSON.stringify(message),
    publishedAt: new Date().toISOString(),
    state: dropped ? 'dropped' : 'queued',
    attempts: 0,
    lastResult: null,
    // A feed's own notification would otherwise wait behind those of its 60,000 requests.
    lane: dropped || delayed ? null : about.type === 'Batch' ? 'express' : 'normal',
  });
  if (dropped) forgetAnOldOne(sandbox, id);
  else if (delayed) retry.set(sandbox, id, sandbox.clock.now() + DELAY);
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

export function recordAttempt(sandbox: Sandbox, delivery: Delivery, result: AttemptResult): void {
  const attempts = delivery.attempts + 1;
  const delivered = typeof result === 'number' && result >= 200 && result < 300;
  const wait = delivered ? undefined : waitBeforeRetry(delivery.protocol, attempts, result);
  const state = delivered ? 'delivered' : wait ? 'retrying' : 'failed';
  sandbox.store.transaction(() => {
    deliveries.save(sandbox, { ...delivery, state, attempts, lastResult: result, lane: null });
    if (wait) retry.set(sandbox, delivery.id, sandbox.clock.now() + wait);
    forgetAnOldOne(sandbox, delivery.id);
  });
}

/**
 * Amazon tries again after a 5xx or a time-out, but not after a 4xx or a refused connection.
 * The gateway does after any failure, the nth time after n³ minutes.
 */
function waitBeforeRetry(protocol: Protocol, attempts: number, result: AttemptResult) {
  if (protocol === 'pay-jet') {
    return attempts <= MAX_GATEWAY_RETRIES ? attempts ** 3 * MINUTE : undefined;
  }
  const mayPass = result === 'timed-out' || (typeof result === 'number' && result >= 500);
  return mayPass && attempts <= MAX_RETRIES[protocol] ? HOUR : undefined;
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
