import { SECOND } from '@/lib/clock';
import { fail, type Failure } from '@/lib/result';
import { SANDBOX_PREFIX, settings } from '@/lib/settings';
import { readBytes } from './body';

// A public demo has one address, so the shop passes its visitors on to the sandbox.

/** All that a buyer's browser needs. The controls, the console and the merchant's APIs are not here. */
const FOR_BROWSERS = [
  /^\/(checkout\.js|ap\/oa|user\/profile|gp\/widgets\/button)$/,
  /^\/(checkout|_widgets|_login|_assets|jr\/your-account\/ba)\/\w[\w.-]*$/,
  /^\/OffAmazonPayments(\/[a-z]+)+\/Widgets\.js$/,
];
const REQUEST_HEADERS = ['content-type', 'origin', 'sec-fetch-site', 'x-amz-access-token'];
const REPLY_HEADERS = ['content-type', 'cache-control', 'content-security-policy', 'location'];
const BODY_LIMIT = 256 * 1024;

export async function forwardToSandbox(request: Request): Promise<Response | Failure> {
  const { sandbox, appUrl } = settings();
  const { pathname, search } = new URL(request.url);
  const path = pathname.slice(SANDBOX_PREFIX.length);
  if (!sandbox?.isBehindShop || !FOR_BROWSERS.some((pattern) => pattern.test(path))) {
    return fail('not-found', 'not-found', 'There is no such route.');
  }
  const body = await readBytes(request, BODY_LIMIT);
  if (!body.ok) return body;

  const reply = await fetch(sandbox.url + path + search, {
    method: request.method,
    headers: [...pick(request.headers, REQUEST_HEADERS), ['cookie', sandboxCookies(request)]],
    body: request.method === 'POST' ? new Uint8Array(body.bytes) : undefined,
    redirect: 'manual',
    signal: AbortSignal.timeout(30 * SECOND),
  });

  const headers = pick(reply.headers, REPLY_HEADERS);
  for (const cookie of reply.headers.getSetCookie()) {
    headers.push(['set-cookie', appUrl.startsWith('https:') ? `${cookie}; Secure` : cookie]);
  }
  return new Response(reply.body, { status: reply.status, headers });
}

function pick(headers: Headers, names: string[]): [string, string][] {
  return [...headers].filter(([name]) => names.includes(name));
}

/** On one origin the browser sends the shop's sessions too, which are none of the sandbox's business. */
function sandboxCookies({ headers }: Request): string {
  const cookies = headers.get('cookie')?.split(/; */) ?? [];
  return cookies.filter((cookie) => cookie.startsWith('sandbox_')).join('; ');
}
