import type { Order } from '@/db/orders';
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
import type { SubscriptionRecord } from './subscription-record';

// The things that happen to a subscription. Each runs inside `changeSubscription`, and calls nobody.

/** The open order has been paid. */
export async function paid(record: SubscriptionRecord, order: Order): Promise<void> {
  const { subscription } = record;
  await moveCalendarIfLate(subscription, order);
  subscription.openOrderId = null;
  subscription.trouble = null;
  if (subscription.status !== 'starting') return;

  move(subscription, 'active');
  await note(record, 'started');
  await mail(record, 'start');
}

/** The open order will never be paid. */
export function writtenOff({ subscription }: SubscriptionRecord): void {
  subscription.openOrderId = null;
  subscription.trouble = null;
  if (subscription.status === 'starting') move(subscription, 'abandoned');
}

/** Cancels the open order, unless its money may be moving just now. Says whether none is left. */
export async function dropOpenOrder(record: SubscriptionRecord): Promise<boolean> {
  const { openOrderId } = record.subscription;
  if (openOrderId) {
    const { record: dropped } = await mustChange(openOrderId, async (open) => {
      const { order, payment } = open;
      const isMoving = unresolvedCall(payment) ?? chargesIn(payment, 'pending', 'capturing')[0];
      if (order.stage.status === 'pending' && !isMoving) await endOrder(open, 'canceled');
    });
    if (!isCalledOff(dropped.order)) return false;
  }
  writtenOff(record);
  return true;
}

/** Ends the subscription for good. The next steps deal with its open order and its permission. */
export async function end(record: SubscriptionRecord, ending: Ending): Promise<void> {
  move(record.subscription, ending);
  await mail(record, 'end');
}

/** Adds an entry to the subscription's history. */
export async function note(
  { subscription }: SubscriptionRecord,
  kind: HistoryKind,
  identity?: { key: string; request: string },
): Promise<void> {
  await insertSubscriptionEvent({ subscriptionId: subscription.id, at: now(), kind, ...identity });
}

/** Queues a mail to the buyer, once for each thing that it is about. */
export async function mail(
  { subscription: { id } }: SubscriptionRecord,
  kind: SubscriptionMail,
  about = '',
): Promise<void> {
  const job = { subscriptionId: id, mail: kind, about };
  await enqueue('subscription-mail', job, { key: `${id}:${kind}:${about}` });
}
