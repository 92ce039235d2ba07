import { now } from '@/lib/clock';
import { enqueue, type OrderMail } from '@/lib/jobs/queue';
import type { OrderFile } from './order-file';
import type { Problem } from './states';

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

/** Adds an entry to the order's timeline. */
export function note(
  { order, news }: OrderFile,
  kind: EventKind,
  entry: EventDetails & { amount?: number; needsAttention?: boolean } = {},
): void {
  const { amount = null, needsAttention = false, ...details } = entry;
  news.push({ orderId: order.id, at: now(), kind, amount, details, needsAttention });
}

/** Queues a mail to the buyer, once for each thing that it is about. */
export async function mail({ order }: OrderFile, kind: OrderMail, about?: number): Promise<void> {
  const key = `${order.id}:${kind}:${about ?? ''}`;
  await enqueue('order-mail', { orderId: order.id, mail: kind, about }, { key });
}
