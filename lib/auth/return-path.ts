import { settings } from '@/lib/settings';

const FALLBACK = '/account';
const MAX_LENGTH = 1000;

/** Where to go after logging in: the page that was asked for if it is the shop's, else the account. */
export function returnPath(wanted: unknown): string {
  const { origin } = new URL(settings().appUrl);
  if (typeof wanted !== 'string' || !wanted || wanted.length > MAX_LENGTH) return FALLBACK;

  const url = URL.parse(wanted, origin);
  if (url?.origin !== origin) return FALLBACK;
  // A path that starts with two slashes would be read as another host's address.
  const isPage = url.pathname.startsWith('/') && !/^\/(\/|api\/|login\b)/.test(url.pathname);
  return isPage ? url.pathname + url.search : FALLBACK;
}

/** Why a buyer is back on the login page. next-auth's own codes all read as `failed`. */
export type LoginProblem = 'refused' | 'too-many' | 'failed';

export function loginPath(next: string, error?: LoginProblem): string {
  return `/login?${new URLSearchParams({ next, ...(error && { error }) }).toString()}`;
}
