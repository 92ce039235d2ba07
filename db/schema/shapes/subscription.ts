import type { Problem } from './order';

export type Ending =
  | 'canceled' // At the shop, by the buyer or the merchant.
  | 'ended' // At Amazon.
  | 'lapsed' // A renewal was never paid.
  | 'abandoned'; // The first order was never paid.

export type SubscriptionStatus = 'starting' | 'active' | 'paused' | Ending;

/** Why the period that is due has not been paid. Times are milliseconds since 1970. */
export interface Trouble {
  problem: Problem | 'out-of-stock';
  /** The first decline, for whatever reason, or the start of the wait for stock or for the cap. */
  since: number;
  /** Keeps the first decline during a wait for the cap. */
  declinedSince?: number;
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
