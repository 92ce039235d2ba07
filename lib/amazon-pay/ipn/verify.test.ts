import { generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reply, serve, type Answer } from '@/test/loopback';
import { isTrustedCertificateUrl } from './certificate';
import { MAX_IPN_BYTES, verifySnsMessage } from './verify';

const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const certificate = reply(200, publicKey.export({ type: 'spki', format: 'pem' }).toString());

async function sns(...answers: Answer[]) {
  const { url, received } = await serve(...answers);
  const SigningCertURL = `${url}/${randomUUID()}.pem`;

  function message(Message = '{"é":"日本"}', SignatureVersion = '1') {
    const signed = {
      Message,
      MessageId: 'm1',
      Timestamp: 'now',
      TopicArn: 'arn',
      Type: 'Notification',
    };
    const text = `${Object.entries(signed).flat().join('\n')}\n`;
    const signature = sign(
      SignatureVersion === '1' ? 'sha1' : 'sha256',
      Buffer.from(text),
      privateKey,
    );
    return { ...signed, SignatureVersion, SigningCertURL, Signature: signature.toString('base64') };
  }
  function verify(body: object | string) {
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    return verifySnsMessage(text, { standInOrigin: url });
  }
  return { url, message, verify, received };
}

test('accepts any message signed with version 1 or 2', async () => {
  const { message, verify } = await sns(certificate);
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('1', '2'),
      async (text, version) => {
        expect(await verify(message(text, version))).toMatchObject({
          ok: true,
          message: { Message: text },
        });
      },
    ),
  );
});

test.each([
  { Message: '{}' },
  { MessageId: 'm2' },
  { TopicArn: 'another' },
  { Timestamp: 'later' },
  { Subject: 'added' },
  { SignatureVersion: '2' },
  { Signature: 'not base64' },
])('a message changed to %o is forged', async (change) => {
  const { message, verify } = await sns(certificate);
  expect(await verify({ ...message(), ...change })).toMatchObject({ ok: false, reason: 'forged' });
});

test('refuses a malformed or oversized body before it fetches anything', async () => {
  const { message, verify, received } = await sns(certificate);
  for (const body of [
    '',
    '{',
    'null',
    '['.repeat(99_999),
    message('', '3'),
    { Type: 'Notification' },
  ]) {
    expect(await verify(body)).toMatchObject({ reason: 'malformed' });
  }
  expect(await verify(message('é'.repeat(MAX_IPN_BYTES / 2)))).toMatchObject({
    reason: 'too-large',
  });
  expect(received).toEqual([]);
});

test('takes no certificate from another origin, directly or by a redirect', async () => {
  const other = await sns(certificate);
  const location = other.message().SigningCertURL;
  const { message, verify } = await sns(reply(302, '', { location }));

  expect(await verify(other.message())).toMatchObject({ reason: 'forged' });
  expect(await verify(message())).toMatchObject({ reason: 'forged' });
  expect(await verifySnsMessage(JSON.stringify(other.message()))).toMatchObject({
    reason: 'forged',
  });
  expect(other.received).toEqual([]);
});

test.each<[string, Answer, string]>([
  ['is not there', reply(404), 'forged'],
  ['is no certificate', reply(200, 'hello'), 'forged'],
  ['meets a server fault', reply(503), 'certificate-unavailable'],
  ['is cut off', (response) => response.destroy(), 'certificate-unavailable'],
])('when the certificate %s, the failure is not remembered', async (_, answer, reason) => {
  const { message, verify } = await sns(answer, certificate);
  expect(await verify(message())).toMatchObject({ reason });
  expect(await verify(message())).toMatchObject({ ok: true });
});

test('fetches a certificate once, and keeps only so many', async () => {
  const { url, message, verify, received } = await sns(certificate);
  await Promise.all([verify(message()), verify(message())]);
  await verify(message());
  expect(received).toHaveLength(1);

  for (let n = 0; n < 16; n++) await verify({ ...message(), SigningCertURL: `${url}/${n}.pem` });
  await verify(message());
  expect(received).toHaveLength(18);
});

test.each([
  ['https://sns.us-east-1.amazonaws.com/SimpleNotificationService-f3ec.pem', true],
  ['https://sns.ap-northeast-1.amazonaws.com/a.pem', true],
  ['https://sns.cn-north-1.amazonaws.com.cn/a.pem', true],
  ['http://sns.us-east-1.amazonaws.com/a.pem', false],
  ['https://sns.s3-us-west-2.amazonaws.com/a.pem', false],
  ['https://sns.s3.amazonaws.com/a.pem', false],
  ['https://sns.us-east-1.s3.amazonaws.com/a.pem', false],
  ['https://sns.us-east-1.amazonaws.com.example/a.pem', false],
  ['https://sns.us-east-1.amazonaws.com@example.com/a.pem', false],
  ['https://sns.us-east-1.amazonaws.com:8443/a.pem', false],
  ['https://sns.us-east-1.amazonaws.com/?Action=Unsubscribe&a.pem', false],
  ['a.pem', false],
])('the address %s is trusted: %s', (url, trusted) => {
  expect(isTrustedCertificateUrl(url)).toBe(trusted);
  expect(isTrustedCertificateUrl(url, 'http://127.0.0.1:4000')).toBe(false);
});
