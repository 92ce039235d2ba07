import { createHmac } from 'node:crypto';
import { MINUTE } from '../clock';
import { isSameSecret, type Merchant } from '../merchant';
import { Refusal } from '../refusal';
import { Params } from './params';

const TIMESTAMP_TOLERANCE = 15 * MINUTE;

export interface SignedRequest {
  method: string;
  host: string;
  path: string;
  /** Decoded, since clients differ in how they encode what they have signed. */
  entries: [string, string][];
}

/** Signature Version 2. */
export function signatureOf(request: SignedRequest, secret: string): string {
  const query = request.entries
    .filter(([name]) => name !== 'Signature')
    .sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
    .map(([name, value]) => `${percentEncode(name)}=${percentEncode(value)}`);
  const text = [request.method, request.host.toLowerCase(), request.path, query.join('&')];
  const method = request.entries.find(([name]) => name === 'SignatureMethod')?.[1];
  const hash = method === 'HmacSHA1' ? 'sha1' : 'sha256';
  return createHmac(hash, secret).update(text.join('\n')).digest('base64');
}

function percentEncode(text: string): string {
  const toHex = (character: string) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return encodeURIComponent(text).replace(/[!'()*]/g, toHex);
}

/** Throws unless the merchant signed this request within the last 15 minutes of real time. */
export function authenticate(request: SignedRequest, merchant: Merchant): void {
  const params = new Params(new Map(request.entries));
  if (params.values.size < request.entries.length) params.refuse('A parameter', 'is given twice');
  if (params.required('AWSAccessKeyId') !== merchant.accessKeyId) {
    throw new Refusal('InvalidAccessKeyId', 'The access key id is not known.');
  }
  params.expect('SignatureVersion', '2');
  if (!params.oneOf('SignatureMethod', ['HmacSHA256', 'HmacSHA1'])) {
    params.refuse('SignatureMethod', 'is required');
  }

  // Some clients sign the host with its port and some without.
  const signature = params.required('Signature');
  const matches = [request.host, request.host.replace(/:\d+$/, '')].some((host) =>
    isSameSecret(signature, signatureOf({ ...request, host }, merchant.secretKey)),
  );
  if (!matches) {
    const message =
      'The signature does not match the request. Check the secret key and the encoding.';
    throw new Refusal('SignatureDoesNotMatch', message);
  }

  const timestamp = params.time('Timestamp') ?? params.refuse('Timestamp', 'is required');
  if (Math.abs(Date.now() - timestamp) > TIMESTAMP_TOLERANCE) {
    params.refuse('Timestamp', 'is more than 15 minutes from now, so the request has expired');
  }
  if ((params.optional('Merchant') ?? params.required('SellerId')) !== merchant.sellerId) {
    throw new Refusal('AccessDenied', 'These keys may not act for that seller.');
  }
}
