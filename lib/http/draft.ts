import { cookies } from 'next/headers';
import type { Order } from '@/db/orders';
import { DRAFT_COOKIE } from '@/lib/checkout/draft';
import { linkToOrder } from '@/lib/orders/links';

export async function dropDraft(): Promise<void> {
  const jar = await cookies();
  if (jar.get(DRAFT_COOKIE)) jar.delete(DRAFT_COOKIE);
}

/** Where a checkout leads. Once its order is accepted, the next one starts afresh. */
export async function linkFromCheckout(order: Order, page?: string): Promise<string> {
  if (order.stage.acceptedAt) await dropDraft();
  return linkToOrder(order, page);
}
