import type { EventDetails, EventKind } from '@/db/schema/shapes/order';
import { now } from '@/lib/clock';
import { enqueue, type OrderMail } from '@/lib/jobs/queue';
import type { OrderFile } from './order-file';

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
