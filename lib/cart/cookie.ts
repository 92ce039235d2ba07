import { cookies } from 'next/headers';
import { secretCookieName, secretCookieOptions } from '@/lib/auth/cookies';
import { DAY, SECOND } from '@/lib/clock';
import { randomId } from '@/lib/ids';

export async function readCartId(): Promise<string | undefined> {
  const id = (await cookies()).get(secretCookieName('cart'))?.value;
  return id && /^[0-9a-z]{26}$/.test(id) ? id : undefined;
}

/** The visitor's cart id, made if need be. For route handlers and actions, which can set cookies. */
export async function ensureCartId(): Promise<string> {
  const id = (await readCartId()) ?? randomId();
  const maxAge = (30 * DAY) / SECOND;
  (await cookies()).set(secretCookieName('cart'), id, { ...secretCookieOptions(), maxAge });
  return id;
}
