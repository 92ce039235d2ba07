import { isHere, OutOfReach } from '@/lib/amazon';
import { translator } from '@/lib/i18n';
import { log } from '@/lib/log';
import { fail, type Failure, type FailureKind } from '@/lib/result';
import { settings } from '@/lib/settings';
import { causedByRequest } from '@/lib/wire-log/requests';

const statuses: Record<FailureKind, number> = {
  invalid: 400,
  unauthorized: 401,
  declined: 402,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  'too-many': 429,
  unavailable: 503,
};

export type Handler<Params> = (request: Request, params: Params) => Promise<Response | Failure>;

/**
 * Makes a route handler that refuses cross-site writes, is never cached, and answers every
 * failure as `{error: {code, message}}`.
 */
export function route<Params = unknown>(handle: Handler<Params>) {
  return async (request: Request, context: { params: Promise<Params> }): Promise<Response> => {
    try {
      if (request.method !== 'GET' && isCrossSite(request)) {
        return refuse(fail('forbidden', 'cross-site', 'This request came from another site.'));
      }
      const params = await context.params;
      return await causedByRequest(request, params, async () => {
        const answer = await handle(request, params);
        return answer instanceof Response ? answer : refuse(answer);
      });
    } catch (err) {
      if (err instanceof OutOfReach) {
        const reason = translator('order.outOfReach')(isHere(err.venue) ? 'wayGone' : 'text');
        return refuse(fail('conflict', 'out-of-reach', reason));
      }
      log.error({ err, path: new URL(request.url).pathname }, 'A request failed');
      return json({ error: { code: 'internal', message: 'The shop ran into an error.' } }, 500);
    }
  };
}

export function json(body: unknown, status = 200): Response {
  const text = JSON.stringify(body);
  const headers = {
    'content-type': 'application/json',
    'content-length': String(Buffer.byteLength(text)),
    // `no-transform` keeps Next from compressing it, which costs more than it saves at this size.
    'cache-control': 'no-store, no-transform',
  };
  return new Response(text, { status, headers });
}

/** Sends the browser on to a page of the shop, at its public address. */
export function redirectTo(path: string): Response {
  return new Response(null, { status: 303, headers: { location: settings().appUrl + path } });
}

function refuse({ kind, code, message, details }: Failure): Response {
  return json({ error: { code, message }, ...details }, statuses[kind]);
}

// Browsers say where a request comes from. Scripts say nothing, and carry nobody else's cookies.
function isCrossSite({ headers }: Request): boolean {
  const site = headers.get('sec-fetch-site');
  if (site) return site !== 'same-origin' && site !== 'none';
  const origin = headers.get('origin');
  return origin !== null && origin !== new URL(settings().appUrl).origin;
}
