import { attempt } from '@/db/connection';
import type { Operation } from '@/db/journal';
import { findOrder } from '@/db/orders';
import { lockSubscription, saveSubscription } from '@/db/subscriptions';
import { isReachable } from '@/lib/amazon';
import { DAY, fromNow, HOUR, MINUTE } from '@/lib/clock';
import { isCalledOff, problemOf } from '@/lib/orders/states';
import { writeCall } from '@/lib/payments/journal';
import { unresolvedCall } from '@/lib/payments/payment';
import { isFinal, permissionMoves } from '@/lib/payments/states';
import type { Failure, Result } from '@/lib/result';
import { dun } from './dunning';
import { dropOpenOrder, end, note, paid, writtenOff } from './progress';
import { nextAttempt } from './renewals';
import { hasEnded } from './states';
import { recordOf, type SubscriptionRecord } from './subscription-record';

/** Changes the record in place, or gives a failure, which undoes whatever it had done. */
export type Edit = (record: SubscriptionRecord) => Promise<Failure | void> | Failure | void;

export interface Changed {
  record: SubscriptionRecord;
  /** The call that closes the permission, for the caller to send. */
  operation?: Operation;
}

/**
 * The only way that a subscription changes. In one transaction it locks it, brings it in line with
 * its open order and its permission, makes the edit, and plans the next check.
 */
export function changeSubscription(id: string, edit?: Edit): Promise<Result<Changed>> {
  return attempt(async () => {
    const record = await recordOf(await lockSubscription(id));
    await catchUp(record);
    if (edit) {
      const failure = await edit(record);
      if (failure) return failure;
      await catchUp(record);
    }
    const operation = await closePermission(record);

    record.subscription.checkAt = nextCheck(record);
    await saveSubscription(record.subscription);
    return { ok: true, record, operation };
  });
}

/** Goes by state alone, so it does not matter which news has come, or how often. */
async function catchUp(record: SubscriptionRecord): Promise<void> {
  const { subscription, payment } = record;
  const order = subscription.openOrderId ? await findOrder(subscription.openOrderId) : undefined;
  if (order && isCalledOff(order)) writtenOff(record);
  else if (order && order.stage.status !== 'pending') await paid(record, order);
  if (subscription.status === 'starting') return;

  if (!hasEnded(subscription) && isFinal(permissionMoves, payment.permission.state)) {
    await note(record, 'ended');
    await end(record, 'ended');
  }
  const hasJustFailed = order?.wait?.for === 'retry' && !subscription.trouble?.retryAt;
  if (subscription.status === 'active' && hasJustFailed)
    await dun(record, problemOf(order) ?? 'card');
  if (subscription.status !== 'active') await dropOpenOrder(record);
}

/** Whether the permission has outlived its subscription. An abandoned checkout closes its own. */
function mustClose({ subscription, firstOrder, payment }: SubscriptionRecord): boolean {
  const isOpen = ['open', 'suspended'].includes(payment.permission.state);
  return isOpen && hasEnded(subscription) && firstOrder.stage.status !== 'abandoned';
}

async function closePermission(record: SubscriptionRecord): Promise<Operation | undefined> {
  const { subscription, firstOrder, payment } = record;
  if (!mustClose(record) || subscription.openOrderId || unresolvedCall(payment)) return undefined;
  if (!isReachable(payment.permission)) return undefined;
  // A refusal that leaves it open is tried again, but not at once.
  if (payment.operations.some(({ createdAt }) => createdAt > fromNow(-HOUR))) return undefined;
  const reason = `Subscription ${firstOrder.number} is ${subscription.status}`;
  return writeCall(payment, { kind: 'close', reason });
}

/** When the worker is to read the permission and bill what is due, in case no notification comes. */
function nextCheck(record: SubscriptionRecord): Date | null {
  const { subscription, payment } = record;
  if (unresolvedCall(payment) || mustClose(record)) return fromNow(MINUTE);
  const expectsNews = subscription.openOrderId ?? subscription.trouble;
  if (!expectsNews && hasEnded(subscription)) return null;

  const routine = fromNow(expectsNews ? HOUR : DAY);
  const time = nextAttempt(record);
  return time && time < routine ? time : routine;
}
