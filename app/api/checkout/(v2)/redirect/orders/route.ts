import { z } from 'zod';
import { placeRedirectOrder } from '@/lib/checkout/v2/redirect';
import { answerWithLink, checkoutRoute } from '@/lib/http/checkout';
import { json } from '@/lib/http/route';
import { settings } from '@/lib/settings';

const body = z.object({ quoteId: z.string().max(64) });

export const POST = checkoutRoute('redirect', body, async (buyer, { quoteId }) => {
  const placed = await placeRedirectOrder(buyer, quoteId);
  if (!placed.ok) return placed;
  const answer = await answerWithLink(placed.record);
  if (!answer.ok) return answer;

  const { orderNumber, status, orderUrl } = answer;
  return json({
    orderNumber,
    status,
    redirectUrl: placed.approvalUrl ?? settings().appUrl + orderUrl,
  });
});
