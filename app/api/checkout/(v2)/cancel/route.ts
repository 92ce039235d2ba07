import { readCartId } from '@/lib/cart/cookie';
import { cancelCheckout } from '@/lib/checkout/v2/cancel';
import { json, redirectTo, route } from '@/lib/http/route';

async function cancelOwnCheckout() {
  const cartId = await readCartId();
  if (cartId) await cancelCheckout(cartId);
}

/** Where Amazon sends a buyer who cancels. With `quote`, they came from the address form. */
export const GET = route(async (request) => {
  await cancelOwnCheckout();
  const quote = new URL(request.url).searchParams.get('quote');
  return redirectTo(quote ? `/checkout/address?${new URLSearchParams({ quote })}` : '/cart');
});

/** For Buy Now's `onCancel` and `onError`. */
export const POST = route(async () => {
  await cancelOwnCheckout();
  return json({});
});
