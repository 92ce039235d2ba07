import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { reply, serve, type Answer } from '@/test/loopback';
import { standInEndpoints, type Region } from '../../endpoints';
import { BatchClient } from './client';

const md5 = (text: string) => createHash('md5').update(text).digest('base64');
const download = (text: string) => reply(200, text, { 'content-md5': md5(text) });
const feed = { action: 'Authorize', content: Buffer.from('<Batch>é</Batch>') } as const;
const info = (status: string) => `<FeedSubmissionInfo>
    <FeedSubmissionId>0042</FeedSubmissionId><FeedProcessingStatus>${status}</FeedProcessingStatus>
  </FeedSubmissionInfo>`;
const response = (action: string, result: string) =>
  reply(200, `<${action}Response><${action}Result>${result}</${action}Result></${action}Response>`);

async function clientOf(region: Region, ...answers: Answer[]) {
  const { url, received } = await serve(...answers);
  const endpoints = standInEndpoints(region, { api: url, browser: url });
  const keys = { sellerId: 'SELLER', accessKeyId: 'AKEXAMPLE', secretKey: 'secret' };
  return { client: new BatchClient({ endpoints, ...keys, retryDelaysMs: [0] }), received };
}

test('submits the feed as the body, with its MD5 and marketplace signed in the query', async () => {
  const { client, received } = await clientOf('us', response('SubmitFeed', info('_SUBMITTED_')));
  expect(await client.submitFeed(feed)).toMatchObject({ FeedSubmissionId: '0042' });

  const { url, headers, body } = received[0]!;
  const [path, query] = url.split('?');
  expect([path, body, headers['content-md5']]).toEqual([
    '/Feeds/2009-01-01',
    '<Batch>é</Batch>',
    md5(body),
  ]);
  expect(Object.fromEntries(new URLSearchParams(query))).toMatchObject({
    Version: '2009-01-01',
    FeedType: '_POST_TRANSACTION_PAYMENTS_BATCH_DATA_',
    'MarketplaceIdList.Id.1': 'A3BXB0YN3XH17H',
    ContentMD5Value: md5(body),
    Signature: expect.any(String),
  });
});

test('does not submit a feed again when the reply is lost', async () => {
  const { client, received } = await clientOf('us', (lost) => lost.destroy());
  await expect(client.submitFeed(feed)).rejects.toMatchObject({ outcome: 'unknown' });
  expect(received).toHaveLength(1);
});

test.each(['uk', 'de', 'jp'] as const)('sends no feed of authorizations in %s', async (region) => {
  const { client, received } = await clientOf(region, reply(500));
  await expect(client.submitFeed(feed)).rejects.toMatchObject({ code: 'UnsupportedFeed' });
  expect(received).toEqual([]);
});

test('shows that a feed was cancelled, and why', async () => {
  const { client, received } = await clientOf(
    'us',
    response('GetFeedSubmissionList', `<HasNext>false</HasNext>${info('_CANCELLED_')}`),
    download(`<AmazonEnvelope><Message><ProcessingReport>
        <ProcessingSummary><MessagesWithError>1</MessagesWithError></ProcessingSummary>
        <Result><MessageID>3</MessageID><ResultMessageCode>0004</ResultMessageCode></Result>
      </ProcessingReport></Message></AmazonEnvelope>`),
  );
  const list = await client.getFeedSubmissionList({ FeedSubmissionIdList: { Id: ['0042'] } });
  expect(received[0]!.body).toContain('FeedSubmissionIdList.Id.1=0042');
  expect(list.FeedSubmissionInfo).toMatchObject([{ FeedProcessingStatus: '_CANCELLED_' }]);

  expect(await client.getFeedSubmissionResult({ FeedSubmissionId: '0042' })).toMatchObject({
    ProcessingSummary: { MessagesWithError: 1 },
    Result: [{ MessageID: '3', ResultMessageCode: '0004' }],
  });
});

test('fetches a report again when it does not match its MD5', async () => {
  const report = `<Batch>${' '.repeat(2_000_000)}</Batch>`;
  const damaged = reply(200, '<Batch/>', { 'content-md5': md5(report) });
  const { client, received } = await clientOf('us', damaged, download(report));

  expect((await client.getReport({ ReportId: '7' })).equals(Buffer.from(report))).toBe(true);
  expect(received.map(({ url }) => url)).toEqual(['/Reports/2009-01-01', '/Reports/2009-01-01']);
});
