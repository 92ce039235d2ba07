import { finishSignIn } from '@/lib/auth/v2/amazon-sign-in';
import { allowAttempt, buyerLogins } from '@/lib/auth/rate-limit';
import { loginPath } from '@/lib/auth/return-path';
import { redirectTo, route } from '@/lib/http/route';

/** Where Amazon Sign-in sends the buyer back, with a `buyerToken` unless they cancelled. */
export const GET = route<{ state: string }>(async (request, { state }) => {
  if (!(await allowAttempt(buyerLogins, request.headers))) {
    return redirectTo(loginPath('/account', 'too-many'));
  }
  const buyerToken = new URL(request.url).searchParams.get('buyerToken');
  return redirectTo(await finishSignIn(state, buyerToken));
});
