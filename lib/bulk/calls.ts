import { findOldestRun } from '@/db/bulk';
import { transaction } from '@/db/connection';
import { planCheck } from '@/db/orders';
import { hasWaitingCalls, takeSingleCalls } from '@/db/queued-calls';
import { fromNow, MINUTE } from '@/lib/clock';
import { log } from '@/lib/log';
import { carryOn } from '@/lib/orders/advance';
import { mustChange } from '@/lib/orders/change';
import { loadFile } from '@/lib/orders/order-file';
import { takeReading } from '@/lib/orders/react';
import { openFeeds, tendFeed, type Answer } from '@/lib/payments/v1/feeds';
import { feedObservation } from '@/lib/payments/v1/feed';
import { causedBy } from '@/lib/wire-log/cause';
import { together } from './together';

// The two ways in which the calls of bulk work reach Amazon.

const AT_ONCE = 4;

/** Takes a feed a step further, and says whether there was one. */
export async function workOnFeeds(): Promise<boolean> {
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
    (file) => {
      const observation = feedObservation(file.payment, operation.call, result);
      return takeReading(file, { ...observation, seenAt: new Date(), answers: { operation } });
    },
    { inBulk: true },
  );
}

/** Sends a few of the calls that go singly, at the pace of Amazon's quotas. */
export async function sendQueuedCalls(): Promise<boolean> {
  const orderIds = await takeTurn();
  await Promise.all(
    orderIds.map(async (id) => {
      const file = await loadFile(id);
      await causedBy('bulk', () => carryOn({ file }, 'background'));
    }),
  );
  return orderIds.length > 0;
}

/** From here on they are ordinary calls: if one gets no answer, the reconciler sends it again. */
async function takeTurn(): Promise<string[]> {
  if (!(await hasWaitingCalls('single'))) return [];
  return transaction(async () => {
    const orderIds = await takeSingleCalls(AT_ONCE);
    for (const id of orderIds) await planCheck(id, fromNow(MINUTE));
    return orderIds;
  });
}
