import { NextRequest } from 'next/server';
import { runNextAuth } from '@/lib/auth/v1/next-auth';
import { allowAttempt, buyerLogins } from '@/lib/auth/rate-limit';
import type { LoginProblem } from '@/lib/auth/return-path';
import { readBytes } from '@/lib/http/body';
import { redirectTo, route } from '@/lib/http/route';
import { translator } from '@/lib/i18n';
import { fail } from '@/lib/result';

const FORM_LIMIT = 16 * 1024;
const ACTIONS = ['csrf', 'providers', 'signin', 'callback', 'error'];

export const GET = route<{ nextauth: string[] }>(async (request, { nextauth: path }) => {
  const [action = ''] = path;
  if (!ACTIONS.includes(action)) return fail('not-found', 'not-found', 'There is no such route.');

  const url = new URL(request.url);
  if (action === 'callback') {
    if (url.searchParams.get('error') === 'access_denied') return backToLogin('refused');
    if (!(await allowAttempt(buyerLogins, request.headers))) {
      if (request.method === 'GET') return backToLogin('too-many');
      return fail('too-many', 'too-many-attempts', translator('login')('problems.too-many'));
    }
  }
  if (request.method !== 'POST') return runNextAuth(new NextRequest(url), path);

  // next-auth would read a body of any size.
  const form = await readBytes(request, FORM_LIMIT);
  if (!form.ok) return form;
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const body = form.bytes.toString();
  return runNextAuth(new NextRequest(url, { method: 'POST', headers, body }), path);
});

export const POST = GET;

// By way of next-auth, which remembers where the buyer was going.
function backToLogin(problem: LoginProblem): Response {
  return redirectTo(`/api/auth/signin?error=${problem}`);
}
