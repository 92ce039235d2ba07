import { logOut } from '@/lib/http/log-out';
import { redirectTo, route } from '@/lib/http/route';

/** Ends the shop's session. The login page has Amazon's script, and ends Amazon's side. */
export const POST = route(async () => {
  await logOut();
  return redirectTo('/login?logged-out=1');
});
