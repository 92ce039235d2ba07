import type { SubscriptionStatus } from '@/db/schema/shapes/subscription';
import type { Subscription } from '@/db/subscriptions';
import { isFinal, type Moves } from '@/lib/payments/states';

const moves: Moves<SubscriptionStatus> = {
  starting: ['active', 'abandoned'],
  active: ['paused', 'canceled', 'ended', 'lapsed'],
  paused: ['active', 'canceled', 'ended'],
  canceled: [],
  ended: [],
  lapsed: [],
  abandoned: [],
};

export function move(subscription: Subscription, to: SubscriptionStatus): void {
  if (!moves[subscription.status].includes(to)) {
    throw new Error(
      `Subscription ${subscription.id} cannot go from ${subscription.status} to ${to}`,
    );
  }
  subscription.status = to;
}

export function hasEnded({ status }: Pick<Subscription, 'status'>): boolean {
  return isFinal(moves, status);
}

/** The status in the one word that a list or a badge needs. */
export type Standing = SubscriptionStatus | 'past-due' | 'delayed';

export function standingOf({ status, trouble }: Subscription): Standing {
  if (status !== 'active' || !trouble) return status;
  return trouble.problem === 'out-of-stock' ? 'delayed' : 'past-due';
}
