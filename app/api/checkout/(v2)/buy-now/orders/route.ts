import { z } from 'zod';
import { completionSchema, placeBuyNowOrder } from '@/lib/checkout/v2/buy-now';
import { checkoutRoute, orderReply } from '@/lib/http/checkout';

const body = completionSchema.extend({ quoteId: z.string().max(64) });

export const POST = checkoutRoute('buy-now', body, async (buyer, { quoteId, ...completion }) =>
  orderReply(await placeBuyNowOrder(buyer, quoteId, completion)),
);
