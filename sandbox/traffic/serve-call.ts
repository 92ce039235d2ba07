import { setTimeout as sleep } from 'node:timers/promises';
import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { Context } from 'hono';
import { isoTime, MINUTE } from '../clock';
import type { Protocol } from '../payments/records';
import type { Sandbox } from '../sandbox';
import type { CallFault } from './faults';
import type { Quota } from './quotas';

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string;
  /** What the call log shows in place of an encrypted body. */
  logged?: string;
}

export interface ApiCall {
  protocol: Protocol;
  action: string;
  /** For the call log, so without secrets or tokens. */
  request: string;
  quota?: Quota;
  /** Throws unless the caller is the merchant. */
  authenticate(): void;
  /** Does the work, in one transaction that a throw rolls back. */
  answer(): Reply;
  /** Words an expected error in the protocol's own way; undefined for any other. */
  refuse(error: unknown): Reply | undefined;
  /** The protocol's replies for an internal error and for too many requests. */
  turnAway(reason: 'error' | 'throttle'): Reply;
}

const LONGEST_HANG = 5 * MINUTE;

/** What every API call of any protocol passes through: faults, quotas and the call log. */
export async function serveCall(sandbox: Sandbox, c: Context, call: ApiCall): Promise<Response> {
  const { protocol, action, request } = call;
  const forAll = sandbox.faults.take(action);
  const { reply, isLost } = sandbox.paymentFaults.watch(() =>
    forAll === 'hang' ? undefined : replyTo(sandbox, call, forAll),
  );
  const fault = isLost ? 'drop-reply' : forAll;
  sandbox.calls.add({
    at: isoTime(sandbox.clock.now()),
    protocol,
    action,
    request,
    status: reply?.status ?? null,
    // A report's link opens for whoever has it.
    response: reply?.logged ?? reply?.body.replace(/(?<=X-Amz-Signature=)\w+/, '{signature}') ?? '',
    fault: fault ?? null,
  });

  if (reply && fault !== 'drop-reply') return toResponse(reply);
  if (fault === 'hang') {
    const untilCallerLeaves = { signal: c.req.raw.signal, ref: false };
    await Promise.allSettled([sleep(LONGEST_HANG, undefined, untilCallerLeaves)]);
  }
  // The Node adapter passes its own response object in `env`.
  (c.env as HttpBindings).outgoing.destroy();
  return RESPONSE_ALREADY_SENT;
}

function replyTo(sandbox: Sandbox, call: ApiCall, fault: CallFault | undefined): Reply {
  if (fault === 'error' || fault === 'throttle') return call.turnAway(fault);
  try {
    call.authenticate();
    if (call.quota && !sandbox.quotas.admit(call.action, call.quota)) {
      return call.turnAway('throttle');
    }
    return sandbox.store.transaction(() => call.answer());
  } catch (error) {
    const refusal = call.refuse(error);
    if (!refusal) console.error(`${call.action} failed`, error);
    return refusal ?? call.turnAway('error');
  }
}

export function toResponse({ body, status, headers }: Reply): Response {
  return new Response(body, { status, headers });
}
