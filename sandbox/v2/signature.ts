import { constants, createHash, createPublicKey, verify, type KeyObject } from 'node:crypto';
import type { Merchant } from '../merchant';
import { ApiError } from './errors';

const V2 = 'AMZN-PAY-RSASSA-PSS-V2';
const SALT_LENGTHS = new Map([
  [V2, 32],
  ['AMZN-PAY-RSASSA-PSS', 20],
]);

const AUTHORIZATION =
  /^(\S+) PublicKeyId=([^,\s]+), ?SignedHeaders=([\w-]+(?:;[\w-]+)*), ?Signature=(\S+)$/;

/** Reading a PEM key costs more than checking a signature with it. */
const publicKeys = new WeakMap<Merchant, KeyObject>();

type Authorization = ReturnType<typeof parseAuthorization>;

interface Signature {
  algorithm: string;
  signature: string;
}

export interface SignedRequest {
  method: string;
  url: URL;
  header: (name: string) => string | undefined;
  body: Uint8Array;
}

export function parseAuthorization(header: string) {
  const [, algorithm, publicKeyId, signedHeaders, signature] = AUTHORIZATION.exec(header) ?? [];
  if (!algorithm || !publicKeyId || !signedHeaders || !signature) {
    throw new ApiError(
      'InvalidHeaderValue',
      'authorization must read: <algorithm> PublicKeyId=<id>, SignedHeaders=<list>, Signature=<base64>',
    );
  }
  return { algorithm, publicKeyId, signedHeaders, signature };
}

/** Clients sign different sets of headers, so this follows the list that the client sent. */
export function canonicalRequest(request: SignedRequest, signedHeaders: string) {
  const headers = signedHeaders
    .toLowerCase()
    .split(';')
    .sort()
    .map((name) => `${name}:${(request.header(name) ?? '').trim()}\n`);
  const query = [...request.url.searchParams]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, value]) => `${encode(name)}=${encode(value)}`);

  return [
    request.method,
    request.url.pathname,
    query.join('&'),
    headers.join(''),
    signedHeaders,
    sha256(request.body),
  ].join('\n');
}

/** The merchant has one key. Its id is known with and without the `SANDBOX-` prefix. */
export function requireKeyId(merchant: Merchant, publicKeyId: string) {
  if ([publicKeyId, `SANDBOX-${publicKeyId}`].includes(merchant.publicKeyId)) return;
  throw new ApiError('UnauthorizedAccess', `${publicKeyId} is not this merchant's public key id.`);
}

export function verifyRequest(request: SignedRequest, sent: Authorization, merchant: Merchant) {
  const canonical = canonicalRequest(request, sent.signedHeaders);
  if (!signs(sent, canonical, merchant)) throw mismatch(sent, 'canonical request', canonical);
}

/** Sources disagree on a button's default algorithm, so one that names none may use either. */
export function verifyButton(
  sent: { payloadJSON: string; signature: string; algorithm?: string },
  merchant: Merchant,
) {
  const { payloadJSON, signature, algorithm = V2 } = sent;
  const tried = sent.algorithm ? [algorithm] : [...SALT_LENGTHS.keys()];
  if (tried.some((each) => signs({ algorithm: each, signature }, payloadJSON, merchant))) return;
  throw mismatch({ algorithm, signature }, 'payloadJSON', payloadJSON);
}

function signs({ algorithm, signature }: Signature, text: string, merchant: Merchant): boolean {
  const saltLength = SALT_LENGTHS.get(algorithm);
  if (!saltLength) {
    const known = [...SALT_LENGTHS.keys()].join(' or ');
    throw new ApiError('InvalidRequestSignature', `The algorithm must be ${known}.`);
  }
  const key = publicKeys.get(merchant) ?? createPublicKey(merchant.publicKey);
  publicKeys.set(merchant, key);

  const pss = { key, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength };
  const message = Buffer.from(stringToSign(algorithm, text));
  return verify('sha256', message, pss, Buffer.from(signature, 'base64'));
}

/** Tells the developer what was expected, to compare with what their code signed. */
function mismatch({ algorithm }: Signature, name: string, text: string): ApiError {
  const salt = SALT_LENGTHS.get(algorithm);
  const paragraphs = [
    `The signature does not match. Expected RSASSA-PSS with SHA-256 and a ${salt}-byte salt.`,
    `The ${name}:\n${text}`,
    `The string to sign:\n${stringToSign(algorithm, text)}`,
  ];
  return new ApiError('InvalidRequestSignature', paragraphs.join('\n\n'));
}

function stringToSign(algorithm: string, text: string): string {
  return `${algorithm}\n${sha256(text)}`;
}

export function sha256(data: string | Uint8Array) {
  return createHash('sha256').update(data).digest('hex');
}

/** RFC 3986 reserves five characters that `encodeURIComponent` lets through. */
function encode(text: string) {
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
