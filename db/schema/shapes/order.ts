import type { Address } from './address';
import type { Setback } from './payment';

export interface Units {
  sku: string;
  quantity: number;
}

/** What the buyer has told whoever packs the order. */
export interface Wishes {
  gift: { message: string | null; sender: Address | null } | null;
  instructions: string | null;
}

export type OrderStatus =
  | 'pending' // Saved, with its stock reserved. Not yet paid for.
  | 'confirmed'
  | 'partly-shipped'
  | 'shipped'
  | 'closed' // Partly shipped, and the rest called off.
  | 'canceled'
  | 'abandoned'; // Checkout never came to an end, so to the buyer there is no order.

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
  | 'shipped'
  | 'shipment-failed'
  | 'refund-pending'
  | 'refunded'
  | 'refund-declined'
  | 'refund-failed'
  | 'chargeback'
  | 'held'
  | 'resumed'
  | 'address-changed'
  | 'permission-ended'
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
  /** A refund that the shop did not ask for, such as one made in Seller Central. */
  outside?: boolean;
}
