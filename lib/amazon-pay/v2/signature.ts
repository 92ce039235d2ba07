import { constants, createHash, sign, type KeyObject } from 'node:crypto';
import { promisify } from 'node:util';
import { percentEncode } from '../text';
import { toJson } from './json';
import type { CheckoutSessionRequest, SignInRequest } from './requests';

const ALGORITHM = 'AMZN-PAY-RSASSA-PSS-V2';

export interface SigningKey {
  publicKeyId: string;
  privateKey: KeyObject;
}

/** What checkout.js takes as `createCheckoutSessionConfig` or `signInConfig`. */
export interface SignedPayload {
  /** The browser must get this very string: parsed and written again, it may no longer match. */
  payloadJSON: string;
  signature: string;
  algorithm: typeof ALGORITHM;
  publicKeyId: string;
}

/** A parameter without a value is left out, and a list is one value with commas. */
export type Query = Record<string, string | number | readonly string[] | undefined>;

interface RequestToSign {
  method: string;
  /** As it is sent: with its prefix, and percent-encoded. */
  path: string;
  query?: Query;
  /** The headers to sign, with their names in lower case. */
  headers: Record<string, string>;
  body: string;
}

/** The query as it is signed, and so as it is best sent. */
export function canonicalQuery(query: Query = {}): string {
  return Object.keys(query)
    .filter((name) => query[name] !== undefined)
    .sort()
    .map((name) => `${percentEncode(name)}=${percentEncode(String(query[name]))}`)
    .join('&');
}

export function canonicalRequest({ method, path, query, headers, body }: RequestToSign): string {
  const names = Object.keys(headers).sort();
  const headerLines = names.map((name) => `${name}:${headers[name]}\n`).join('');
  return [method, path, canonicalQuery(query), headerLines, names.join(';'), sha256(body)].join(
    '\n',
  );
}

/** Gives the request's `authorization` header, and the signature in it. */
export async function signRequest(request: RequestToSign, { publicKeyId, privateKey }: SigningKey) {
  // RSA is the dearest part of a call, so it is done off the main thread.
  const bytes = await promisify(sign)(...toSign(canonicalRequest(request), privateKey));
  const signature = bytes.toString('base64');
  const signedHeaders = Object.keys(request.headers).sort().join(';');
  const fields = `PublicKeyId=${publicKeyId}, SignedHeaders=${signedHeaders}, Signature=${signature}`;
  return { authorization: `${ALGORITHM} ${fields}`, signature };
}

/** Signs what a checkout button or a Sign-in button hands to Amazon. */
export function signButtonPayload(
  payload: CheckoutSessionRequest | SignInRequest,
  { publicKeyId, privateKey }: SigningKey,
): SignedPayload {
  const payloadJSON = toJson(payload, asInPayload);
  const signature = sign(...toSign(payloadJSON, privateKey)).toString('base64');
  return { payloadJSON, signature, algorithm: ALGORITHM, publicKeyId };
}

/**
 * Text as a button's payload will hold it. Amazon's SDKs disagree on whether backslashes are
 * signed, so no value may need one in JSON.
 */
export function asInPayload(text: string): string {
  return text
    .toWellFormed()
    .replaceAll('"', "'")
    .replaceAll('\\', '/')
    .replace(/\p{Control}+/gu, ' ');
}

function toSign(text: string, key: KeyObject) {
  const stringToSign = Buffer.from(`${ALGORITHM}\n${sha256(text)}`);
  const padding = constants.RSA_PKCS1_PSS_PADDING;
  return ['sha256', stringToSign, { key, padding, saltLength: 32 }] as const;
}

function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
