import { cookies } from 'next/headers';
import { checkoutApi, signingKey } from '@/lib/amazon/v2/clients';
import { AmazonPayError } from '@/lib/amazon-pay/error';
import type { SignInRequest } from '@/lib/amazon-pay/v2/requests';
import { signButtonPayload } from '@/lib/amazon-pay/v2/signature';
import { isSameSecret, randomId } from '@/lib/ids';
import { log } from '@/lib/log';
import { settings } from '@/lib/settings';
import { holdCall, saveLogin } from '@/lib/wire-log/notes';
import { secretCookieName, secretCookieOptions } from '../cookies';
import { loginPath, returnPath } from '../return-path';
import { openSession } from '../session';

// Amazon Sign-in, the login of Checkout v2. It has no `state` of its own, so the shop puts one in
// the return address and in a cookie. Otherwise a link could log a buyer in as somebody else.

const COOKIE = 'sign_in';

/** Gives the signed payload for the Sign-in button, good for this browser alone. */
export async function startSignIn(next: string) {
  // A second tab shares the state, so that the first tab's button still works.
  const state = (await startedSignIn())?.state ?? randomId();
  await setCookie(state + returnPath(next));

  const { appUrl, account } = settings();
  const returnUrl = `${appUrl}/api/auth/sign-in/${state}`;
  const payload: SignInRequest = {
    storeId: account.need('AMAZON_PAY_STORE_ID'),
    signInReturnUrl: returnUrl,
    signInCancelUrl: returnUrl,
    signInScopes: ['name', 'email'],
  };
  return signButtonPayload(payload, signingKey());
}

/** Logs in the buyer who is back from Amazon, and gives the path to send them to. */
export async function finishSignIn(state: string, buyerToken: string | null): Promise<string> {
  const started = await startedSignIn();
  const next = returnPath(started?.next);
  if (!started || !isSameSecret(state, started.state)) return loginPath(next, 'failed');
  if (!buyerToken) return loginPath(next, 'refused');

  try {
    const { buyerId, name, email } = await checkoutApi({ onExchange: holdCall }).getBuyer(
      buyerToken,
    );
    await openSession(await saveLogin({ amazonUserId: buyerId, name, email }));
  } catch (err) {
    if (!(err instanceof AmazonPayError)) throw err;
    log.warn({ err }, 'A buyer token opened no session');
    return loginPath(next, 'failed');
  }
  await setCookie('', 0);
  return next;
}

async function startedSignIn() {
  const value = (await cookies()).get(secretCookieName(COOKIE))?.value ?? '';
  const [, state, next] = /^([0-9a-z]{26})(\/.*)$/.exec(value) ?? [];
  return state ? { state, next } : null;
}

async function setCookie(value: string, maxAge?: number): Promise<void> {
  (await cookies()).set(secretCookieName(COOKIE), value, { ...secretCookieOptions(), maxAge });
}
