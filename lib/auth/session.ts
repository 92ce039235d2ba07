import { decode, encode } from 'next-auth/jwt';
import { cookies } from 'next/headers';
import { cache } from 'react';
import { findCustomer, type Customer } from '@/db/customers';
import { DAY, SECOND } from '@/lib/clock';
import { settings } from '@/lib/settings';
import { secretCookieName, secretCookieOptions } from './cookies';

/** @public */
export const SESSION_SECONDS = (30 * DAY) / SECOND;

/**
 * Widgets.js looks for its token in this cookie, after `amazon.Login.setUseCookie(true)`.
 * @public
 */
export const WIDGET_TOKEN_COOKIE = 'amazon_Login_accessToken';

/** @public */
export function sessionCookieName(): string {
  return secretCookieName('buyer_session');
}

/** The buyer who is logged in. Costs nothing without a session cookie, and one query with it. */
export const currentCustomer = cache(async (): Promise<Customer | null> => {
  const token = (await cookies()).get(sessionCookieName())?.value;
  if (!token) return null;
  // A cookie that has expired, or was sealed with another secret, is simply no session.
  const session = await decode({ token, secret: settings().authSecret }).catch(() => null);
  return session?.sub ? findCustomer(session.sub) : null;
});

/** Opens the very session that next-auth would, for a login that does not pass through it. */
export async function openSession(customer: Customer): Promise<void> {
  const maxAge = SESSION_SECONDS;
  const token = await encode({
    token: { sub: customer.id },
    secret: settings().authSecret,
    maxAge,
  });
  (await cookies()).set(sessionCookieName(), token, { ...secretCookieOptions(), maxAge });
}

export async function closeSession(): Promise<void> {
  const jar = await cookies();
  jar.set(sessionCookieName(), '', { ...secretCookieOptions(), maxAge: 0 });
  jar.delete(WIDGET_TOKEN_COOKIE);
}
