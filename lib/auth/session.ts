import { decode } from 'next-auth/jwt';
import { cookies } from 'next/headers';
import { cache } from 'react';
import { findCustomer, type Customer } from '@/db/customers';
import { settings } from '@/lib/settings';
import { secretCookieName } from './cookies';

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
