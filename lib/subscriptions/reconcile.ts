import { claimSubscriptionsToCheck, listSubscriptionIdsToCheck } from '@/db/subscriptions';
import { fromNow, HOUR, MINUTE, now } from '@/lib/clock';
import { inParallel } from '@/lib/jobs/background';
import type { Jobs } from '@/lib/jobs/queue';
import { log } from '@/lib/log';
import { causedBy } from '@/lib/wire-log/cause';
import { advance, syncPermission } from './advance';
import { billIfDue } from './renewals';
import { loadRecord, type SubscriptionRecord } from './subscription-record';

// The worker's part: it bills, retries and ends subscriptions with no help from a notification.

const AT_ONCE = 8;

/** Checks some of the subscriptions whose time has come, and says whether there were any. */
export async function checkDueSubscriptions(): Promise<boolean> {
  const ids = await claimSubscriptionsToCheck(now(), fromNow(MINUTE), 4 * AT_ONCE);
  await inParallel(ids, AT_ONCE, checkOrLog);
  return ids.length > 0;
}

/** Checks every one that is due or expects news, also if a worker has it. Gives their number. */
export async function checkUnsettledSubscriptions(): Promise<number> {
  const ids = await listSubscriptionIdsToCheck(fromNow(HOUR));
  await inParallel(ids, AT_ONCE, checkOrLog);
  return ids.length;
}

/** One of its orders has moved, or has found that the permission did. What is due is billed next. */
export async function takeNews({ permissionId }: Jobs['recurring-news']): Promise<void> {
  await advance(permissionId, 'background');
}

async function checkOrLog(id: string): Promise<void> {
  const record = await loadRecord(id);
  await causedBy('renewal', () => check(record)).catch((err: unknown) => {
    log.warn({ err, orderNumber: record.firstOrder.number }, 'Could not check a subscription');
  });
}

async function check(record: SubscriptionRecord): Promise<void> {
  const { id, status } = record.subscription;
  // Until its first order is paid, the permission is that order's to read.
  const isStarted = status !== 'starting';
  if (isStarted) await syncPermission(record, 'background');
  const checked = await advance(id, 'background', isStarted ? billIfDue : undefined);
  if (!checked.ok) throw new Error(checked.message);
}
