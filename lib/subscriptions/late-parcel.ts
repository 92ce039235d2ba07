import { listEvents, type Order } from '@/db/orders';
import { getPeriod, updatePeriod, type Subscription } from '@/db/subscriptions';
import { addDays, dayOf } from '@/lib/calendar';
import { calendarFrom } from './periods';

/** A short outage or a slow authorization is no reason to change the buyer's day. */
const DAYS_OF_GRACE = 2;

/** For an order just paid. If its parcel is late, the next comes a whole period after it. */
export async function moveCalendarIfLate(subscription: Subscription, order: Order): Promise<void> {
  const { plan, trouble, id } = subscription;
  const confirmed = (await listEvents(order.id)).find(({ kind }) => kind === 'confirmed');
  if (!plan.line.ships || !confirmed) return;

  const paidOn = dayOf(confirmed.at);
  const { startsOn } = await getPeriod(order.id);
  if (paidOn <= addDays(startsOn, trouble ? 0 : DAYS_OF_GRACE)) return;

  const moved = calendarFrom(paidOn, plan.interval, order.id === id ? plan.trialDays : 0);
  Object.assign(subscription, moved);
  await updatePeriod(order.id, { endsOn: moved.renewsOn });
}
