import { randomUUID } from 'node:crypto';
import { Hono, type Context } from 'hono';
import type { Sandbox } from '../../sandbox';
import { limitBody } from '../../traffic/body-limit';
import type { Quota } from '../../traffic/quotas';
import { serveCall, type Reply } from '../../traffic/serve-call';
import { ApiError, asApiError } from '../errors';
import type { SignedRequest } from '../signature';
import { authenticate, requireHeader } from './authenticate';
import { BUYER_CALLS } from './buyer-calls';
import type { Answer, Call } from './call';
import { CHARGE_CALLS } from './charge-calls';
import { DISPUTE_CALLS } from './dispute-calls';
import { answerOnce } from './idempotency';
import { PERMISSION_CALLS } from './permission-calls';
import { REPORT_CALLS } from './report-calls';
import { SESSION_CALLS } from './session-calls';

const CALLS = [
  ...SESSION_CALLS,
  ...PERMISSION_CALLS,
  ...CHARGE_CALLS,
  ...DISPUTE_CALLS,
  ...BUYER_CALLS,
  ...REPORT_CALLS,
];
const IDEMPOTENCY_KEY = 'x-amz-pay-idempotency-key';

const TURNED_AWAY = {
  error: new ApiError('InternalServerError', 'There was an unknown error in the service.'),
  throttle: new ApiError('TooManyRequests', 'The request was throttled.'),
};

const TOO_LARGE = new ApiError('InvalidRequest', 'The body is larger than 256 KiB.');

export function apiRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono().use(limitBody(0.25, (c) => refuse(c, TOO_LARGE)));
  for (const call of CALLS) routes.on(call.method, call.path, (c) => serve(sandbox, c, call));
  return routes.all('/*', (c) => {
    return refuse(c, new ApiError('ResourceNotFound', 'No call has this method and path.'));
  });
}

async function serve(sandbox: Sandbox, c: Context, call: Call): Promise<Response> {
  const bytes = Buffer.from(await c.req.arrayBuffer());
  const signed: SignedRequest = {
    method: c.req.method,
    url: new URL(c.req.url),
    header: (name) => c.req.header(name),
    body: bytes,
  };
  const id = c.req.param('id') ?? '';
  const body = bytes.toString();
  // Whatever is said of this call reaches the call log, where a buyer token does not belong.
  const redact = (text: string) =>
    call.action === 'GetBuyer' ? text.replaceAll(id, '{buyerToken}') : text;

  return serveCall(sandbox, c, {
    protocol: 'v2',
    action: call.action,
    request: redact(`${call.method} ${c.req.path}${signed.url.search}\n${body}`.trim()),
    quota: quotaOf(call),
    authenticate: () => authenticate(sandbox, signed),
    answer() {
      const keyed =
        call.needsKey ||
        ((call.method === 'POST' || call.action === 'UpdateDispute') &&
          signed.header(IDEMPOTENCY_KEY));
      const key = keyed ? requireHeader(signed, IDEMPOTENCY_KEY) : '';
      const simulationCode = signed.header('x-amz-pay-simulation-code');
      const request = { id, url: signed.url, body, key, simulationCode };
      return toReply(key ? answerOnce(sandbox, call, request) : call.answer(sandbox, request));
    },
    refuse(error) {
      const refusal = asApiError(error);
      return refusal && toReply(new ApiError(refusal.reasonCode, redact(refusal.message)));
    },
    turnAway: (reason) => toReply(TURNED_AWAY[reason]),
  });
}

function quotaOf({ quota }: Call): Quota | undefined {
  const rate = ([burst, perSecond]: [number, number]) => ({ burst, perSecond });
  return quota && { live: rate(quota.live), sandbox: rate(quota.sandbox) };
}

function toReply({ status, body }: Answer): Reply {
  const headers = { 'content-type': 'application/json', 'x-amz-pay-request-id': randomUUID() };
  return { status, headers, body: JSON.stringify(body) };
}

function refuse(c: Context, error: ApiError): Response {
  return c.json(error.body, error.status);
}
