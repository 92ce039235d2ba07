import { linkFromCheckout } from '@/lib/http/draft';
import { redirectTo, route } from '@/lib/http/route';
import { findOwnOrder } from '@/lib/orders/access';
import { buyerReturned } from '@/lib/orders/place';

/** Where Amazon sends the buyer after their bank's challenge. */
export const GET = route<{ number: string; claim: string }>(async (request, { number, claim }) => {
  const own = await findOwnOrder(number, new URL(request.url).searchParams.get('key'));
  if (!own) return redirectTo('/cart');

  const { order } = await buyerReturned(own, claim === 'success' ? 'success' : 'failure');
  return redirectTo(await linkFromCheckout(order, order.wait?.for === 'card' ? '/payment' : ''));
});

/** A gateway may send them back with a form. That brings no cookies, and the GET after it does. */
export function POST(request: Request): Response {
  const { pathname, search } = new URL(request.url);
  return redirectTo(pathname + search);
}
