import { claimOrder } from '@/db/customer-orders';
import { loginPath } from '@/lib/auth/return-path';
import { currentCustomer } from '@/lib/auth/session';
import { ownOrderRoute } from '@/lib/http/orders';
import { redirectTo } from '@/lib/http/route';
import { orderPath } from '@/lib/orders/order-json';

/** Adds a guest's order to their account. Having the order is the proof, never an e-mail address. */
export const POST = ownOrderRoute(async (order) => {
  const customer = await currentCustomer();
  if (!customer) return redirectTo(loginPath(orderPath(order)));
  await claimOrder(order.id, customer.id);
  return redirectTo(orderPath(order));
});
