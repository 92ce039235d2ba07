import { constants, sign } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createMerchant } from '../merchant';
import { canonicalRequest, sha256, verifyButton } from './signature';

const json = { accept: 'application/json', 'content-type': 'application/json' };
const merchant = createMerchant();

function canonical(method, path, headers, body = '') {
  const url = new URL(path, 'http://sandbox.test');
  const request = { method, url, header: (name) => headers[name], body: Buffer.from(body) };
  return canonicalRequest(request, Object.keys(headers).join(';'));
}

function signed(payloadJSON, algorithm, saltLength) {
  const pss = { key: merchant.privateKey, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength };
  const signature = sign('sha256', Buffer.from(`${algorithm}\n${sha256(payloadJSON)}`), pss);
  return { payloadJSON, algorithm, signature: signature.toString('base64') };
}

test("rebuilds Amazon's published canonical request", () => {
  const headers = {
    ...json,
    'x-amz-pay-date': '20180524T223710Z',
    'x-amz-pay-host': 'pay-api.amazon.eu',
    'x-amz-pay-region': 'EU',
  };
  expect(sha256(canonical('GET', '/', headers))).toBe(
    'bb49552975c396f1e49d5510e1555b8b0627dc491bc61aaefdb561f202ad8020',
  );
});

test('sorts and encodes the query', () => {
  const lines = canonical('GET', "/v2/reports?z=A,B&a=it's", json).split('\n');
  expect(lines[2]).toBe('a=it%27s&z=A%2CB');
});

test('takes any signed payload, and no other', () => {
  const property = fc.property(fc.string({ unit: 'grapheme' }), (text) => {
    const button = signed(text, 'AMZN-PAY-RSASSA-PSS-V2', 32);
    verifyButton(button, merchant);
    expect(() => verifyButton({ ...button, payloadJSON: `${text} ` }, merchant)).toThrow('match');
  });
  fc.assert(property, { numRuns: 25 });
});

test("holds each algorithm to its own salt's length", () => {
  const older = signed('{}', 'AMZN-PAY-RSASSA-PSS', 20);
  verifyButton(older, merchant);
  verifyButton({ ...older, algorithm: undefined }, merchant);
  expect(() => verifyButton(signed('{}', 'AMZN-PAY-RSASSA-PSS-V2', 20), merchant)).toThrow(
    '32-byte salt',
  );
});
