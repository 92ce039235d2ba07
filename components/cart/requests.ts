import { request, type Reply } from '@/components/shop-api';
import type { CartChange } from '@/lib/cart/lines';
import type { CartView } from '@/lib/cart/view';
import type { Visitor } from '@/lib/checkout/visitor';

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
