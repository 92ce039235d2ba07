import { createHmac, type KeyObject } from 'node:crypto';
import { percentEncode } from '../text';
import type { SignedRequest } from '../transport';

export interface MwsCredentials {
  sellerId: string;
  accessKeyId: string;
  /** As text, or as a key from `createSecretKey`, which does not show when it is logged. */
  secretKey: KeyObject | string;
  /** Only for calls on behalf of another seller. */
  mwsAuthToken?: string;
}

/** Signs the parameters of a POST with Signature Version 2, and encodes them for sending. */
export function signParameters(
  url: string,
  parameters: Record<string, string>,
  secretKey: MwsCredentials['secretKey'],
): { query: string; signature: string } {
  const canonicalQuery = Object.entries(parameters)
    // Byte order, not the locale's: `AWSAccessKeyId` comes before `Action`.
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, value]) => `${percentEncode(name)}=${percentEncode(value)}`)
    .join('&');

  const { host, pathname } = new URL(url);
  const signature = createHmac('sha256', secretKey)
    .update(['POST', host, pathname, canonicalQuery].join('\n'))
    .digest('base64');

  return { query: `${canonicalQuery}&Signature=${percentEncode(signature)}`, signature };
}

/** Adds what every MWS call carries, the time included, and signs the whole as a form. */
export function signCall(
  url: string,
  parameters: Record<string, string>,
  { sellerId, accessKeyId, secretKey, mwsAuthToken }: MwsCredentials,
): SignedRequest & { body: string } {
  const { query, signature } = signParameters(
    url,
    {
      ...parameters,
      ...(mwsAuthToken ? { MWSAuthToken: mwsAuthToken } : {}),
      AWSAccessKeyId: accessKeyId,
      SellerId: sellerId,
      SignatureMethod: 'HmacSHA256',
      SignatureVersion: '2',
      Timestamp: new Date().toISOString(),
    },
    secretKey,
  );
  const { AccessToken, AddressConsentToken } = parameters;
  return {
    method: 'POST',
    url,
    headers: { 'content-type': 'application/x-www-form-urlencoded; charset=utf-8' },
    body: query,
    secrets: [signature, accessKeyId, mwsAuthToken, AccessToken, AddressConsentToken],
  };
}
