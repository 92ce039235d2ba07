import type { Order } from '@/db/orders';
import type { Plan } from '@/db/schema/shapes/bill';
import { insertPeriod, insertSubscription } from '@/db/subscriptions';
import { dayOf } from '@/lib/calendar';
import { fromNow, HOUR } from '@/lib/clock';
import { calendarFrom } from './periods';

/** Saves a subscription in the transaction that saves its first order. It starts once that is paid. */
export async function saveNewSubscription(
  { id, placedAt }: Order,
  plan: Plan,
  amazonUserId: string | null,
): Promise<void> {
  const today = dayOf(placedAt);
  const { anchor, renewsOn } = calendarFrom(today, plan.interval, plan.trialDays);
  await insertSubscription({
    id,
    amazonUserId,
    status: 'starting',
    plan,
    anchor,
    renewsOn,
    openOrderId: id,
    createdAt: placedAt,
    checkAt: fromNow(HOUR),
  });

  await insertPeriod({
    subscriptionId: id,
    orderId: id,
    revision: 0,
    startsOn: today,
    endsOn: renewsOn,
    price: plan.line.unitPrice,
    credit: 0,
  });
}
