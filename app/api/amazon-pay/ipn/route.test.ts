import { randomUUID, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { desc, eq } from 'drizzle-orm';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listConcerns } from '@/components/admin/dashboard/concerns';
import { db } from '@/db/connection';
import { notifications } from '@/db/schema/payments';
import { jobs } from '@/db/schema/work';
import { MAX_IPN_BYTES } from '@/lib/amazon-pay/ipn/verify';
import { ipnFailures } from '@/lib/http/limits';
import { settings } from '@/lib/settings';
import { Store } from '@/sandbox/store';
import { changeSettings } from '@/test/database';
import { useSandbox } from '@/test/sandbox';
import { placeOrder } from '@/test/ways';
import { POST } from './route';

const sandbox = useSandbox({
  seed: true,
  env: { TRUSTED_PROXIES: '1', APP_URL: `http://127.0.0.1:${process.env.PORT}` },
});

/** Places an order, and catches a notification about it as the sandbox sends it. */
async function genuineMessage() {
  const caught = [];
  const server = createServer(async (request, response) => {
    caught.push(await text(request));
    response.end();
  });
  await once(server.listen(settings().port, '127.0.0.1'), 'listening');
  await placeOrder(sandbox, { 'MUG-EVERYDAY': 1 });
  await sandbox.control.advanceClock(0);
  server.close().closeAllConnections();
  return caught[0];
}

/** What SNS signs for the owner of another topic. Here that takes the key of the test's sandbox. */
function onTopic(genuine, TopicArn, SellerId) {
  const store = new Store(join(settings().dataDir, 'sandbox.db'));
  const { privateKey } = store.remember('signingIdentity');
  store.close();

  const envelope = JSON.parse(genuine);
  const { Timestamp, Type } = envelope;
  const Message = JSON.stringify({ NotificationType: 'PaymentCapture', SellerId });
  const signed = { Message, MessageId: randomUUID(), Timestamp, TopicArn, Type };
  const lines = `${Object.entries(signed).flat().join('\n')}\n`;
  const Signature = sign('sha1', Buffer.from(lines), privateKey).toString('base64');
  return JSON.stringify({ ...envelope, ...signed, Signature });
}

async function post(body, from = '192.0.2.1') {
  const headers = { 'content-type': 'text/plain', 'x-forwarded-for': from };
  const request = new Request('http://localhost/', { method: 'POST', headers, body });
  const reply = await POST(request, { params: Promise.resolve({}) });
  return { status: reply.status, code: (await reply.json()).error?.code };
}

const stored = () => db().select().from(notifications).orderBy(desc(notifications.id));
const syncs = () => db().select().from(jobs).where(eq(jobs.kind, 'follow-notices'));

test('a message is stored and acted on once, however often it comes', async () => {
  const message = await genuineMessage();
  const replies = await Promise.all([post(message), post(message), post(message)]);
  expect(replies).toEqual(Array(3).fill({ status: 200 }));
  expect(await stored()).toMatchObject([{ outcome: 'accepted' }]);
  expect(await syncs()).toHaveLength(1);
});

test("another seller's message is acknowledged and listed, and changes nothing", async () => {
  const message = await genuineMessage();
  const before = await syncs();
  onTestFinished(changeSettings({ AMAZON_PAY_MERCHANT_ID: 'ANOTHERSELLER' }));
  expect(await post(message)).toEqual({ status: 200 });
  expect((await stored())[0]).toMatchObject({ outcome: 'foreign', paymentId: null });
  expect(await syncs()).toEqual(before);
});

describe('with the wrong topic set', () => {
  const WRONG = 'arn:aws:sns:us-east-1:000000000000:wrong';
  const warnings = async () => (await listConcerns())['Notifications are being dropped'];
  const setTopic = (AMAZON_PAY_IPN_TOPIC) =>
    onTestFinished(changeSettings({ AMAZON_PAY_IPN_TOPIC }));

  test('a message does not count, and the dashboard warns until the setting is mended', async () => {
    const message = await genuineMessage();
    const { TopicArn } = JSON.parse(message);
    const before = await syncs();
    setTopic(WRONG);
    expect(await post(message)).toEqual({ status: 200 });
    expect(await syncs()).toEqual(before);
    const warning = { text: expect.stringContaining(TopicArn), at: expect.any(Date) };
    expect(await warnings()).toMatchObject([warning]);

    setTopic(`${WRONG}-again`);
    expect(await warnings()).toHaveLength(1);
    setTopic('');
    expect(await warnings()).toEqual([]);
    setTopic(TopicArn);
    expect(await warnings()).toEqual([]);
    await post(message);
    expect((await stored())[0]).toMatchObject({ outcome: 'accepted' });
  });

  test("a flood of other people's messages neither raises the warning nor hides it", async () => {
    const message = await genuineMessage();
    const { TopicArn } = JSON.parse(message);
    const flood = async (sellerId) => {
      for (let n = 0; n < 30; n++) await post(onTopic(message, `${WRONG}-${n}`, sellerId));
    };
    setTopic(WRONG);
    await flood('ANOTHERSELLER');
    expect(await warnings()).toEqual([]);

    await flood(settings().account.merchantId());
    expect((await warnings())[0].text).toContain('None names an order');
    await post(message);
    await flood('ANOTHERSELLER');
    expect((await warnings())[0].text).toContain(TopicArn);
    setTopic(TopicArn);
    expect(await warnings()).toEqual([]);

    await post(message);
    setTopic(WRONG);
    expect(await warnings()).toEqual([]);
  });
});

test('a forged message is refused, and does not use up the id of the real one', async () => {
  const message = await genuineMessage();
  const forged = { ...JSON.parse(message), Message: '{}' };
  expect(await post(JSON.stringify(forged))).toEqual({ status: 403, code: 'forged' });
  expect(await post(message)).toEqual({ status: 200 });
  expect((await stored()).slice(0, 2)).toMatchObject([
    { outcome: 'accepted' },
    { outcome: 'rejected' },
  ]);
});

test.each([
  ['nothing', '', 400, 'malformed'],
  ['a form', 'Type=Notification', 400, 'malformed'],
  ['half an envelope', '{"Type":"Notification"}', 400, 'malformed'],
  ['deep nesting', '['.repeat(100_000), 400, 'malformed'],
  ['bytes that are no text', Buffer.of(0, 255, 254, 0), 400, 'malformed'],
  ['too much', ' '.repeat(MAX_IPN_BYTES + 1), 413, 'too-large'],
])('a body of %s is refused', async (_, body, status, code) => {
  expect(await post(body)).toEqual({ status, code });
});

test("outside local mode the sandbox's certificate is neither trusted nor fetched", async () => {
  const message = await genuineMessage();
  const fetching = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('No call may leave'));
  const secret = 's'.repeat(32);
  const secrets = { ADMIN_PASSWORD: secret, ADMIN_API_TOKEN: secret, AUTH_SECRET: secret };
  const undo = changeSettings({ AMAZON_PAY_ENV: 'live', ...secrets });
  const reply = await post(message).finally(undo);
  const calls = fetching.mock.calls.length;
  fetching.mockRestore();
  expect({ ...reply, calls }).toEqual({ status: 403, code: 'forged', calls: 0 });
});

test('a flood of junk shuts out its sender and nobody else', async () => {
  const message = await genuineMessage();
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  for (let sent = 0; sent < ipnFailures.perClient.burst; sent++) await post('junk', '192.0.2.66');
  expect(await post('junk', '192.0.2.66')).toEqual({ status: 429, code: 'too-many-failures' });
  expect(await post(message)).toEqual({ status: 200 });
});
