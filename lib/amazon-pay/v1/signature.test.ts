import { createHmac, createSecretKey } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { signParameters } from './signature';

const URL = 'https://mws.amazonservices.com/OffAmazonPayments_Sandbox/2013-01-01';

test.each(['example-secret', createSecretKey('example-secret', 'utf8')])(
  "reproduces the signature of Amazon's Python SDK",
  (secretKey) => {
    const parameters = {
      Version: '2013-01-01',
      Action: 'CloseOrderReference',
      AWSAccessKeyId: 'AKEXAMPLE',
      AmazonOrderReferenceId: 'S01-1234567-1234567',
      ClosureReason: 'a b*c~é',
      SellerId: 'SELLER1',
      SignatureMethod: 'HmacSHA256',
      SignatureVersion: '2',
      Timestamp: '2020-01-02T03:04:05Z',
    };
    expect(signParameters(URL, parameters, secretKey).signature).toBe(
      'NlEtMbDniSpeLrlalrHVUJFo9km9cSyM1hlLVCz+mVo=',
    );
  },
);

test('sends exactly what it signed, whatever the text and the order', () => {
  const name = fc.stringMatching(/^X[A-Za-z0-9.]{0,8}$/);
  const values = fc.dictionary(name, fc.string({ unit: 'binary' }), { minKeys: 1 });

  fc.assert(
    fc.property(values, (parameters) => {
      const { query } = signParameters('http://Localhost:4000/path', parameters, 'key');
      const reversed = Object.fromEntries(Object.entries(parameters).reverse());
      const Signature = createHmac('sha256', 'key')
        .update(`POST\nlocalhost:4000\n/path\n${query.split('&Signature=')[0]}`)
        .digest('base64');

      expect(Object.fromEntries(new URLSearchParams(query))).toEqual({ ...parameters, Signature });
      expect(signParameters('http://localhost:4000/path', reversed, 'key').query).toBe(query);
    }),
  );
});
