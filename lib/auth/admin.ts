import { cookies, headers } from 'next/headers';
import { redirect } from 'next/navigation';
import { cache } from 'react';
import type { Result } from '@/lib/result';
import { closeAdminSession, isAdminSession, openAdminSession } from './admin-sessions';
import { secretCookieName, secretCookieOptions } from './cookies';

const COOKIE = 'admin_session';

export const isAdmin = cache(async (): Promise<boolean> => {
  const secret = await sessionSecret();
  return secret ? isAdminSession(secret) : false;
});

/**
 * The first line of every admin page and server action. A check in the layout would not do: Next
 * can render a page, or run an action, without it.
 */
export async function requireAdmin(): Promise<void> {
  if (!(await isAdmin())) redirect('/admin/login');
}

export async function logInAdmin(password: string): Promise<Result> {
  const session = await openAdminSession(password, await headers());
  if (!session.ok) return session;
  await setCookie(session.secret, session.expiresAt);
  return { ok: true };
}

export async function logOutAdmin(): Promise<void> {
  const secret = await sessionSecret();
  if (secret) await closeAdminSession(secret);
  await setCookie('', new Date(0));
}

async function sessionSecret(): Promise<string | undefined> {
  return (await cookies()).get(secretCookieName(COOKIE))?.value;
}

async function setCookie(secret: string, expires: Date): Promise<void> {
  (await cookies()).set(secretCookieName(COOKIE), secret, { ...secretCookieOptions(), expires });
}
