import { z } from 'zod';
import { placeTypedOrder } from '@/lib/checkout/v2/address-form';
import { cancelCheckout } from '@/lib/checkout/v2/cancel';
import { problem } from '@/lib/checkout/problems';
import { currentBuyer } from '@/lib/http/checkout';
import { linkFromCheckout } from '@/lib/http/draft';
import { redirectTo, route } from '@/lib/http/route';

/** Where Amazon sends a buyer who came from the address form, whatever happened there. */
export const GET = route<{ quoteId: string }>(async (request, { quoteId }) => {
  const buyer = await currentBuyer(request);
  if (!buyer) return redirectTo('/cart');

  const given = new URL(request.url).searchParams.get('amazonCheckoutSessionId');
  const sessionId = z.guid().safeParse(given).data;
  const placed = sessionId
    ? await placeTypedOrder(buyer, quoteId, sessionId)
    : problem('start-again');
  if (placed.ok) return redirectTo(await linkFromCheckout(placed.record.order));

  await cancelCheckout(buyer.cartId);
  const earlierOrder = placed.details?.orderUrl;
  if (typeof earlierOrder === 'string') return redirectTo(earlierOrder);
  const query = new URLSearchParams({ quote: quoteId, problem: placed.code });
  return redirectTo(`/checkout/address?${query}`);
});
