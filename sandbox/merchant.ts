import { createHash, generateKeyPairSync, randomBytes, timingSafeEqual } from 'node:crypto';

export type Merchant = ReturnType<typeof createMerchant>;

/** The credentials that Seller Central would hand out, for both protocols. */
export function createMerchant() {
  const clientId = `amzn1.application-oa2-client.${randomHex(32)}`;
  return {
    sellerId: `A${randomHex(13).toUpperCase()}`,
    accessKeyId: `LOCAL${randomHex(15).toUpperCase()}`,
    secretKey: randomBytes(30).toString('base64'),
    clientId,
    clientSecret: randomHex(64),
    storeId: clientId,
    publicKeyId: `SANDBOX-${randomHex(24).toUpperCase()}`,
    ...createKeyPair(),
  };
}

export function createKeyPair() {
  return generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });
}

export function randomHex(length: number): string {
  return randomBytes(length).toString('hex').slice(0, length);
}

/** Compares in constant time, whatever the lengths. */
export function isSameSecret(given: string, expected: string): boolean {
  const digest = (text: string) => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(expected));
}
