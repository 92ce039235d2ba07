import { z } from 'zod';
import { offerButton } from '@/components/checkout/v2/button-offer';
import { productKinds } from '@/db/schema/catalog';
import { getCart } from '@/lib/cart/cart';
import { readCartId } from '@/lib/cart/cookie';
import { currentFlow } from '@/lib/checkout/flow';
import { problem } from '@/lib/checkout/problems';
import { readJson } from '@/lib/http/body';
import { isOffered } from '@/lib/http/checkout';
import { json, route } from '@/lib/http/route';

const adding = z.array(z.object({ kind: z.enum(productKinds), ships: z.boolean() })).max(1);

/** The Checkout v2 button for the visitor's cart, with the item that a product page would add. */
export const POST = route(async (request) => {
  const flow = await currentFlow();
  if (!isOffered('redirect')) return problem('flow-off');
  const body = await readJson(request, z.object({ adding: adding.default([]) }));
  if (!body.ok) return body;

  const cartId = await readCartId();
  const lines = cartId ? (await getCart(cartId)).lines : [];
  return json(offerButton(flow, [...lines, ...body.data.adding]));
});
