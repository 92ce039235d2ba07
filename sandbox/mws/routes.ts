import { Hono, type Context } from 'hono';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { limitBody } from '../traffic/body-limit';
import type { Quota } from '../traffic/quotas';
import { serveCall, toResponse, type Reply } from '../traffic/serve-call';
import { OPERATIONS } from './operations';
import { Params } from './params';
import { errorReply, refusalReply, successReply, turnAway } from './replies';
import { authenticate } from './signature';

const SECRETS = new Set(['AccessToken', 'AddressConsentToken', 'MWSAuthToken', 'Signature']);

export function mwsRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono();

  routes.on(
    ['GET', 'POST'],
    '/OffAmazonPayments_Sandbox/2013-01-01',
    limitMwsBody(1),
    async (c) => {
      return serveMws(sandbox, c, await c.req.text(), '2013-01-01', (action) => {
        const [run, quota] = OPERATIONS.get(action) ?? [];
        return run && { quota, answer: (params) => successReply(action, run(sandbox, params)) };
      });
    },
  );

  // Amazon too answers a mix of sandbox and live with a 500, though it does not say why.
  routes.all('/OffAmazonPayments/2013-01-01', () => {
    const message = 'This is the live path. Use /OffAmazonPayments_Sandbox/2013-01-01.';
    return toResponse(errorReply({ status: 500, code: 'InternalServerError', message }));
  });

  return routes;
}

export interface MwsAction {
  quota?: Quota;
  answer(params: Params): Reply;
}

/** Serves a signed MWS call, whose parameters are in the query, in a form, or in both. */
export function serveMws(
  sandbox: Sandbox,
  c: Context,
  form: string,
  version: string,
  findAction: (name: string) => MwsAction | undefined,
): Promise<Response> {
  const url = new URL(c.req.url);
  const entries = [...url.searchParams, ...new URLSearchParams(form)];
  const signed = {
    method: c.req.method,
    host: c.req.header('host') ?? url.host,
    path: url.pathname,
    entries,
  };
  const params = new Params(new Map(entries));
  const name = params.values.get('Action')?.slice(0, 64) ?? '';
  const action = findAction(name);

  return serveCall(sandbox, c, {
    protocol: 'v1',
    action: name,
    request: entries
      .map(([key, value]) => `${key}=${SECRETS.has(key) ? '[hidden]' : value}`)
      .join('\n'),
    quota: action?.quota,
    authenticate: () => authenticate(signed, sandbox.merchant),
    answer() {
      if (!action) throw new Refusal('InvalidAddress', `There is no operation "${name}" here.`);
      params.expect('Version', version);
      return action.answer(params);
    },
    refuse: refusalReply,
    turnAway,
  });
}

export function limitMwsBody(mebibytes: number) {
  const message = `The body is larger than ${mebibytes} MiB.`;
  return limitBody(mebibytes, () =>
    toResponse(errorReply(new Refusal('InvalidParameterValue', message))),
  );
}
