import type { EventDetails, EventKind } from '@/db/schema/shapes/order';
import { now } from '@/lib/clock';
import { enqueue, type Jobs, type OrderMail } from '@/lib/jobs/queue';
import type { OrderRecord } from './order-record';

/** Adds an entry to the order's timeline. */
export function note(
  { order, news }: OrderRecord,
  kind: EventKind,
  entry: EventDetails & { amount?: number; needsAttention?: boolean } = {},
): void {
  const { amount = null, needsAttention = false, ...details } = entry;
  news.push({ orderId: order.id, at: now(), kind, amount, details, needsAttention });
}

/** Queues a mail to the buyer, once for each thing that it is about, or each revision of that. */
export async function mail(
  { order }: OrderRecord,
  kind: OrderMail,
  about?: number,
  revision?: number,
): Promise<void> {
  const job = { orderId: order.id, mail: kind, about, revision };
  await enqueue('order-mail', job, { key: mailKey(job) });
}

export function mailKey({ orderId, mail, about, revision }: Jobs['order-mail']): string {
  return `${orderId}:${mail}:${about ?? ''}${revision ? `:${revision}` : ''}`;
}
