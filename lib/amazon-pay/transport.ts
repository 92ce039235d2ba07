import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { AmazonPayError, type Failure } from './error';
import { fetchBounded, type Http, type HttpReply, type HttpRequest } from './http';
import { redact } from './redact';

const TIMEOUT_MS = 15_000;
const RETRY_DELAYS_MS = [1_000, 2_200, 7_000];
const MAX_REPLY_BYTES = 1024 * 1024;

/** What every client takes beside its keys. */
export interface TransportOptions {
  /** The time allowed for each attempt. */
  timeoutMs?: number;
  /** The pause before each retry. An empty list means a single attempt. */
  retryDelaysMs?: readonly number[];
  /** What sends a request: `fetch`, unless given. `nodeHttp` is the quicker one for a busy shop. */
  http?: Http;
  /** Awaited before each attempt is signed: the place to keep within Amazon's quotas. */
  beforeCall?: (action: string) => void | Promise<void>;
  /** Awaited after each attempt. If it fails, the call's result stands. */
  onExchange?: (exchange: Exchange) => void | Promise<void>;
}

/** One attempt, as text that holds no signature, key or token. */
export interface Exchange {
  action: string;
  /** Whether it only asks. Left out, the name says: Amazon's reads begin with Get or List. */
  isRead?: boolean;
  request: string;
  response: string | null;
  status: number | null;
  durationMs: number;
  error: AmazonPayError | null;
}

/** A request, with the values in it that must stay out of logs. */
export interface SignedRequest extends HttpRequest {
  secrets: (string | undefined)[];
}

export type Reading<T> = { value: T } | Failure;

interface Call<T> {
  action: string;
  /** False for a call that Amazon would carry out twice if it were sent twice. */
  repeatable?: boolean;
  isRead?: boolean;
  maxReplyBytes?: number;
  /** Runs for each attempt, because a signature holds the time. */
  sign: () => SignedRequest | Promise<SignedRequest>;
  /** Throws if the reply is neither a result nor one of Amazon's errors. */
  read: (reply: HttpReply) => Reading<T>;
}

/**
 * Sends a call, and sends it again while its outcome is unknown. A retry can be refused because
 * the first attempt went through (a second Cancel, say), so on a state error read the object.
 */
export async function send<T>(call: Call<T>, options: TransportOptions): Promise<T> {
  const delays = call.repeatable === false ? [] : [...(options.retryDelaysMs ?? RETRY_DELAYS_MS)];

  let earlier: AmazonPayError | undefined;
  for (;;) {
    await options.beforeCall?.(call.action);
    const result = await attempt(call, options);
    if (!(result instanceof AmazonPayError)) return result.value;

    // A retry that is turned away at the door says nothing about the attempt before it.
    const turnedAway = result.outcome === 'refused' && [401, 403].includes(result.status ?? 0);
    if (earlier && turnedAway) throw earlier;

    const delay = delays.shift();
    if (result.outcome === 'refused' || delay === undefined) throw result;
    earlier = result;
    await sleep(delay);
  }
}

async function attempt<T>(call: Call<T>, options: TransportOptions) {
  const { action, maxReplyBytes: maxBytes = MAX_REPLY_BYTES } = call;
  const { timeoutMs = TIMEOUT_MS, http = fetchBounded, onExchange } = options;

  const request = await call.sign();
  const startedAt = performance.now();
  const reply = await http(request, { timeoutMs, maxBytes });
  const durationMs = Math.round(performance.now() - startedAt);

  const reading = 'body' in reply ? read(call, reply) : reply;
  // Amazon's messages can quote the request, secrets and all.
  const result =
    'value' in reading
      ? reading
      : new AmazonPayError(action, {
          ...reading,
          message: redact(reading.message, request.secrets),
        });

  try {
    await onExchange?.({
      action,
      isRead: call.isRead,
      request: describe(request),
      response: 'body' in reply ? redact(reply.body, request.secrets) : null,
      status: reply.status ?? null,
      durationMs,
      error: result instanceof AmazonPayError ? result : null,
    });
  } catch (error) {
    // Money may have moved, and a broken log must not hide that from the caller.
    process.emitWarning(`onExchange failed after ${action}: ${String(error)}`);
  }
  return result;
}

function read<T>(call: Call<T>, reply: HttpReply): Reading<T> {
  const { status, headers } = reply;
  const requestId = headers.get('x-mws-request-id') ?? headers.get('x-amz-pay-request-id');
  try {
    const reading = call.read(reply);
    if ('value' in reading) return reading;
    return { ...reading, status, requestId: reading.requestId ?? requestId };
  } catch (error) {
    return { ...unreadable(status, error), requestId };
  }
}

/**
 * The parser's error is described and not kept as the cause, since it may quote a token.
 * @public
 */
export function unreadable(status: number, error: unknown): Failure {
  const reason = error instanceof z.ZodError ? z.prettifyError(error) : String(error);
  const message = `The reply (HTTP ${status}) could not be read. ${reason}`;
  return { outcome: 'unknown', code: 'UnreadableReply', message, status };
}

function describe({ method, url, headers = {}, body = '', secrets }: SignedRequest): string {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  const head = [`${method} ${url}`, ...lines].join('\n');
  return `${redact(head, secrets)}\n\n${redact(body, secrets)}`.trimEnd();
}
