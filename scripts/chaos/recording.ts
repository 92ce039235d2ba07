import type { Facts } from './model/facts';
import type { Story, Terms } from './model/story';

/** All that a round leaves to be judged, as plain data. */
export interface Recording {
  terms: Terms;
  stories: Story[];
  /** Every order that the shop has, by number. */
  orders: Record<string, Sighting>;
  /** Amazon's ids of the payments for which the shop has no order. */
  orphans: string[];
  /** Of each subscription, by its number. */
  credits: Record<string, number>;
  stock: Record<string, { before: number; after: number }>;
  /** What the customers' balances add up to. */
  points: number;
  /** The cause of each mail that the shop has queued. */
  queuedMails: string[];
  /** Calls with no outcome, jobs that failed, and the like. */
  unsettled: string[];
  /** Where the invoices are unlike the books, or skip a number. */
  invoices: string[];
  /** Null where the way to pay has none. */
  settlements: Settlements | null;
}

export interface Settlements {
  rows: number;
  /** What the rows that the shop matched to each order add up to, before fees. */
  gross: Record<string, number>;
  /** What the shop could not fetch, or lists as disagreeing. */
  leftOver: string[];
}

/** What was seen of an order. The money that moved is as Amazon's ledger has it. */
export interface Sighting extends Facts {
  /** What the shop says has moved. Unlike its API, this leaves a chargeback's debit out. */
  shop: Pick<Facts, 'captured' | 'refunded' | 'chargedBack'>;
  /** What its entries in the books add up to. */
  booked: number;
}
