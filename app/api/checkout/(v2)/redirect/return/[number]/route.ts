import { linkFromCheckout } from '@/lib/http/draft';
import { redirectTo, route } from '@/lib/http/route';
import { findOwnOrder } from '@/lib/orders/access';
import { buyerReturned } from '@/lib/orders/place';

/** Where Amazon sends the buyer after its processing page, whatever happened there. */
export const GET = route<{ number: string }>(async (_request, { number }) => {
  const own = await findOwnOrder(number);
  if (!own) return redirectTo('/cart');
  const { order } = await buyerReturned(own, 'success');
  return redirectTo(await linkFromCheckout(order));
});
