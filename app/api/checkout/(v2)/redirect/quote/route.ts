import { z } from 'zod';
import { quoteRedirect } from '@/lib/checkout/v2/redirect';
import { checkoutRoute } from '@/lib/http/checkout';
import { json } from '@/lib/http/route';
import { choicesSchema } from '@/lib/pricing/bill';

const body = choicesSchema.extend({ checkoutSessionId: z.guid() });

export const POST = checkoutRoute('redirect', body, async (buyer, request) => {
  const { checkoutSessionId, ...choices } = request;
  const result = await quoteRedirect(buyer, checkoutSessionId, choices);
  return result.ok ? json({ ...result.quote, ...result.selection }) : result;
});
