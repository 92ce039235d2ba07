import { claimOrder } from '@/db/customer-orders';
import { loginPath } from '@/lib/auth/return-path';
import { currentCustomer } from '@/lib/auth/session';
import { ownOrderRoute } from '@/lib/http/orders';
import { redirectTo } from '@/lib/http/route';
import { linkToOrder } from '@/lib/orders/links';

/** Adds a guest's order to their account. Having the order is the proof, never an e-mail address. */
export const POST = ownOrderRoute(async (order) => {
  const customer = await currentCustomer();
  if (!customer) return redirectTo(loginPath(await linkToOrder(order)));
  await claimOrder(order.id, customer.id);
  return redirectTo(await linkToOrder(order));
});
