import { allowAttempt, timeToWait, type Limit } from '@/lib/auth/rate-limit';
import { SECOND } from '@/lib/clock';
import { translator } from '@/lib/i18n';
import { json, route, type Handler } from './route';

// Many buyers can share an address, and all of Amazon's notifications come from a few. So only
// what fails is counted, and a request that succeeds costs no write.

export const checkoutFailures: Limit = {
  name: 'checkout',
  perClient: { burst: 1000, everyMs: SECOND / 4 },
};
/** Every step counts where it spends Amazon's quotas, or a public demo's stock. */
export const checkoutSteps: Limit = {
  name: 'checkout-steps',
  perClient: { burst: 60, everyMs: 2 * SECOND },
};
export const ipnFailures: Limit = { name: 'ipn', perClient: { burst: 100, everyMs: SECOND } };

/** A route that turns a client away, unread, once too many of its requests have failed. */
export function limitedRoute<Params = unknown>(limit: Limit, handle: Handler<Params>) {
  return route<Params>(async (request, params) => {
    const wait = await timeToWait(limit, request.headers);
    if (wait > 0) return turnAway(wait);

    const answer = await handle(request, params);
    // An outage is not the client's doing.
    const hasFailed = !(answer instanceof Response) && answer.kind !== 'unavailable';
    if (hasFailed) await allowAttempt(limit, request.headers);
    return answer;
  });
}

export function turnAway(wait: number): Response {
  const code = 'too-many-failures';
  const reply = json({ error: { code, message: translator('checkoutProblems')(code) } }, 429);
  reply.headers.set('retry-after', String(Math.ceil(wait / SECOND)));
  return reply;
}
