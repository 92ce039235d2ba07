import { findStockForSale } from '@/db/catalog';
import { findCustomerId } from '@/db/customers';
import { findOrder, listEvents } from '@/db/orders';
import type { Bill } from '@/db/schema/shapes/bill';
import { insertPeriod, updatePeriod } from '@/db/subscriptions';
import { isReachable } from '@/lib/amazon';
import { dayOf, startOfDay } from '@/lib/calendar';
import { unitsForSale } from '@/lib/catalog/stock';
import { now } from '@/lib/clock';
import { derivedId } from '@/lib/ids';
import { mustChange } from '@/lib/orders/change';
import { orderNumberFrom, saveOrder } from '@/lib/orders/place';
import { accepted, startAfresh } from '@/lib/orders/states';
import type { Failure } from '@/lib/result';
import { settings } from '@/lib/settings';
import { creditOf } from './credit';
import { dun, isFixed } from './dunning';
import { periodOn } from './periods';
import { pricePeriod, pricePlan } from './plans';
import type { SubscriptionRecord } from './subscription-record';
import { planWithAddress } from './tax-address';

// Amazon keeps the permission and nothing else. Each period is an ordinary order, made here.

/** When the shop will next try to charge. Null if it will not, or a try is under way. */
export function nextAttempt(record: SubscriptionRecord): Date | null {
  const { status, trouble, openOrderId, renewsOn, challengeUntil } = record.subscription;
  if (status !== 'active' || !isReachable(record.payment.permission)) return null;

  const renewal = openOrderId ? null : startOfDay(renewsOn);
  const retry = trouble?.retryAt
    ? new Date(isFixed(record) ? trouble.since : trouble.retryAt)
    : null;
  const time = trouble ? retry : renewal;
  return time && challengeUntil && challengeUntil > time ? challengeUntil : time;
}

export async function billIfDue(record: SubscriptionRecord): Promise<Failure | void> {
  const time = nextAttempt(record);
  if (time && time <= now()) return bill(record);
}

/**
 * Tries the open order again, or makes the next period's. The permission must have just been read,
 * since its state, its address and what is left of its cap all decide what happens.
 */
export async function bill(record: SubscriptionRecord): Promise<Failure | void> {
  const { subscription, payment } = record;
  const { trouble, openOrderId } = subscription;
  const plan = planWithAddress(record);
  const address = payment.permission.shippingAddress;
  if (trouble) trouble.retryAt = null;

  const credit = Math.min(await creditOf(subscription), plan.line.unitPrice);
  const repriced = pricePlan(plan, address, plan.choices);
  if (repriced.ok) subscription.plan = repriced.plan;

  // A merchant may also correct it to a place that the shop has no prices for.
  const corrected = openOrderId ? await correctedAddressOf(openOrderId) : null;
  const there = corrected && pricePeriod(plan, corrected, credit);
  const priced = there?.ok ? there : pricePeriod(plan, address, credit);
  if (!priced.ok) return dun(record, 'undeliverable');

  if (openOrderId) return retry(record, openOrderId, priced.bill, credit);
  const variant = await findStockForSale(plan.line.sku, priced.bill.currency);
  if (!variant || unitsForSale(variant) < plan.line.quantity) return dun(record, 'out-of-stock');
  return renew(record, priced.bill, credit);
}

async function retry(record: SubscriptionRecord, orderId: string, priced: Bill, credit: number) {
  record.started = await mustChange(orderId, async ({ order }) => {
    if (order.wait?.for !== 'retry') return;
    startAfresh(order);
    // The buyer may have moved house since the last try. The merchant's word is the last, though.
    order.shippingAddress =
      priced.address && ((await correctedAddressOf(orderId)) ?? priced.address);
    order.bill = priced;
    await updatePeriod(orderId, { credit });
  });
}

async function correctedAddressOf(orderId: string) {
  const isCorrected = (await listEvents(orderId)).some(({ kind }) => kind === 'address-changed');
  return isCorrected ? (await findOrder(orderId))?.shippingAddress : null;
}

async function renew(
  record: SubscriptionRecord,
  priced: Bill,
  credit: number,
): Promise<Failure | void> {
  const { subscription, firstOrder, payment } = record;
  const { id, revision, anchor, renewsOn, plan, amazonUserId } = subscription;

  // After downtime only the period that has begun last is billed. Those before it are let go.
  const today = dayOf(now());
  const span = periodOn(today > renewsOn ? today : renewsOn, anchor, plan.interval);

  // The id depends on the period alone. So the primary key allows the period one order, and after
  // a restored backup its calls are replays of those that Amazon has already answered.
  // A backup cannot know how late parcels have moved the calendar since, so it goes by the day
  // that it has as due: that order, at least, was made under the same id.
  const orderId = derivedId(`${id} ${revision} ${plan.line.ships ? renewsOn : span.startsOn}`);
  const { buyer } = payment.permission;
  const fields = firstOrder.wishes?.fields;
  const saved = await saveOrder({
    id: orderId,
    number: orderNumberFrom(derivedId(orderId)),
    flow: 'renewal',
    permissionId: id,
    customerId: firstOrder.customerId ?? (amazonUserId && (await findCustomerId(amazonUserId))),
    name: buyer?.name ?? firstOrder.name,
    email: buyer?.email ?? firstOrder.email,
    bill: priced,
    wishes: fields && { gift: null, instructions: null, fields },
    intent: 'capture',
    asynchronous: settings().authorization === 'asynchronous',
    stage: accepted({ confirmation: null, setbacks: 0 }),
    wait: null,
  });
  if (!saved.ok) return saved;

  const price = plan.line.unitPrice;
  await insertPeriod({ subscriptionId: id, orderId, revision, ...span, price, credit });
  subscription.openOrderId = orderId;
  subscription.renewsOn = span.endsOn;
  record.started = saved;
}
