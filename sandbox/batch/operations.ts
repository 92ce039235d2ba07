import { createHash } from 'node:crypto';
import { isoTime } from '../clock';
import { pageOf, readPageToken } from '../mws/paging';
import type { Params } from '../mws/params';
import { xmlReply } from '../mws/replies';
import { randomDigits } from '../payments/ids';
import { Refusal } from '../refusal';
import { REGIONS } from '../regions';
import type { Sandbox } from '../sandbox';
import type { Reply } from '../traffic/serve-call';
import { FEED_TYPE, feeds, type Feed } from './feeds';
import { batchReport, processingReport } from './reports';

export function submitFeed(sandbox: Sandbox, params: Params, body: Buffer, md5Header?: string) {
  params.expect('FeedType', FEED_TYPE);
  // The marketplace picks the environment. Japan's ids are unknown, so any is taken there.
  const { region } = sandbox.config;
  if (region !== 'jp') params.oneOf('MarketplaceIdList.Id.1', [REGIONS[region].marketplaceId]);

  const claimed = [md5Header, params.optional('ContentMD5Value')].filter(Boolean);
  if (claimed.length === 0) throw new Refusal('ContentMD5Missing', "Send the feed's MD5 with it.");
  const actual = md5(body);
  if (claimed.some((digest) => digest !== actual)) {
    throw new Refusal('ContentMD5DoesNotMatch', `The MD5 of the feed that arrived is ${actual}.`);
  }

  const feed = feeds.save(sandbox, {
    id: `5${randomDigits(11)}`,
    status: '_SUBMITTED_',
    step: 'read',
    successful: 0,
    failed: 0,
    reportId: null,
    submittedAt: sandbox.clock.now(),
  });
  sandbox.store.sql('INSERT INTO feed_bodies VALUES (?, ?)').run(feed.id, body.toString());
  void sandbox.feedRunner.run();
  return { FeedSubmissionInfo: feedView(feed) };
}

export function getFeedSubmissionList(sandbox: Sandbox, params: Params, offset = 0) {
  const ids = params.list('FeedSubmissionIdList.Id');
  const types = params.list('FeedTypeList.Type');
  const statuses = params.list('FeedProcessingStatusList.Status');
  const from = params.time('SubmittedFromDate') ?? 0;
  const to = params.time('SubmittedToDate') ?? Infinity;
  const allows = (filter: string[], value: string) => filter.length === 0 || filter.includes(value);

  const matching = feeds
    .select(sandbox, 'ORDER BY rowid DESC')
    .filter(
      ({ id, status }) => allows(ids, id) && allows(statuses, status) && allows(types, FEED_TYPE),
    )
    .filter(({ submittedAt }) => submittedAt >= from && submittedAt <= to);
  const page = pageOf(matching, params, offset, params.integer('MaxCount', 1, 100) ?? 10);
  return {
    HasNext: page.nextToken !== undefined,
    NextToken: page.nextToken,
    FeedSubmissionInfo: page.items.map(feedView),
  };
}

export function getFeedSubmissionListByNextToken(sandbox: Sandbox, params: Params) {
  const { query, offset } = readPageToken(params, 'NextToken');
  return getFeedSubmissionList(sandbox, query, offset);
}

export function getFeedSubmissionResult(sandbox: Sandbox, params: Params): Reply {
  const id = params.required('FeedSubmissionId');
  const feed = feeds.find(sandbox, id);
  if (!feed) throw new Refusal('InvalidFeedSubmissionId', `There is no feed ${id}.`);
  if (feed.status === '_CANCELLED_') {
    throw new Refusal('FeedCanceled', `Feed ${id} was cancelled: ${feed.rejection}.`);
  }
  if (feed.status !== '_DONE_') {
    throw new Refusal('FeedProcessingResultNotReady', `Feed ${id} is still ${feed.status}.`);
  }
  return documentReply(processingReport(sandbox, feed));
}

export function getReport(sandbox: Sandbox, params: Params): Reply {
  const id = params.required('ReportId');
  const [feed] = feeds.where(sandbox, 'reportId', id);
  if (!feed) throw new Refusal('InvalidReportId', `There is no report ${id}.`);
  return documentReply(batchReport(sandbox, feed));
}

function documentReply(xml: string): Reply {
  const reply = xmlReply(200, xml);
  return { ...reply, headers: { ...reply.headers, 'content-md5': md5(xml) } };
}

function md5(content: Buffer | string): string {
  return createHash('md5').update(content).digest('base64');
}

function feedView(feed: Feed) {
  return {
    FeedSubmissionId: feed.id,
    FeedType: FEED_TYPE,
    SubmittedDate: feedDate(feed.submittedAt),
    FeedProcessingStatus: feed.status,
    StartedProcessingDate: feed.startedAt && feedDate(feed.startedAt),
    CompletedProcessingDate: feed.completedAt && feedDate(feed.completedAt),
  };
}

function feedDate(moment: number): string {
  return `${isoTime(moment).slice(0, 19)}+00:00`;
}
