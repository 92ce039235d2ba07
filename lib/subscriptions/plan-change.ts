import type { Plan } from '@/db/schema/shapes/bill';
import { getPeriod, listPeriods } from '@/db/subscriptions';
import { dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { enqueue, type Jobs } from '@/lib/jobs/queue';
import { log } from '@/lib/log';
import { fileOf } from '@/lib/orders/order-file';
import { isCalledOff } from '@/lib/orders/states';
import { Refusal } from '@/lib/payments/gateway';
import { gatewayOf } from '@/lib/payments/line';
import { totalsOf } from '@/lib/payments/payment';
import { unusedPart } from './periods';
import { listPlanOffers, pricePeriod, pricePlan } from './plans';
import { dropOpenOrder } from './progress';
import { loadFile, type SubscriptionFile } from './subscription-file';
import { planWithAddress } from './tax-address';

// Upgrades and downgrades. Time that is paid for and not used becomes credit, and the new plan
// starts today. With no such time, as in a trial, it starts when the next period would have.

export interface PlanChange {
  plan: Plan;
  startsOn: string;
  /** What the old plan's unused days are worth, for each unit. */
  unused: number;
  /** The new plan's first charge, after credit. */
  firstCharge: number;
}

/** What changing to each of the product's other plans would mean today. */
export async function listPlanChanges(file: SubscriptionFile): Promise<PlanChange[]> {
  const { credit, openOrderId, renewsOn } = file.subscription;
  const current = planWithAddress(file);
  const address = file.payment.permission.shippingAddress;
  const today = dayOf(now());

  const unused = await unusedValue(file, today);
  // A period that could not be paid is billed anew on the new plan.
  const unpaidFrom = openOrderId ? (await getPeriod(openOrderId)).startsOn : renewsOn;
  const startsOn = unused > 0 || unpaidFrom < today ? today : unpaidFrom;

  return (await listPlanOffers(current.line)).flatMap((offer) => {
    const priced = pricePlan({ ...offer, trialDays: 0 }, address, current.choices);
    if (!priced.ok || offer.line.sku === current.line.sku) return [];
    const { plan } = priced;
    // Amazon would refuse each of its renewals.
    if (plan.total > (file.payment.permission.amountLimit ?? Infinity)) return [];
    const first = pricePeriod(plan, address, Math.min(credit + unused, plan.line.unitPrice));
    return first.ok ? { plan, startsOn, unused, firstCharge: first.bill.total } : [];
  });
}

async function unusedValue({ subscription }: SubscriptionFile, today: string): Promise<number> {
  // A parcel is used in full once it is ordered. Crediting its days would give the goods away.
  if (subscription.plan.line.ships) return 0;

  let value = 0;
  for (const { period, order } of await listPeriods(subscription.id)) {
    const isCurrent = period.revision === subscription.revision && period.endsOn > today;
    if (!isCurrent || order.stage.status === 'pending' || isCalledOff(order)) continue;
    const { refunded, refunding } = totalsOf((await fileOf(order)).payment);
    if (refunded + refunding === 0) value += unusedPart(period.price, period, today);
  }
  return value;
}

/** False if an order on the old plan is being paid just now. */
export async function applyPlanChange(
  file: SubscriptionFile,
  { plan, startsOn, unused }: PlanChange,
): Promise<boolean> {
  if (!(await dropOpenOrder(file))) return false;
  const { subscription } = file;
  const { unit, count } = subscription.plan.interval;
  const isSameRhythm = plan.interval.unit === unit && plan.interval.count === count;
  // Keeping the anchor keeps the 31st, when the change falls on a 28 February.
  if (!isSameRhythm || startsOn !== subscription.renewsOn) subscription.anchor = startsOn;

  subscription.plan = plan;
  subscription.revision += 1;
  subscription.credit += unused;
  subscription.renewsOn = startsOn;
  await enqueue('announce-plan', { subscriptionId: subscription.id });
  return true;
}

/** Has Amazon show the buyer the new price and interval. It has no bearing on what is charged. */
export async function announcePlan({ subscriptionId }: Jobs['announce-plan']): Promise<void> {
  const { subscription, firstOrder, payment } = await loadFile(subscriptionId);
  try {
    await gatewayOf(payment, 'background').announce?.(subscription.plan);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    log.info({ orderNumber: firstOrder.number, code: error.code }, 'Amazon took no new plan');
  }
}
