import type { Plan } from '@/db/schema/shapes/bill';
import { getPeriod } from '@/db/subscriptions';
import { dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { enqueue, type Jobs } from '@/lib/jobs/queue';
import { log } from '@/lib/log';
import { Refusal } from '@/lib/payments/gateway';
import { gatewayOf } from '@/lib/payments/calls';
import { creditOf } from './credit';
import { listPlanOffers, pricePeriod, pricePlan } from './plans';
import { dropOpenOrder } from './progress';
import { loadRecord, type SubscriptionRecord } from './subscription-record';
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
export async function listPlanChanges(record: SubscriptionRecord): Promise<PlanChange[]> {
  const { subscription } = record;
  const { revision, openOrderId, renewsOn } = subscription;
  const current = planWithAddress(record);
  const address = record.payment.permission.shippingAddress;
  const today = dayOf(now());

  // What the credit would be, had another plan begun today.
  const credit = await creditOf({ ...subscription, revision: revision + 1, renewsOn: today });
  const unused = credit - (await creditOf(subscription));
  // A period that could not be paid is billed anew on the new plan.
  const unpaidFrom = openOrderId ? (await getPeriod(openOrderId)).startsOn : renewsOn;
  const startsOn = unused > 0 || unpaidFrom < today ? today : unpaidFrom;

  return (await listPlanOffers(current.line)).flatMap((offer) => {
    const priced = pricePlan({ ...offer, trialDays: 0 }, address, current.choices);
    if (!priced.ok || offer.line.sku === current.line.sku) return [];
    const { plan } = priced;
    // Amazon would refuse each of its renewals.
    if (plan.total > (record.payment.permission.amountLimit ?? Infinity)) return [];
    const first = pricePeriod(plan, address, Math.min(credit, plan.line.unitPrice));
    return first.ok ? { plan, startsOn, unused, firstCharge: first.bill.total } : [];
  });
}

/** False if an order on the old plan is being paid just now. */
export async function applyPlanChange(
  record: SubscriptionRecord,
  { plan, startsOn }: PlanChange,
): Promise<boolean> {
  if (!(await dropOpenOrder(record))) return false;
  const { subscription } = record;
  const { unit, count } = subscription.plan.interval;
  const isSameRhythm = plan.interval.unit === unit && plan.interval.count === count;
  // Keeping the anchor keeps the 31st, when the change falls on a 28 February.
  if (!isSameRhythm || startsOn !== subscription.renewsOn) subscription.anchor = startsOn;

  subscription.plan = plan;
  subscription.revision += 1;
  subscription.renewsOn = startsOn;
  await enqueue('announce-plan', { subscriptionId: subscription.id });
  return true;
}

/** Has Amazon show the buyer the new price and interval. It has no bearing on what is charged. */
export async function announcePlan({ subscriptionId }: Jobs['announce-plan']): Promise<void> {
  const { subscription, firstOrder, payment } = await loadRecord(subscriptionId);
  try {
    const gateway = await gatewayOf(payment, 'background');
    await gateway.announce?.(subscription.plan);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    log.info({ orderNumber: firstOrder.number, code: error.code }, 'Amazon took no new plan');
  }
}
