import { z } from 'zod';
import { addToCart } from '@/lib/cart/cart';
import { ensureCartId } from '@/lib/cart/cookie';
import { viewCart } from '@/lib/cart/view';
import { readJson } from '@/lib/http/body';
import { json, route } from '@/lib/http/route';

const item = z.object({ sku: z.string(), quantity: z.number().default(1) });

export const POST = route(async (request) => {
  const body = await readJson(request, item);
  if (!body.ok) return body;

  const cartId = await ensureCartId();
  const added = await addToCart(cartId, body.data.sku, body.data.quantity);
  return added.ok ? json(await viewCart(cartId)) : added;
});
