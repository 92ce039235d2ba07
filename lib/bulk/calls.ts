import { transaction } from '@/db/connection';
import { planCheck } from '@/db/orders';
import { hasWaitingCalls, takeSingleCalls } from '@/db/queued-calls';
import { fromNow, MINUTE } from '@/lib/clock';
import { carryOn } from '@/lib/orders/advance';
import { loadRecord } from '@/lib/orders/order-record';
import { causedBy } from '@/lib/wire-log/cause';
import { loadFeeds } from './ways';

// The two ways in which the calls of bulk work reach Amazon.

const AT_ONCE = 4;

/** Takes each way's feeds a step further, and says whether there were any. */
export async function workOnFeeds(): Promise<boolean> {
  let hasMore = false;
  for (const feeds of await loadFeeds()) hasMore = (await feeds.tend()) || hasMore;
  return hasMore;
}

/** Sends a few of the calls that go singly, at the pace of Amazon's quotas. */
export async function sendQueuedCalls(): Promise<boolean> {
  const orderIds = await takeTurn();
  await Promise.all(
    orderIds.map(async (id) => {
      const record = await loadRecord(id);
      await causedBy('bulk', () => carryOn({ record }, 'background'));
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
