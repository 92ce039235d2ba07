import { z } from 'zod';
import type { Endpoints } from '../endpoints';
import { AmazonPayError, outcomeOfStatus } from '../error';
import { optionalText, requiredText } from '../fields';
import type { HttpReply, HttpRequest } from '../http';
import { percentEncode } from '../text';
import { send, type Reading, type SignedRequest, type TransportOptions } from '../transport';
import { toJson } from './json';
import { canonicalQuery, signRequest, type Query, type SigningKey } from './signature';
import { formatTimestamp } from './timestamp';

export interface CheckoutOptions extends SigningKey, TransportOptions {
  endpoints: Endpoints;
  /** Sandbox only: the outcome to simulate, such as `HardDeclined`. */
  simulationCode?: string;
}

export interface ApiCall<T> {
  action: string;
  method: HttpRequest['method'];
  /** The segments after `/v2/`, unescaped. */
  path: string[];
  query?: Query;
  body?: object;
  idempotencyKey?: string;
  secret?: string;
  reply: z.ZodType<T>;
}

/** A decline is Amazon's answer, even when it comes as a 500, as `ProcessingFailure` does. */
const DECLINES = new Set([
  'SoftDeclined',
  'HardDeclined',
  'AmazonRejected',
  'PaymentMethodNotAllowed',
  'MFANotCompleted',
  'TransactionTimedOut',
  'ProcessingFailure',
]);

const errorReply = z.object({ reasonCode: requiredText, message: optionalText });

/** Signs and sends one Checkout v2 call. */
export async function callApi<T>(call: ApiCall<T>, options: CheckoutOptions) {
  const { action, path, idempotencyKey } = call;

  // Ids come from query strings, and no escaping keeps a URL from resolving `.` and `..`.
  if (path.some((segment) => /^\.{0,2}$/.test(segment))) {
    const message = 'The id is empty or only dots.';
    throw new AmazonPayError(action, { outcome: 'refused', code: 'ResourceNotFound', message });
  }
  if (idempotencyKey !== undefined && !/^[\w-]{1,32}$/.test(idempotencyKey)) {
    throw new RangeError('An idempotency key is 1 to 32 letters, digits, dashes or underscores.');
  }
  return send(
    { action, sign: () => sign(call, options), read: (reply) => read(call.reply, reply) },
    options,
  );
}

async function sign(call: ApiCall<unknown>, options: CheckoutOptions): Promise<SignedRequest> {
  const { method, path, query, idempotencyKey, secret } = call;
  const { endpoints, publicKeyId, simulationCode } = options;

  const url = new URL(`${baseUrl(call.action, options)}/${path.map(percentEncode).join('/')}`);
  url.search = canonicalQuery(query);
  const body = call.body && toJson(call.body);
  const signedHeaders = {
    accept: 'application/json',
    'content-type': 'application/json',
    'x-amz-pay-date': formatTimestamp(new Date()),
    'x-amz-pay-host': url.host,
    'x-amz-pay-region': endpoints.payRegion,
    ...(idempotencyKey ? { 'x-amz-pay-idempotency-key': idempotencyKey } : {}),
  };
  const { authorization, signature } = await signRequest(
    { method, path: url.pathname, query, headers: signedHeaders, body: body ?? '' },
    options,
  );
  const headers = {
    ...signedHeaders,
    ...(simulationCode ? { 'x-amz-pay-simulation-code': simulationCode } : {}),
    authorization,
  };
  return { method, url: url.href, headers, body, secrets: [signature, publicKeyId, secret] };
}

/** A key id that starts with an environment picks it by itself. Otherwise the path does. */
function baseUrl(action: string, { endpoints, publicKeyId }: CheckoutOptions): string {
  const { payApi, environment } = endpoints;
  const keyEnvironment = /^(sandbox|live)/i.exec(publicKeyId)?.[0].toLowerCase();
  if (!keyEnvironment) return `${payApi}/${environment}/v2`;
  if (keyEnvironment === environment) return `${payApi}/v2`;

  // Left to Amazon, a live key would move real money from what is meant to be a test.
  const message = `The public key id is for ${keyEnvironment}, but the environment is ${environment}.`;
  throw new AmazonPayError(action, { outcome: 'refused', code: 'EnvironmentMismatch', message });
}

function read<T>(
  schema: z.ZodType<T>,
  { status, body }: HttpReply,
): Reading<{ status: number; object: T }> {
  const json: unknown = JSON.parse(body.toString());
  if (status >= 200 && status < 300) return { value: { status, object: schema.parse(json) } };

  const { reasonCode, message } = errorReply.parse(json);
  return {
    outcome: DECLINES.has(reasonCode) ? 'refused' : outcomeOfStatus(status),
    code: reasonCode,
    message: message ?? 'Amazon gave no reason.',
  };
}
