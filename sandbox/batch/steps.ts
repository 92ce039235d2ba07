import { publishV1 } from '../ipn/notify';
import { OPERATIONS } from '../mws/operations';
import { Params } from '../mws/params';
import { refusalReply, turnAway } from '../mws/replies';
import { xmlDocument } from '../mws/xml';
import { randomDigits } from '../payments/ids';
import type { Sandbox } from '../sandbox';
import { feeds, type Feed } from './feeds';
import { FeedRejected, readFeed } from './read-feed';
import { batchNotification, reportEntry } from './reports';
import { MalformedXml } from './xml-reader';

const READ_AT_ONCE = 500;
const RUN_AT_ONCE = 50;

/** Validates a feed and stores its requests, pausing at each `yield`. A restart begins it anew. */
export function* acceptFeed(sandbox: Sandbox, id: string): Generator<void> {
  const { store, clock } = sandbox;
  const xml = store.sql<string>('SELECT xml FROM feed_bodies WHERE feedId = ?').pluck().get(id);
  const insert = store.sql('INSERT INTO feed_requests VALUES (?, random(), ?, ?, ?, ?, NULL)');
  store.sql('DELETE FROM feed_requests WHERE feedId = ?').run(id);
  feeds.update(sandbox, id, { status: '_IN_PROGRESS_', startedAt: clock.now() });
  try {
    let count = 0;
    for (const { sellerRequestId, action, ...request } of readFeed(sandbox, xml ?? '')) {
      const problem = sandbox.feedRunner.plan.invalid?.[count] ?? request.problem;
      insert.run(
        id,
        sellerRequestId,
        problem,
        action,
        problem ? null : JSON.stringify(request.params),
      );
      if (++count % READ_AT_ONCE === 0) yield;
    }
  } catch (error) {
    if (!(error instanceof FeedRejected || error instanceof MalformedXml)) throw error;
    return cancelFeed(sandbox, id, error.message);
  }
  store.sql('DELETE FROM feed_bodies WHERE feedId = ?').run(id);
  feeds.update(sandbox, id, { status: '_DONE_', step: 'run', completedAt: clock.now() });
}

export function cancelFeed(sandbox: Sandbox, id: string, rejection: string): void {
  sandbox.store.sql('DELETE FROM feed_bodies WHERE feedId = ?').run(id);
  sandbox.store.sql('DELETE FROM feed_requests WHERE feedId = ?').run(id);
  feeds.update(sandbox, id, { status: '_CANCELLED_', step: null, rejection });
}

interface WaitingRequest {
  rowid: number;
  sellerRequestId: string;
  action: string;
  params: string;
}

/** Carries out a few more requests or, when none is left, announces the report. */
export function runSomeRequests(sandbox: Sandbox, feed: Feed, atMost: number): void {
  const { store } = sandbox;
  const waiting = store
    .sql<WaitingRequest>(
      `SELECT rowid, * FROM feed_requests INDEXED BY feed_requests_waiting
         WHERE feedId = ? AND params NOTNULL ORDER BY turn LIMIT ?`,
    )
    .all(feed.id, Math.min(atMost, RUN_AT_ONCE));
  if (waiting.length === 0) {
    const done = feeds.update(sandbox, feed.id, { step: null, reportId: `2${randomDigits(11)}` });
    return publishV1(sandbox, 'Batch', feed.id, batchNotification(sandbox, done));
  }

  const record = store.sql('UPDATE feed_requests SET params = NULL, report = ? WHERE rowid = ?');
  let { successful, failed } = feed;
  for (const request of waiting) {
    const { status, body } = answer(sandbox, request);
    record.run(reportEntry(request.sellerRequestId, status, body), request.rowid);
    if (status === 200) successful += 1;
    else failed += 1;
  }
  feeds.update(sandbox, feed.id, { successful, failed });
}

function answer(sandbox: Sandbox, request: WaitingRequest) {
  const [run] = OPERATIONS.get(request.action) ?? [];
  // These are the entries that `acceptFeed` stored.
  const params = new Params(new Map(JSON.parse(request.params) as [string, string][]));
  try {
    const result = sandbox.store.transaction(() => run?.(sandbox, params));
    // In a report the details stand directly in the response, with no `Result` around them.
    return { status: 200, body: xmlDocument(`${request.action}Response`, result ?? {}) };
  } catch (error) {
    const refusal = refusalReply(error);
    if (!refusal) console.error(`${request.action} failed in a feed`, error);
    return refusal ?? turnAway('error');
  }
}
