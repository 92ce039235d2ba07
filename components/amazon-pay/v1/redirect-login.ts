import { useEffect, useEffectEvent, useRef } from 'react';
import type { LoginResult } from './login';
import { storeTokenCookie } from './token-cookie';
import type { AmazonLogin } from './widgets-js';

const STATE = 'amazon-pay:login-state';
const NEXT = 'amazon-pay:login-next';

/** `next` is what the button was given. It is null if this tab started no login. */
export type RedirectLoginResult = LoginResult & { next: string | null };

/** Leaves for Amazon's login page, which sends the buyer back to `returnUrl`. */
export function logInByRedirect(
  login: AmazonLogin,
  { scope, next, returnUrl }: { scope: string; next: string; returnUrl: string },
): void {
  const state = crypto.getRandomValues(new Uint32Array(4)).join('-');
  sessionStorage.setItem(STATE, state);
  sessionStorage.setItem(NEXT, next);
  login.authorize({ scope, state, popup: false }, returnUrl);
}

/** For the page at `returnUrl`: reports, once, how the redirect login ended. */
export function useRedirectLogin(onResult: (result: RedirectLoginResult) => void): void {
  const report = useEffectEvent(onResult);
  const taken = useRef(false);

  useEffect(() => {
    if (taken.current) return;
    taken.current = true;
    report(takeResult());
  }, []);
}

function takeResult(): RedirectLoginResult {
  // A token comes in the fragment. An error may come there or in the query.
  const answer = new URLSearchParams(location.hash.slice(1) || location.search);
  const [state, next] = [sessionStorage.getItem(STATE), sessionStorage.getItem(NEXT)];
  sessionStorage.removeItem(STATE);
  sessionStorage.removeItem(NEXT);
  // Keep the token out of the history, and out of any address that the buyer copies.
  history.replaceState(history.state, '', location.pathname);

  // Without this check, a link could log the buyer in to somebody else's account.
  if (!state || answer.get('state') !== state) return { ok: false, error: 'invalid_state', next };

  const accessToken = answer.get('access_token');
  if (!accessToken) return { ok: false, error: answer.get('error') ?? 'unknown_error', next };

  storeTokenCookie(accessToken);
  return { ok: true, accessToken, next };
}
