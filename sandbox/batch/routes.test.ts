import { createHash } from 'node:crypto';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { mwsClient, readResult, xmlParser } from '../mws/testing';
import { xmlDocument } from '../mws/xml';
import { startTestSandbox } from '../testing';
import { FEED_TYPE } from './feeds';

const t = await startTestSandbox();
const mws = mwsClient(t);
afterAll(t.stop);

const SellerId = t.sandbox.merchant.sellerId;
const md5 = (text) => createHash('md5').update(text).digest('base64');
const lookUp = (fields = { SellerId }) =>
  xmlDocument('GetRefundDetailsRequest', { AmazonRefundId: 'none', ...fields });

function send(action, fields, { body, on = t } = {}) {
  const query = mwsClient(on).sign(action, { Version: '2009-01-01', ...fields }, '/');
  return fetch(`${on.url}/?${query}`, { method: 'POST', body });
}

async function submit(requests, { on = t, digest = md5 } = {}) {
  const wrapped = requests.map(
    (xml, index) => `<Request>
      <SellerRequestId>r${index}</SellerRequestId><RequestData> <![CDATA[${xml}]]> </RequestData>
    </Request>`,
  );
  const body = `<Batch>
    <Product>Amazon Payments</Product><Connection><Version>2013-01-01</Version></Connection>
    <Requests>${wrapped.join('')}</Requests>
  </Batch>`;
  const response = await send(
    'SubmitFeed',
    { FeedType: FEED_TYPE, ContentMD5Value: digest(body) },
    { body, on },
  );
  const { FeedSubmissionInfo } = await readResult('SubmitFeed', response);
  await on.advance(0);
  return FeedSubmissionInfo.FeedSubmissionId;
}

async function statusOf(id, on = t) {
  const response = await send('GetFeedSubmissionList', { 'FeedSubmissionIdList.Id.1': id }, { on });
  return (await readResult('GetFeedSubmissionList', response)).FeedSubmissionInfo
    .FeedProcessingStatus;
}

async function summaryOf(id) {
  const messages = (await t.notifications()).filter((each) => each.NotificationType === 'Batch');
  const summaries = messages.map(
    (each) => xmlParser.parse(each.NotificationData).BatchNotification.BatchSummary,
  );
  return summaries.find((summary) => summary.BatchReferenceId === id);
}

async function reportOf(id) {
  const response = await send('GetReport', { ReportId: (await summaryOf(id)).ReportId });
  const xml = await response.text();
  expect(response.headers.get('content-md5')).toBe(md5(xml));
  return [xmlParser.parse(xml).Batch.Requests.Request].flat();
}

test('a feed captures, reports each answer, and shares reference ids with single calls', async () => {
  const { AmazonAuthorizationId } = await mws.authorize(await mws.order());
  const capture = (id, CaptureReferenceId) =>
    xmlDocument('CaptureRequest', {
      SellerId,
      AmazonAuthorizationId: ` ${id} `,
      CaptureReferenceId,
      CaptureAmount: { Amount: '60.00', CurrencyCode: 'USD' },
      SellerCaptureNote: '',
    });
  const id = await submit([capture(AmazonAuthorizationId, 'fed'), capture('unknown', 'lost')]);
  expect((await summaryOf(id)).ProcessingSummary).toEqual({
    RequestsProcessed: '2',
    RequestsSuccessful: '1',
    RequestsFailed: '1',
  });

  const [good, bad] = (await reportOf(id)).sort((a, b) =>
    a.SellerRequestId.localeCompare(b.SellerRequestId),
  );
  expect(bad).toMatchObject({ Result: 'Failure', ResponseCode: '404' });
  expect(await mws.capture(AmazonAuthorizationId, '60', { CaptureReferenceId: 'fed' })).toEqual(
    xmlParser.parse(good.ResponseData).CaptureResponse.CaptureDetails,
  );
});

test('requests that fail validation are named, and the rest still run', async () => {
  const id = await submit([
    '<Broken>',
    lookUp({}),
    lookUp({ SellerId: [SellerId, SellerId] }),
    lookUp({ SellerId: 'OTHER' }),
    lookUp(),
  ]);
  const xml = await (await send('GetFeedSubmissionResult', { FeedSubmissionId: id })).text();
  const { Result } = xmlParser.parse(xml).AmazonEnvelope.Message.ProcessingReport;
  expect(Result.map((each) => `${each.MessageID} ${each.ResultMessageCode}`)).toEqual([
    'r0 0001',
    'r1 0002',
    'r2 0003',
    'r3 0004',
  ]);
  expect(await reportOf(id)).toMatchObject([{ SellerRequestId: 'r4' }]);
});

test('a held feed stops half way, and then finishes out of order', async () => {
  await t.control('PUT', '/feeds', { mode: 'hold', after: 70 });
  const id = await submit(Array(600).fill(lookUp()));
  expect((await t.control('GET', '/feeds')).feeds[0].failed).toBe(70);
  expect([await statusOf(id), await summaryOf(id)]).toEqual(['_DONE_', undefined]);

  await t.control('PUT', '/feeds', { mode: 'normal' });
  await t.advance(0);
  const order = (await reportOf(id)).map((each) => each.SellerRequestId);
  const submitted = Array.from({ length: 600 }, (_, index) => `r${index}`);
  expect(order).not.toEqual(submitted);
  expect(order.sort()).toEqual(submitted.sort());
});

test.each([
  ['mixes', [lookUp(), xmlDocument('CaptureRequest', { SellerId })]],
  ['no requests', []],
  ['more than 60000', Array(60_001).fill('<a/>')],
])('a feed is cancelled with the reason "%s"', async (reason, requests) => {
  const id = await submit(requests);
  expect(await statusOf(id)).toBe('_CANCELLED_');
  expect(await (await send('GetFeedSubmissionResult', { FeedSubmissionId: id })).text()).toContain(
    reason,
  );
});

test('a feed can be cancelled on purpose', async () => {
  await t.control('PUT', '/feeds', { mode: 'cancel' });
  const id = await submit([lookUp()]);
  await t.control('PUT', '/feeds', { mode: 'normal' });
  expect(await statusOf(id)).toBe('_CANCELLED_');
});

test('Europe takes no feed of authorizations', async () => {
  const on = await startTestSandbox({ AMAZON_PAY_REGION: 'uk' });
  onTestFinished(on.stop);
  const id = await submit(
    [xmlDocument('AuthorizeRequest', { SellerId: on.sandbox.merchant.sellerId })],
    { on },
  );
  expect(await statusOf(id, on)).toBe('_CANCELLED_');
});

test('a feed with the wrong MD5 is refused', async () => {
  await expect(submit([lookUp()], { digest: () => md5('other') })).rejects.toThrow(
    'ContentMD5DoesNotMatch',
  );
});
