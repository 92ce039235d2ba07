import { currentCustomer } from '@/lib/auth/session';
import { readCartId } from '@/lib/cart/cookie';
import { viewCart } from '@/lib/cart/view';
import { liveStock } from '@/lib/catalog/products';
import { wayOfFlow } from '@/lib/payments/ways';
import { currentFlow } from './flow';

export type Visitor = Awaited<ReturnType<typeof describeVisitor>>;

/** All that a cached page cannot hold: whatever is this visitor's own, and the stock right now. */
export async function describeVisitor(productId?: string) {
  const customer = await currentCustomer();
  const flow = await currentFlow();
  return {
    customer: customer && { name: customer.name },
    flow,
    way: wayOfFlow(flow).id,
    cart: await viewCart(await readCartId()),
    stock: productId ? await liveStock(productId) : {},
  };
}
