import { closeSession, currentCustomer } from '@/lib/auth/session';
import { dropDraft } from '@/lib/http/draft';
import { redirectTo, route } from '@/lib/http/route';
import { claimSubscriptions } from '@/lib/subscriptions/access';

/** Ends the shop's session. The login page has Amazon's script, and ends Amazon's side. */
export const POST = route(async () => {
  const customer = await currentCustomer();
  if (customer) await claimSubscriptions(customer);
  await closeSession();
  await dropDraft();
  return redirectTo('/login?logged-out=1');
});
