import { verify, X509Certificate } from 'node:crypto';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { mwsClient } from '../mws/testing';
import { startTestSandbox } from '../testing';

const t = await startTestSandbox();
const mws = mwsClient(t);
afterAll(t.stop);

beforeEach(async () => {
  await t.control('PUT', '/faults', {});
  await t.advance(0);
  t.inbox.status = 200;
  t.inbox.envelopes.length = 0;
});

const types = async () => (await t.notifications()).map((message) => message.NotificationType);

test('a notification verifies against the certificate that it names', async () => {
  const id = await mws.order();
  const [message] = await t.notifications();
  expect(message.NotificationData).toContain(id);

  const [envelope] = t.inbox.envelopes;
  const certificate = new X509Certificate(await (await fetch(envelope.SigningCertURL)).text());
  const fields = ['Message', 'MessageId', 'Timestamp', 'TopicArn', 'Type'];
  const text = Buffer.from(fields.map((name) => `${name}\n${envelope[name]}\n`).join(''));
  expect(
    verify('sha1', text, certificate.publicKey, Buffer.from(envelope.Signature, 'base64')),
  ).toBe(true);
  expect(certificate.subject).toBe('CN=sns.amazonaws.com');
  expect(certificate.verify(certificate.publicKey)).toBe(true);
  expect(envelope.TopicArn.endsWith(message.SellerId)).toBe(true);
});

test.each([
  [500, 2, 'delivered'],
  [400, 1, 'failed'],
])('after a %i there are %i attempts within the hour', async (status, attempts, state) => {
  t.inbox.status = status;
  await mws.order();
  await t.advance(0);
  t.inbox.status = 200;
  await t.advance(3600);
  expect((await t.control('GET', '/ipns')).ipns[0]).toMatchObject({ attempts, state });
  expect(t.inbox.envelopes).toHaveLength(attempts);
});

test('a dropped notification can be resent', async () => {
  await t.control('PUT', '/faults', { ipn: 'drop' });
  await mws.order();
  expect(await types()).toEqual([]);
  const [dropped] = (await t.control('GET', '/ipns')).ipns;
  await t.control('POST', `/ipns/${dropped.id}/resend`);
  expect(await types()).toEqual(['OrderReferenceNotification']);
});

test('notifications can be doubled', async () => {
  await t.control('PUT', '/faults', { ipn: 'duplicate' });
  await mws.order();
  expect(await types()).toEqual(['OrderReferenceNotification', 'OrderReferenceNotification']);
});

test('notifications can be reversed', async () => {
  const id = await mws.order();
  await t.advance(0);
  await t.control('PUT', '/faults', { ipn: 'reverse' });
  await mws.authorize(id, '100', { CaptureNow: 'true' });
  expect((await types()).slice(1)).toEqual(['PaymentCapture', 'PaymentAuthorize']);
});
