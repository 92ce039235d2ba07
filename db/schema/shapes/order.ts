import type { Address } from './address';
import type { Confirmation, Setback, Statement } from './payment';

export interface Units {
  sku: string;
  quantity: number;
}

/** What the buyer has told whoever packs the order. */
export interface Wishes {
  gift: { message: string | null; sender: Address | null } | null;
  instructions: string | null;
  /** The answers to the shop's own `checkoutFields`. */
  fields?: { id: string; label: string; value: string }[];
}

/** How far an order has come. `status` is the API's word, and `lib/orders/states.ts` has the moves. */
export type Stage = {
  /** Failed tries since the last success. */
  setbacks: number;
} & (
  | // Saved, with its stock reserved, and the buyer still at the checkout.
    { name: 'checkout'; status: 'pending'; acceptedAt: null; confirmation: Confirmation | null }
    // The buyer was told that it stands, but its payment is not safe yet, or no longer.
  | { name: 'securing'; status: OpenStatus; acceptedAt: Date; confirmation: Confirmation | null }
  // The payment is as safe as the order's intent asks, so goods can leave.
  | { name: 'shipping'; status: Exclude<OpenStatus, 'pending'>; acceptedAt: Date }
  | { name: 'ended'; status: EndStatus; acceptedAt: Date | null; cause: Problem | null }
);

type OpenStatus = 'pending' | 'confirmed' | 'partly-shipped';

export type EndStatus =
  | 'shipped'
  | 'closed' // Partly shipped, and the rest called off.
  | 'canceled'
  | 'abandoned'; // Checkout never came to an end, so to the buyer there is no order.

export type OrderStatus = OpenStatus | EndStatus;

/** What an order cannot go on without. */
export type Wait =
  | { for: 'buyer'; deadline: Date } // At Amazon, or at their bank's check.
  | { for: 'card'; problem: Problem; deadline: Date }
  | { for: 'retry'; problem: Problem } // A renewal, until its subscription tries again.
  | { for: 'merchant'; problem: Problem } // A hold, which can meet any stage.
  | { for: 'pause'; until: Date }; // Amazon asks for one between two tries.

/** Why an order is waiting, or why it ended. */
export type Problem =
  | Setback
  | 'undeliverable'
  | 'superseded' // The buyer paid for the same cart another way.
  | 'do-not-ship' // Amazon suspects fraud.
  | 'revoked' // Amazon closed the authorization.
  | 'chargeback'
  | 'unknown-state';

export type EventKind =
  | 'placed'
  | 'confirmed'
  | 'authorized'
  | 'authorization-ended'
  | 'capture-pending'
  | 'captured'
  | 'declined'
  | 'exported'
  | 'slip-printed'
  | 'shipped'
  | 'tracking-changed'
  | 'shipment-failed'
  | 'downloaded'
  | 'refund-pending'
  | 'refunded'
  | 'refund-declined'
  | 'refund-failed'
  | 'refund-in-doubt'
  | 'chargeback'
  | 'chargeback-contested'
  | 'response-failed'
  | 'chargeback-won'
  | 'chargeback-lost'
  | 'cancellation-requested'
  | 'cancellation-declined'
  | 'return-requested'
  | 'return-approved'
  | 'return-declined'
  | 'return-received'
  | 'held'
  | 'resumed'
  | 'address-changed'
  | 'permission-ended'
  | 'outcome-stated'
  | 'restored'
  | 'closed'
  | 'canceled'
  | 'abandoned';

export interface EventDetails {
  problem?: Problem;
  /** Amazon's reason code or error code. */
  code?: string | null;
  amazonId?: string;
  instructionId?: number;
  downloadId?: string;
  statement?: Statement;
  /** A refund that the shop did not ask for, such as one made in Seller Central. */
  outside?: boolean;
}
