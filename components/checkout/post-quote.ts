import { post, type Reply } from '@/components/shop-api';
import type { QuoteJson } from '@/lib/checkout/quote';
import { choose } from './use-draft';

/** A program may order at the shop's home rate. A buyer who is here says where they are billed. */
export async function postQuote<Quote extends QuoteJson>(
  path: string,
  data: object,
): Promise<Reply<Quote>> {
  const reply = await post<Quote>(path, data);
  // A choice that was kept from an earlier visit may be on offer no longer.
  if (!reply.ok && reply.code === 'unknown-delivery') choose({ deliveryOption: undefined });
  if (!reply.ok || !reply.body.regions) return reply;
  return { ...reply.body, ok: false, code: 'region-needed', message: reply.body.regionProblem };
}
