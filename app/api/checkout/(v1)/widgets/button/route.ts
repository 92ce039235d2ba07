import { offerButton } from '@/components/checkout/v1/button-offer';
import { getCart } from '@/lib/cart/cart';
import { readCartId } from '@/lib/cart/cookie';
import { problem } from '@/lib/checkout/problems';
import { isOffered } from '@/lib/http/checkout';
import { json, route } from '@/lib/http/route';

/** The widgets' button for the visitor's cart, as the side cart draws it. */
export const POST = route(async () => {
  if (!isOffered('widgets')) return problem('flow-off');
  const cartId = await readCartId();
  return json(offerButton(cartId ? (await getCart(cartId)).lines : []));
});
