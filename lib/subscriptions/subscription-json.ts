import { listPeriods } from '@/db/subscriptions';
import { reachJson } from '@/lib/amazon';
import { toPrice } from '@/lib/money';
import { standingOf as standingOfOrder } from '@/lib/orders/states';
import { planJson } from '@/lib/pricing/bill';
import { creditOf } from './credit';
import { nextAttempt } from './renewals';
import { hasEnded, standingOf } from './states';
import type { SubscriptionRecord } from './subscription-record';

/** A subscription as the API gives it, to its buyer and to the merchant alike. */
export async function subscriptionJson(record: SubscriptionRecord) {
  const { subscription, firstOrder, payment } = record;
  const { plan, trouble } = subscription;
  const credit = await creditOf(subscription);
  const { currency, protocol, amazonId } = payment.permission;
  return {
    number: firstOrder.number,
    status: standingOf(subscription),
    problem: trouble?.problem ?? null,
    plan: planJson(plan, currency),
    credit: toPrice(credit * plan.line.quantity, currency),
    renewsOn: hasEnded(subscription) ? null : subscription.renewsOn,
    nextAttemptAt: nextAttempt(record)?.toISOString() ?? null,
    protocol,
    permissionId: amazonId,
    ...reachJson(payment.permission),
    periods: (await listPeriods(subscription.id)).map(({ period, order }) => ({
      startsOn: period.startsOn,
      endsOn: period.endsOn,
      orderNumber: order.number,
      status: standingOfOrder(order),
      total: toPrice(order.bill.total, currency),
    })),
  };
}
