import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { startTestSandbox } from '../testing';
import { signatureOf } from './signature';
import { mwsClient, readResult } from './testing';

const t = await startTestSandbox();
const mws = mwsClient(t);
afterAll(t.stop);

test('reproduces the published test vector', () => {
  const query =
    'Version=2013-01-01&AWSAccessKeyId=AKEXAMPLE&Action=CloseOrderReference&AmazonOrderReferenceId=S01-1234567-1234567&ClosureReason=a%20b%2Ac~%C3%A9&SellerId=SELLER1&SignatureMethod=HmacSHA256&SignatureVersion=2&Timestamp=2020-01-02T03%3A04%3A05Z';
  const request = {
    method: 'POST',
    host: 'mws.amazonservices.com',
    path: '/OffAmazonPayments_Sandbox/2013-01-01',
    entries: [...new URLSearchParams(query)],
  };
  expect(signatureOf(request, 'example-secret')).toBe(
    'NlEtMbDniSpeLrlalrHVUJFo9km9cSyM1hlLVCz+mVo=',
  );
});

test('any text can be signed, and changing it afterwards breaks the signature', async () => {
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: 'grapheme' }), async (note) => {
      const form = mws.sign('GetServiceStatus', { Note: note });
      expect((await mws.post(form)).status).toBe(200);
      form.set('Note', `${note}!`);
      await expect(readResult('', await mws.post(form))).rejects.toThrow(
        '403 SignatureDoesNotMatch',
      );
    }),
    { seed: 1, numRuns: 25 },
  );
});

test.each([
  [{ AWSAccessKeyId: 'OTHER' }, '403 InvalidAccessKeyId'],
  [{ SellerId: 'OTHER' }, '401 AccessDenied'],
  [{ Timestamp: new Date(Date.now() - 16 * 60_000).toISOString() }, '400 InvalidParameterValue'],
  [{ Version: '2011-01-01' }, '400 InvalidParameterValue'],
  [{ Action: 'constructor' }, '404 InvalidAddress'],
  [{ Note: 'x'.repeat(1_100_000) }, 'larger than 1 MiB'],
])('refuses a bad request (%#)', async (fields, error) => {
  await expect(mws.call('GetServiceStatus', fields)).rejects.toThrow(error);
});

test('timestamps follow the real clock, however far business time has moved', async () => {
  await t.advance(86_400);
  expect(await mws.call('GetServiceStatus', { SignatureMethod: 'HmacSHA1' })).toMatchObject({
    Status: 'GREEN',
  });
  expect(await mws.call('GetMerchantAccountStatus')).toEqual({ AccountStatus: 'ACTIVE' });
});
