import { Hono } from 'hono';
import type { Sandbox } from '../sandbox';
import { limitBody } from '../traffic/body-limit';
import { serveCall, toResponse, type ApiCall, type Reply } from '../traffic/serve-call';
import { BadParameter, FATAL } from './codes';
import { joinPairs, seal, splitPairs, unseal, type Pairs } from './envelope';
import { Fields } from './fields';
import { checkMac } from './mac';
import { CALLS, perform } from './perform';

const TOKEN_PAGE = 'amazonapa.aspx';
const SECRETS = ['accesstoken', 'mac'];

export function payJetRoutes(sandbox: Sandbox): Hono {
  const limit = limitBody(1, () => toResponse(inClear(new BadParameter('Data', 'too long'))));

  return new Hono().on(['GET', 'POST'], '/pay-jet/:page', limit, async (c) => {
    const page = c.req.param('page').toLowerCase();
    if (page !== TOKEN_PAGE && !CALLS.has(page)) return c.notFound();
    const form = new URLSearchParams(await c.req.text());
    const outer = [...new URL(c.req.url).searchParams, ...form];
    return serveCall(sandbox, c, readCall(sandbox, page, outer));
  });
}

function readCall(sandbox: Sandbox, page: string, outer: [string, string][]): ApiCall {
  try {
    return openedCall(sandbox, page, openEnvelope(sandbox, new Fields(outer)));
  } catch (error) {
    if (!(error instanceof BadParameter)) throw error;
    return {
      protocol: 'pay-jet',
      action: page,
      request: '[The envelope could not be opened]',
      authenticate: () => undefined,
      answer: () => inClear(error),
      refuse: () => undefined,
      turnAway: unavailable,
    };
  }
}

function openEnvelope({ merchant }: Sandbox, outer: Fields): Fields {
  const { payJetMerchantId, payJetEncryptionPassword } = merchant;
  if (outer.required('MerchantID') !== payJetMerchantId) {
    throw new BadParameter('MerchantID', 'unknown');
  }
  const text = unseal(payJetEncryptionPassword, outer.required('Len'), outer.required('Data'));
  const fields = new Fields(splitPairs(text));
  if ((fields.optional('MerchantID') ?? payJetMerchantId) === payJetMerchantId) return fields;
  throw new BadParameter('MerchantID', 'invalid', 'The one inside Data is another.');
}

function openedCall(sandbox: Sandbox, page: string, fields: Fields): ApiCall {
  const { merchant } = sandbox;
  const action = page === TOKEN_PAGE ? (fields.optional('EventToken')?.slice(0, 3) ?? page) : page;

  function reply(pairs: Pairs): Reply {
    const text = joinPairs({
      mid: merchant.payJetMerchantId,
      PayID: fields.optional('PayID'),
      TransID: fields.optional('TransID'),
      ...pairs,
      UserData: fields.optional('UserData'),
    });
    const parts = [
      seal(merchant.payJetEncryptionPassword, text),
      fields.optional('Custom')?.replaceAll('|', '&'),
    ];
    return { ...plain(200, parts.filter(Boolean).join('&')), logged: text.replaceAll('&', '\n') };
  }

  return {
    protocol: 'pay-jet',
    action,
    request: fields.entries
      .map(([key, value]) => `${key}=${SECRETS.includes(key.toLowerCase()) ? '[hidden]' : value}`)
      .join('\n'),
    authenticate: () => checkMac(merchant, fields),
    answer() {
      if (page === TOKEN_PAGE) fields.required('EventToken');
      const { payment, xid, outcome, reply: more } = perform(sandbox, action, fields);
      return reply({ PayID: payment.id, XID: xid, TransID: payment.transId, ...outcome, ...more });
    },
    refuse: (error) => (error instanceof BadParameter ? reply({ ...error.outcome }) : undefined),
    turnAway: (reason) => (reason === 'error' ? reply({ ...FATAL }) : unavailable()),
  };
}

/** Whoever cannot seal a request could not open the reply. */
function inClear({ outcome }: BadParameter): Reply {
  return plain(200, joinPairs({ mid: '', ...outcome }));
}

function unavailable(): Reply {
  return plain(503, 'Service Unavailable');
}

function plain(status: number, body: string): Reply {
  return { status, headers: { 'content-type': 'text/plain' }, body };
}
