'use client';

import {
  useRedirectLogin,
  type RedirectLoginResult,
} from '@/components/amazon-pay/v1/redirect-login';
import { logInWithToken } from './log-in';

/**
 * Ends a Widgets.js login that left the page. A button whose `next` is the login page, such as
 * `/login?next=/checkout`, gets a session too. Any other is a guest's, and only keeps its token.
 */
export function FinishRedirectLogin() {
  useRedirectLogin((result) => void destinationOf(result).then((url) => location.replace(url)));
  return null;
}

async function destinationOf(result: RedirectLoginResult): Promise<URL> {
  const next = new URL(result.next ?? '/login', location.origin);
  const wantsSession = next.pathname === '/login';
  if (result.ok && (!wantsSession || (await logInWithToken(result.accessToken)))) return next;

  const login = new URL(wantsSession ? next : '/login', location.origin);
  if (!wantsSession) login.searchParams.set('next', next.pathname + next.search);
  const isRefusal = !result.ok && result.error === 'access_denied';
  login.searchParams.set('error', isRefusal ? 'refused' : 'failed');
  return login;
}
