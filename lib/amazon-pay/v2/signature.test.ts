import { constants, createHash, generateKeyPairSync, verify } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalRequest, signButtonPayload, signRequest } from './signature';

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
