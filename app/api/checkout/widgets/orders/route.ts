import { z } from 'zod';
import { placeWidgetsOrder } from '@/lib/checkout/widgets';
import { checkoutRoute, orderReply } from '@/lib/http/checkout';

const body = z.object({
  quoteId: z.string().max(64),
  confirmationFlow: z.boolean().default(false),
});

export const POST = checkoutRoute('widgets', body, async (buyer, { quoteId, confirmationFlow }) =>
  orderReply(await placeWidgetsOrder(buyer, quoteId, confirmationFlow)),
);
