'use server';

import { redirect } from 'next/navigation';
import { deleteAllAdminSessions } from '@/db/admin-sessions';
import { logInAdmin, logOutAdmin, requireAdmin } from '@/lib/auth/admin';

/** Gives the reason if the login is refused. */
export async function logIn(_previous: string | null, form: FormData): Promise<string> {
  const password = form.get('password');
  const login = await logInAdmin(typeof password === 'string' ? password : '');
  if (!login.ok) return login.message;
  redirect('/admin');
}

export async function logOut(): Promise<void> {
  await logOutAdmin();
  redirect('/admin/login');
}

export async function logOutEverywhere(): Promise<void> {
  await requireAdmin();
  await deleteAllAdminSessions();
  await logOut();
}
