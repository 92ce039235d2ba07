import type { HistoryKind, Trouble } from '@/db/schema/shapes/subscription';
import { formatMoney } from '@/lib/money';
import type { SubscriptionRecord } from '@/lib/subscriptions/subscription-record';
import { problems } from '@/lib/orders/event-words';

// The back office's words for what happens to a subscription.

export const history: Record<HistoryKind, string> = {
  started: 'Started',
  paused: 'Paused',
  resumed: 'Resumed',
  skipped: 'A period was skipped',
  'plan-changed': 'Plan changed',
  'billed-early': 'Billed from the back office',
  'renewal-failed': 'A renewal failed',
  canceled: 'Cancelled',
  ended: 'Ended at Amazon',
  lapsed: 'Lapsed',
  abandoned: 'Checkout abandoned',
};

export function describeProblem({ problem }: Trouble): string {
  return problem === 'out-of-stock'
    ? 'The plan is out of stock, or no longer for sale.'
    : problems[problem];
}

export function describePrice({ subscription: { plan }, payment }: SubscriptionRecord): string {
  const { unit, count } = plan.interval;
  const price = formatMoney(plan.total, payment.permission.currency, 'en');
  return count === 1 ? `${price} a ${unit}` : `${price} every ${count} ${unit}s`;
}
