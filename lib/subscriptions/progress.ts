import type { Order } from '@/db/orders';
import type { Problem } from '@/db/schema/shapes/order';
import type { Ending, HistoryKind } from '@/db/schema/shapes/subscription';
import { insertSubscriptionEvent } from '@/db/subscriptions';
import { now } from '@/lib/clock';
import { enqueue, type SubscriptionMail } from '@/lib/jobs/queue';
import { mustChange } from '@/lib/orders/change';
import { end as endOrder } from '@/lib/orders/progress';
import { isCalledOff } from '@/lib/orders/states';
import { chargesIn, unresolvedCall } from '@/lib/payments/payment';
import { moveCalendarIfLate } from './late-parcel';
import { move } from './states';
import type { SubscriptionFile } from './subscription-file';

// The things that happen to a subscription. Each runs inside `changeSubscription`, and calls nobody.

/** The open order has been paid. */
export async function paid(file: SubscriptionFile, order: Order): Promise<void> {
  const { subscription } = file;
  await moveCalendarIfLate(subscription, order);
  subscription.openOrderId = null;
  subscription.trouble = null;
  if (subscription.status !== 'starting') return;

  move(subscription, 'active');
  await note(file, 'started');
  await mail(file, 'start');
}

/** The open order will never be paid. */
export function writtenOff({ subscription }: SubscriptionFile): void {
  subscription.openOrderId = null;
  subscription.trouble = null;
  if (subscription.status === 'starting') move(subscription, 'abandoned');
}

/** Cancels the open order, unless its money may be moving just now. Says whether none is left. */
export async function dropOpenOrder(file: SubscriptionFile, problem?: Problem): Promise<boolean> {
  const { openOrderId } = file.subscription;
  if (openOrderId) {
    const { file: dropped } = await mustChange(openOrderId, async (open) => {
      const { order, payment } = open;
      const isMoving = unresolvedCall(payment) ?? chargesIn(payment, 'pending', 'capturing')[0];
      if (order.stage.status === 'pending' && !isMoving) await endOrder(open, 'canceled', problem);
    });
    if (!isCalledOff(dropped.order)) return false;
  }
  writtenOff(file);
  return true;
}

/** Ends the subscription for good. The next steps deal with its open order and its permission. */
export async function end(file: SubscriptionFile, ending: Ending): Promise<void> {
  move(file.subscription, ending);
  await mail(file, 'end');
}

/** Adds an entry to the subscription's history. */
export async function note(
  { subscription }: SubscriptionFile,
  kind: HistoryKind,
  identity?: { key: string; request: string },
): Promise<void> {
  await insertSubscriptionEvent({ subscriptionId: subscription.id, at: now(), kind, ...identity });
}

/** Queues a mail to the buyer, once for each thing that it is about. */
export async function mail(
  { subscription: { id } }: SubscriptionFile,
  kind: SubscriptionMail,
  about = '',
): Promise<void> {
  const job = { subscriptionId: id, mail: kind, about };
  await enqueue('subscription-mail', job, { key: `${id}:${kind}:${about}` });
}
