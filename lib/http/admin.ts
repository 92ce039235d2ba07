import { isAdmin } from '@/lib/auth/admin';
import { allowAttempt, type Limit } from '@/lib/auth/rate-limit';
import { SECOND } from '@/lib/clock';
import { isSameSecret } from '@/lib/ids';
import { fail, type Failure } from '@/lib/result';
import { settings } from '@/lib/settings';
import { route, type Handler } from './route';

const wrongTokens: Limit = { name: 'admin-token', perClient: { burst: 30, everyMs: 2 * SECOND } };

/** A route for the merchant alone: it takes `ADMIN_API_TOKEN` as a bearer token, or the session. */
export function adminRoute<Params = unknown>(handle: Handler<Params>) {
  return route<Params>(
    async (request, params) => (await refusal(request.headers)) ?? handle(request, params),
  );
}

async function refusal(headers: Headers): Promise<Failure | null> {
  const token = /^Bearer +(.+)$/i.exec(headers.get('authorization') ?? '')?.[1];
  if (token === undefined) {
    if (await isAdmin()) return null;
    return fail('unauthorized', 'unauthorized', 'Send ADMIN_API_TOKEN as a bearer token.');
  }
  // Only wrong tokens are counted, so nobody can lock out the merchant's own programs.
  if (isSameSecret(token, settings().adminApiToken)) return null;
  return (await allowAttempt(wrongTokens, headers))
    ? fail('unauthorized', 'unauthorized', 'The bearer token is not ADMIN_API_TOKEN.')
    : fail('too-many', 'too-many-attempts', 'Too many wrong tokens. Try again in a minute.');
}
