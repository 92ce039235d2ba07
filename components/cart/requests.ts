import type { CartChange } from '@/lib/cart/lines';
import type { CartView } from '@/lib/cart/view';
import type { Visitor } from '@/lib/checkout/visitor';

/** Without a message, the shop could not be reached. */
type Reply<Body> = { ok: true; body: Body } | { ok: false; message?: string };

export function fetchVisitor(productId: string | undefined): Promise<Reply<Visitor>> {
  return request('GET', productId ? `/api/visitor?product=${productId}` : '/api/visitor');
}

export function sendChange(change: CartChange): Promise<Reply<CartView>> {
  if (change.type === 'add') {
    const { sku, quantity } = change.line;
    return request('POST', '/api/cart/items', { sku, quantity });
  }
  const { sku, quantity } = change;
  return request('PATCH', `/api/cart/items/${encodeURIComponent(sku)}`, { quantity });
}

async function request<Body>(method: string, path: string, data?: object): Promise<Reply<Body>> {
  try {
    const response = await fetch(path, {
      method,
      body: data && JSON.stringify(data),
      headers: data && { 'content-type': 'application/json' },
      // A change must land even if the buyer is already on their way to the cart page.
      keepalive: data !== undefined,
      signal: AbortSignal.timeout(15_000),
    });
    // These are the shop's own routes, so their replies need no parser in the browser.
    const body = (await response.json()) as Body & { error?: { message: string } };
    return response.ok ? { ok: true, body } : { ok: false, message: body.error?.message };
  } catch {
    return { ok: false };
  }
}
