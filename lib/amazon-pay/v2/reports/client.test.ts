import { generateKeyPairSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { reply, serve, type Answer } from '@/test/loopback';
import { standInEndpoints } from '../../endpoints';
import { ReportsClient } from './client';

const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const march = { startTime: new Date('2026-03-01'), endTime: new Date('2026-03-31') };

async function clientOf(...answers: Answer[]) {
  const { url, received } = await serve(...answers);
  const endpoints = standInEndpoints('us', { api: url, browser: url });
  const exchanges = [];
  const client = new ReportsClient({
    endpoints,
    publicKeyId: 'SANDBOX-KEY1',
    privateKey,
    retryDelaysMs: [0],
    onExchange: (exchange) => void exchanges.push(exchange),
  });
  return { client, received, exchanges };
}

/** A link to the server that gives it. */
const link =
  (signature: string): Answer =>
  (response) => {
    const url = `http://${response.req.headers.host}/file?X-Amz-Signature=${signature}`;
    reply(200, { url })(response);
  };

test('asks for the next page of reports by its token alone', async () => {
  const report = { processingStatus: 'COMPLETED', createdTime: 1582374729128, endTime: {} };
  const { client, received } = await clientOf(
    reply(200, { reports: [{ ...report, reportId: 1 }], nextToken: 'a+b=' }),
    reply(200, { reports: [{ ...report, reportId: '2' }], nextToken: null }),
  );
  const found = await client.getReports({ reportTypes: ['A', 'B'], createdSince: march.startTime });

  expect(found.map(({ reportId }) => reportId)).toEqual(['1', '2']);
  expect(received.map(({ url }) => url)).toEqual([
    '/v2/reports?createdSince=20260301T000000Z&reportTypes=A%2CB',
    '/v2/reports?nextToken=a%2Bb%3D',
  ]);
});

test('reads disbursements with no token beside them, and stops at one that repeats', async () => {
  const disbursements = [{ settlementId: 80000000001, amount: 48.25, currencyCode: 'USD' }];
  const plain = await clientOf(reply(200, { disbursements }));
  expect(await plain.client.getDisbursements(march)).toMatchObject([
    { settlementId: '80000000001', amount: '48.25' },
  ]);

  const stuck = await clientOf(reply(200, { disbursements: null, nextToken: 'same' }));
  expect(await stuck.client.getDisbursements(march)).toEqual([]);
  expect(stuck.received).toHaveLength(2);
});

test('downloads unsigned, by a new link if the first ran out, and logs neither', async () => {
  const { client, received, exchanges } = await clientOf(
    link('secret1'),
    reply(403, '<Error/>'),
    link('secret2'),
    reply(200, 'the file'),
  );
  expect(String(await client.downloadReport('7'))).toBe('the file');
  expect(received[3].url).toBe('/file?X-Amz-Signature=secret2');
  expect(received[3].headers.authorization).toBeUndefined();
  expect(JSON.stringify(exchanges)).not.toContain('secret');
});

test('follows no plain link to another server', async () => {
  const other = await serve(reply(200, 'the file'));
  const { client } = await clientOf(reply(200, { url: other.url }));
  await expect(client.downloadReport('7')).rejects.toMatchObject({ code: 'InsecureLink' });
  expect(other.received).toEqual([]);
});
