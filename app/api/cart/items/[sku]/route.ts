import { z } from 'zod';
import { setQuantity } from '@/lib/cart/cart';
import { ensureCartId } from '@/lib/cart/cookie';
import { viewCart } from '@/lib/cart/view';
import { readJson } from '@/lib/http/body';
import { json, route } from '@/lib/http/route';

export const PATCH = route<{ sku: string }>(async (request, { sku }) => {
  const body = await readJson(request, z.object({ quantity: z.number() }));
  return body.ok ? change(sku, body.data.quantity) : body;
});

export const DELETE = route<{ sku: string }>((_request, { sku }) => change(sku, 0));

async function change(sku: string, quantity: number) {
  const cartId = await ensureCartId();
  const changed = await setQuantity(cartId, sku, quantity);
  return changed.ok ? json(await viewCart(cartId)) : changed;
}
