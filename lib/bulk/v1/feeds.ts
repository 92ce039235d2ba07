import { findOldestRun } from '@/db/bulk';
import { log } from '@/lib/log';
import { mustChange } from '@/lib/orders/change';
import { takeReading } from '@/lib/orders/react';
import { feedObservation } from '@/lib/payments/v1/feed';
import { noteReport } from '@/lib/payments/v1/feed-news';
import { openFeeds, tendFeed, type Answer } from '@/lib/payments/v1/feeds';
import { causedBy } from '@/lib/wire-log/cause';
import { together } from '../together';
import type { Feeds } from '../ways';

export const feeds: Feeds = { tend, jobs: { 'feed-reported': noteReport } };

async function tend(): Promise<boolean> {
  // Amazon takes few feeds an hour, so they wait until a run has queued all of its calls.
  if (!(await findOldestRun('starting'))) await openFeeds();
  return tendFeed((answers) =>
    together(
      answers,
      (answer) => causedBy('bulk', () => enter(answer)),
      ({ operation: { referenceId } }, err) => {
        log.error({ err, referenceId }, 'An answer in a report could not be entered');
      },
    ),
  );
}

/** The call that follows, such as the close after a capture, waits for the next feed. */
function enter({ operation, result }: Answer) {
  return mustChange(
    operation.paymentId,
    (record) => {
      const observation = feedObservation(record.payment, operation.call, result);
      return takeReading(record, { ...observation, seenAt: new Date(), answers: { operation } });
    },
    { inBulk: true },
  );
}
