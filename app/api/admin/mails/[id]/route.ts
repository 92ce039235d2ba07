import { findMail } from '@/db/mails';
import { adminRoute } from '@/lib/http/admin';
import { fail } from '@/lib/result';

/** A mail's HTML form, as a page that can run and load nothing. */
export const GET = adminRoute<{ id: string }>(async (_request, { id }) => {
  const mail = /^\d{1,15}$/.test(id) ? await findMail(Number(id)) : null;
  if (!mail) return fail('not-found', 'unknown-mail', 'There is no such mail.');
  return new Response(mail.html, {
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'",
      'cache-control': 'no-store',
    },
  });
});
