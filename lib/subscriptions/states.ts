import type { Subscription } from '@/db/subscriptions';
import type { Problem } from '@/lib/orders/states';
import { isFinal, type Moves } from '@/lib/payments/states';

export type Ending =
  | 'canceled' // At the shop, by the buyer or the merchant.
  | 'ended' // At Amazon.
  | 'lapsed' // A renewal was never paid.
  | 'abandoned'; // The first order was never paid.

export type SubscriptionStatus = 'starting' | 'active' | 'paused' | Ending;

const moves: Moves<SubscriptionStatus> = {
  starting: ['active', 'abandoned'],
  active: ['paused', 'canceled', 'ended', 'lapsed'],
  paused: ['active', 'canceled', 'ended'],
  canceled: [],
  ended: [],
  lapsed: [],
  abandoned: [],
};

/** Why the period that is due has not been paid. Times are milliseconds since 1970. */
export interface Trouble {
  problem: Problem | 'out-of-stock';
  /** The first failure of this kind, and how many there have been. */
  since: number;
  failures: number;
  /** Null while a try is under way. */
  retryAt: number | null;
}

export type HistoryKind =
  | 'started'
  | 'paused'
  | 'resumed'
  | 'skipped'
  | 'plan-changed'
  | 'billed-early'
  | 'renewal-failed'
  | Ending;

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
