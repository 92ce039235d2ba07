import { z } from 'zod';
import { quoteRedirect } from '@/lib/checkout/v2/redirect';
import { checkoutRoute } from '@/lib/http/checkout';
import { json } from '@/lib/http/route';
import { choicesSchema } from '@/lib/pricing/bill';

const body = choicesSchema.extend({
  checkoutSessionId: z.guid(),
  quoteId: z.string().max(64).optional(),
});

export const POST = checkoutRoute('redirect', body, async (buyer, request) => {
  const { checkoutSessionId, quoteId, ...choices } = request;
  const result = await quoteRedirect(buyer, checkoutSessionId, choices, quoteId);
  return result.ok ? json({ ...result.quote, ...result.selection }) : result;
});
