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
import { fileOf, type SubscriptionFile } from './subscription-file';

/** Changes the file in place, or gives a failure, which undoes whatever it had done. */
export type Edit = (file: SubscriptionFile) => Promise<Failure | void> | Failure | void;

export interface Changed {
  file: SubscriptionFile;
  /** The call that closes the permission, for the caller to send. */
  operation?: Operation;
}

/**
 * The only way that a subscription changes. In one transaction it locks it, brings it in line with
 * its open order and its permission, makes the edit, and plans the next check.
 */
export function changeSubscription(id: string, edit?: Edit): Promise<Result<Changed>> {
  return attempt(async () => {
    const file = await fileOf(await lockSubscription(id));
    await catchUp(file);
    if (edit) {
      const failure = await edit(file);
      if (failure) return failure;
      await catchUp(file);
    }
    const operation = await closePermission(file);

    file.subscription.checkAt = nextCheck(file);
    await saveSubscription(file.subscription);
    return { ok: true, file, operation };
  });
}

/** Goes by state alone, so it does not matter which news has come, or how often. */
async function catchUp(file: SubscriptionFile): Promise<void> {
  const { subscription, payment } = file;
  const order = subscription.openOrderId ? await findOrder(subscription.openOrderId) : undefined;
  if (order && isCalledOff(order)) writtenOff(file);
  else if (order && order.stage.status !== 'pending') await paid(file, order);
  if (subscription.status === 'starting') return;

  if (!hasEnded(subscription) && isFinal(permissionMoves, payment.permission.state)) {
    await note(file, 'ended');
    await end(file, 'ended');
  }
  const hasJustFailed = order?.wait?.for === 'retry' && !subscription.trouble?.retryAt;
  if (subscription.status === 'active' && hasJustFailed)
    await dun(file, problemOf(order) ?? 'card');
  if (subscription.status !== 'active') await dropOpenOrder(file);
}

/** Whether the permission has outlived its subscription. An abandoned checkout closes its own. */
function mustClose({ subscription, firstOrder, payment }: SubscriptionFile): boolean {
  const isOpen = ['open', 'suspended'].includes(payment.permission.state);
  return isOpen && hasEnded(subscription) && firstOrder.stage.status !== 'abandoned';
}

async function closePermission(file: SubscriptionFile): Promise<Operation | undefined> {
  const { subscription, firstOrder, payment } = file;
  if (!mustClose(file) || subscription.openOrderId || unresolvedCall(payment)) return undefined;
  if (!isReachable(payment.permission)) return undefined;
  // A refusal that leaves it open is tried again, but not at once.
  if (payment.operations.some(({ createdAt }) => createdAt > fromNow(-HOUR))) return undefined;
  const reason = `Subscription ${firstOrder.number} is ${subscription.status}`;
  return writeCall(payment, { kind: 'close', reason });
}

/** When the worker is to read the permission and bill what is due, in case no notification comes. */
function nextCheck(file: SubscriptionFile): Date | null {
  const { subscription, payment } = file;
  if (unresolvedCall(payment) || mustClose(file)) return fromNow(MINUTE);
  const expectsNews = subscription.openOrderId ?? subscription.trouble;
  if (!expectsNews && hasEnded(subscription)) return null;

  const routine = fromNow(expectsNews ? HOUR : DAY);
  const time = nextAttempt(file);
  return time && time < routine ? time : routine;
}
