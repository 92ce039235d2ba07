import { constants, createHash, generateKeyPairSync, verify } from 'node:crypto';
import { AmazonPayClient } from '@amazonpay/amazon-pay-api-sdk-nodejs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalQuery, canonicalRequest, signButtonPayload, signRequest } from './signature';

const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const key = { publicKeyId: 'KEY1', privateKey };
const json = { 'content-type': 'application/json', accept: 'application/json' };
const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

function isSignatureOf(hash: string, signature: string) {
  const options = { key: publicKey, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 };
  const signed = Buffer.from(`AMZN-PAY-RSASSA-PSS-V2\n${hash}`);
  return verify('sha256', signed, options, Buffer.from(signature, 'base64'));
}

test("reproduces the canonical request in Amazon's own test data", () => {
  const headers = {
    ...json,
    'x-amz-pay-date': '20180524T223710Z',
    'x-amz-pay-host': 'pay-api.amazon.eu',
    'x-amz-pay-region': 'EU',
  };
  expect(sha256(canonicalRequest({ method: 'GET', path: '/', headers, body: '' }))).toBe(
    'bb49552975c396f1e49d5510e1555b8b0627dc491bc61aaefdb561f202ad8020',
  );
});

test('signs a request with a body and an idempotency key', async () => {
  const request = {
    method: 'POST',
    path: '/sandbox/v2/refunds',
    headers: {
      ...json,
      'x-amz-pay-region': 'na',
      'x-amz-pay-date': '20250101T000000Z',
      'x-amz-pay-host': 'pay-api.amazon.com',
      'x-amz-pay-idempotency-key': 'refund-1',
    },
    body: '{"chargeId":"S01-0000000-0000000-C000000","refundAmount":{"amount":"5.00","currencyCode":"USD"}}',
  };
  const { authorization, signature } = await signRequest(request, key);

  const hash = 'a36bc7b5661e4212e56f783960d62382309d4bef632ee5a05b3f72497e063aa9';
  expect(isSignatureOf(hash, signature)).toBe(true);
  expect(authorization).toBe(
    'AMZN-PAY-RSASSA-PSS-V2 PublicKeyId=KEY1, SignedHeaders=accept;content-type;x-amz-pay-date;' +
      `x-amz-pay-host;x-amz-pay-idempotency-key;x-amz-pay-region, Signature=${signature}`,
  );
});

test('a query is sorted by bytes, with lists joined and nothing for what is left out', () => {
  expect(canonicalQuery({ b: ['A', 'B'], a: "it's (1)*! ~+", c: undefined, Z: 0, e: '' })).toBe(
    'Z=0&a=it%27s%20%281%29%2A%21%20~%2B&b=A%2CB&e=',
  );
});

const queries = (value: fc.Arbitrary<string>) =>
  fc.dictionary(fc.stringMatching(/^[A-Za-z]{1,12}$/), value);

test('a query reads back as it was given, and no URL writes it another way', () => {
  fc.assert(
    fc.property(queries(fc.string({ unit: 'binary' })), (query) => {
      const text = canonicalQuery(query);
      const url = new URL(`https://pay.example/?${text}`);

      expect(url.search.slice(1)).toBe(text);
      expect(Object.fromEntries(url.searchParams)).toEqual(query);
      expect(canonicalQuery(Object.fromEntries(Object.entries(query).reverse()))).toBe(text);
    }),
  );
});

test("Amazon's Node SDK signs the same text for any query", () => {
  const sdk = new AmazonPayClient({ ...key, region: 'us', algorithm: 'AMZN-PAY-RSASSA-PSS-V2' });
  // It leaves these five bare, against Amazon's own rule. No id, time or token has them.
  const text = fc.string({ unit: 'grapheme' }).map((value) => value.replace(/[!'()*]/g, ''));

  fc.assert(
    fc.property(queries(fc.oneof(text, fc.array(text), fc.nat())), (query) => {
      const { authorization, ...headers } = sdk.getSignedHeaders({
        method: 'GET',
        urlFragment: 'reports',
        queryParams: query,
      });
      const ours = { method: 'GET', path: '/live/v2/reports', query, headers, body: '' };
      const signature = authorization.split('Signature=')[1];
      expect(isSignatureOf(sha256(canonicalRequest(ours)), signature)).toBe(true);
    }),
  );
});

const payload = (noteToBuyer: string) => ({
  storeId: 'store',
  webCheckoutDetails: { checkoutReviewReturnUrl: 'https://shop.example/review?a=1&b=2' },
  merchantMetadata: { noteToBuyer },
});

test('a button payload has no backslash and is the very string that was signed', () => {
  const anyUnit = fc.nat(0xffff).map((code) => String.fromCharCode(code));
  const awkward = fc.constantFrom('"', '\\', '\n', '\0', '\ud83c', '🎁');

  fc.assert(
    fc.property(fc.string({ unit: fc.oneof(anyUnit, awkward), size: 'medium' }), (note) => {
      const { payloadJSON, signature } = signButtonPayload(payload(note), key);
      const { noteToBuyer } = JSON.parse(payloadJSON).merchantMetadata;

      expect(payloadJSON).not.toContain('\\');
      expect(Buffer.byteLength(noteToBuyer)).toBeLessThanOrEqual(255);
      expect(isSignatureOf(sha256(payloadJSON), signature)).toBe(true);
    }),
  );
});

test('ordinary text and addresses go into a payload unchanged', () => {
  const original = payload("Jörg Müßig: Mia's (2) mugs! 50% + * 日本 ~");
  expect(signButtonPayload(original, key).payloadJSON).toBe(JSON.stringify(original));
});
