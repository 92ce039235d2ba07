import { z } from 'zod';
import { quoteWidgets } from '@/lib/checkout/widgets';
import { checkoutRoute } from '@/lib/http/checkout';
import { json } from '@/lib/http/route';
import { choicesSchema } from '@/lib/pricing/bill';

const body = choicesSchema.extend({
  orderReferenceId: z.string().regex(/^\w{3}-\d{7}-\d{7}$/, 'is not an order reference id'),
  accessToken: z.string().max(4096).optional(),
});

export const POST = checkoutRoute('widgets', body, async (buyer, request) => {
  const { orderReferenceId, accessToken, ...choices } = request;
  const result = await quoteWidgets(buyer, { orderReferenceId, accessToken }, choices);
  return result.ok ? json(result.quote) : result;
});
