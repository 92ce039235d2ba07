import { transaction } from '@/db/connection';
import { type Feed } from '@/db/feeds';
import { insertFeed, leaseFeed, listUnsentFeeds, moveFeed, updateFeed } from '@/db/v1/feeds';
import type { Operation } from '@/db/journal';
import { hasWaitingCalls } from '@/db/queued-calls';
import { addToFeed, findCalls, listCallsOfFeed, takeOutOfFeed } from '@/db/v1/fed-calls';
import { inBatches } from '@/db/rows';
import { batchApi } from '@/lib/amazon/v1/clients';
import { AmazonPayError } from '@/lib/amazon-pay/error';
import { BATCH_ACTIONS, buildFeed, MAX_FEED_REQUESTS } from '@/lib/amazon-pay/v1/batch/feed';
import { readReport } from '@/lib/amazon-pay/v1/batch/report';
import { fromNow, HOUR, MINUTE, now, SECOND } from '@/lib/clock';
import { giveWay } from '@/lib/jobs/background';
import { leaseEnd, whileRenewing } from '@/lib/jobs/lease';
import { log } from '@/lib/log';
import { settings } from '@/lib/settings';
import { pace } from '../quotas';
import { feedRequest, type FeedResult } from './feed';

// A feed is only a quicker way to send what the journal holds. Whatever it leaves unanswered, for
// whatever reason, goes singly under the same reference id. So nothing is lost, or done twice.

/** Amazon takes from minutes to a few hours. Past this, the notification counts as lost. */
export const FEED_PATIENCE = 6 * HOUR;
const CALLS_AT_ONCE = 500;
const ANSWERS_AT_ONCE = 20;

export interface Answer {
  operation: Operation;
  result: FeedResult;
}

/** Enters some of a report's answers in the ledger. */
type Enter = (answers: Answer[]) => Promise<void>;

/** Opens a feed for each kind of call that is waiting for one. */
export async function openFeeds(): Promise<void> {
  const unsent = await listUnsentFeeds();
  for (const action of BATCH_ACTIONS[settings().region]) {
    if (unsent.some((feed) => feed.action === action) || !(await hasWaitingCalls(action))) continue;
    await insertFeed({ action, state: 'new', createdAt: now(), checkAt: now() });
  }
}

/** Takes one feed that is due a step further, and says whether there was one. */
export async function tendFeed(enter: Enter): Promise<boolean> {
  const feed = await leaseFeed(now(), leaseEnd());
  if (!feed) return false;
  try {
    await whileRenewing(
      (leasedUntil) => updateFeed(feed.id, { leasedUntil }),
      () => takeStep(feed, enter),
    );
  } finally {
    await updateFeed(feed.id, { leasedUntil: null });
  }
  return true;
}

async function takeStep(feed: Feed, enter: Enter): Promise<void> {
  const isOverdue = now() >= deadlineOf(feed);
  try {
    if (feed.state === 'new') await submit(feed);
    else if (feed.reportId) await enterReport(feed, feed.reportId, enter);
    else if (feed.amazonId && !isOverdue) await askAbout(feed, feed.amazonId);
    else await end(feed, 'No notification named the report in time.');
  } catch (err) {
    log.warn({ err, feedId: feed.id, state: feed.state }, 'A step of a feed failed');
    const code = err instanceof AmazonPayError ? err.code : 'an error';
    // Asking about a feed is optional, so a refusal there must not end one that may be running.
    const isRefused =
      err instanceof AmazonPayError && err.outcome === 'refused' && feed.state !== 'submitted';
    if (isRefused || isOverdue) await end(feed, `It ended with ${code}.`);
    else await moveFeed(feed, { checkAt: nextCheck(feed) });
  }
}

/** After a lost reply or a crash this sends the feed again. The reference ids make that harmless. */
async function submit(feed: Feed): Promise<void> {
  const size = await fill(feed);
  if (size === 0) return end(feed);
  const document = await buildFeed(settings().account.merchantId(), feed.action, requestsOf(feed));
  const { FeedSubmissionId: amazonId } = await api().submitFeed(document);
  await moveFeed(feed, { state: 'submitted', amazonId, checkAt: nextCheck(feed) });
}

async function fill(feed: Feed): Promise<number> {
  let { size } = feed;
  for (;;) {
    const added = await transaction(async () => {
      const { length } = await addToFeed(feed, Math.min(CALLS_AT_ONCE, MAX_FEED_REQUESTS - size));
      await updateFeed(feed.id, { size: size + length });
      return length;
    });
    if (added === 0) return size;
    size += added;
    await giveWay();
  }
}

async function* requestsOf(feed: Feed) {
  let afterId = 0;
  for (;;) {
    const calls = await listCallsOfFeed(feed, afterId, CALLS_AT_ONCE);
    if (calls.length === 0) return;
    for (const { operation, permission } of calls) {
      afterId = operation.id;
      yield {
        sellerRequestId: operation.referenceId,
        parameters: feedRequest(operation, permission),
      };
    }
    await giveWay();
  }
}

async function askAbout(feed: Feed, id: string): Promise<void> {
  const list = await api().getFeedSubmissionList({ FeedSubmissionIdList: { Id: [id] } });
  const status = list.FeedSubmissionInfo[0]?.FeedProcessingStatus;
  if (status === '_CANCELLED_') return end(feed, 'Amazon cancelled it.');
  if (status !== '_DONE_') return void (await moveFeed(feed, { checkAt: nextCheck(feed) }));

  // `_DONE_` only means accepted. A request that failed validation is in no report.
  const { Result: findings } = await api().getFeedSubmissionResult({ FeedSubmissionId: id });
  const invalid = findings.filter(({ ResultCode }) => ResultCode !== 'Warning');
  for (const some of inBatches(invalid)) {
    log.warn({ feedId: feed.id, first: some[0] }, 'Requests of a feed failed validation');
    await takeOutOfFeed(
      feed,
      some.length,
      some.flatMap(({ MessageID }) => MessageID ?? []),
    );
    await giveWay();
  }
  await moveFeed(feed, { state: 'accepted', checkAt: deadlineOf(feed) });
}

/** A refusal counts only together with a read, so only successes are entered. */
async function enterReport(feed: Feed, reportId: string, enter: Enter): Promise<void> {
  const results = new Map<string, FeedResult>();

  async function enterResults() {
    const calls = await findCalls([...results.keys()]);
    const open = calls.filter(({ feedId, state }) => feedId === feed.id && state === 'unresolved');
    await enter(open.map((call) => ({ operation: call, result: results.get(call.referenceId) })));
    results.clear();
    await giveWay();
  }

  let count = 0;
  for (const response of readReport(feed.action, await api().getReport({ ReportId: reportId }))) {
    if (response.ok) results.set(response.sellerRequestId, response.result);
    if (++count % ANSWERS_AT_ONCE === 0) await enterResults();
  }
  await enterResults();
  await end(feed);
}

async function end(feed: Feed, error?: string): Promise<void> {
  if (error) log.warn({ feedId: feed.id, error }, 'The calls of a feed go singly');
  while ((await takeOutOfFeed(feed, CALLS_AT_ONCE)).length > 0) await giveWay();
  await updateFeed(feed.id, { state: 'ended', checkAt: null, error });
}

function deadlineOf({ createdAt }: Feed): Date {
  return new Date(createdAt.getTime() + FEED_PATIENCE);
}

/** The older the feed, the longer the pause. */
function nextCheck({ createdAt }: Feed): Date {
  const age = now().getTime() - createdAt.getTime();
  return fromNow(Math.min(Math.max(age, 2 * SECOND), 10 * MINUTE));
}

function api() {
  return batchApi({ beforeCall: (action) => pace(action, 'background') });
}
