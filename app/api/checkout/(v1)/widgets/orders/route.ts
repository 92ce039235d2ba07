import { z } from 'zod';
import { placeWidgetsOrder } from '@/lib/checkout/v1/widgets';
import { checkoutRoute, orderReply } from '@/lib/http/checkout';

const body = z.object({
  quoteId: z.string().max(64),
  confirmationFlow: z.boolean().default(false),
  accessToken: z.string().max(4096).optional(),
});

export const POST = checkoutRoute('widgets', body, async (buyer, request) => {
  const { quoteId, confirmationFlow, accessToken } = request;
  return orderReply(await placeWidgetsOrder(buyer, quoteId, confirmationFlow, accessToken));
});
