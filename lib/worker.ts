import { setTimeout as sleep } from 'node:timers/promises';
import { deleteFullBuckets } from '@/db/buckets';
import { hasDueJobs, wakeParkedJobs, type Lane } from '@/db/jobs';
import { alertOnExpiries } from './alerts/causes';
import { mailMerchant } from './alerts/mails';
import { queueMerchantMails } from './alerts/pace';
import { sendQueuedCalls, workOnFeeds } from './bulk/calls';
import { deleteOldPreviews } from './bulk/runs';
import { loadFeeds } from './bulk/ways';
import { workOnRuns } from './bulk/work';
import { fromNow, HOUR, now, SECOND } from './clock';
import { every } from './jobs/background';
import type { FeedJobs, Jobs } from './jobs/queue';
import { runJobs, type Handlers } from './jobs/run';
import { followNotices, GATHERING_TIME, syncOrder } from './orders/follow-up';
import { runHook } from './orders/hooks';
import { mailAboutOrder } from './orders/mails';
import { checkDueOrders, checkUnsettledOrders } from './orders/reconcile';
import { trackDelivery } from './orders/tracking';
import { deleteExpiredHolds } from './promotions/holds';
import { traceNotified } from './restore/strays';
import { deleteOldRows } from './retention';
import { followSandboxClock, readSandboxClock } from './sandbox-clock';
import { fetchDaily, queueDailyFetch } from './settlements/daily';
import { mailAboutSubscription } from './subscriptions/mails';
import { announcePlan } from './subscriptions/plan-change';
import {
  checkDueSubscriptions,
  checkUnsettledSubscriptions,
  takeNews,
} from './subscriptions/reconcile';
import { causedBy } from './wire-log/cause';

const handlers: Handlers<Exclude<keyof Jobs, keyof FeedJobs>> = {
  'follow-notices': (job) => causedBy('notification', () => followNotices(job)),
  'sync-order': (job) => causedBy('notification', () => syncOrder(job)),
  'order-mail': mailAboutOrder,
  'order-hook': runHook,
  'merchant-mail': mailMerchant,
  'trace-payment': traceNotified,
  'track-delivery': trackDelivery,
  'recurring-news': (job) => causedBy('renewal', () => takeNews(job)),
  'subscription-mail': mailAboutSubscription,
  'fetch-settlements': fetchDaily,
  'announce-plan': announcePlan,
};

// Jobs that can wait long for Amazon's quotas run apart, so that they hold up no mail, nor each other.
const paced: (keyof Jobs)[] = ['follow-notices', 'sync-order', 'track-delivery'];
const lanes: Lane[] = [...paced.map((only) => ({ only })), { except: paced }];

/** Every shop process runs a worker. Leases and conditional updates keep them from colliding. */
export function startWorker(): void {
  every(SECOND, followSandboxClock);
  for (const lane of lanes) {
    every(SECOND / 5, async function runDueJobs() {
      return runJobs(await allHandlers(), now(), lane);
    });
  }
  every(SECOND, checkDueOrders);
  every(SECOND, checkDueSubscriptions);
  every(SECOND / 2, workOnRuns);
  every(SECOND, workOnFeeds);
  every(SECOND, sendQueuedCalls);
  every(SECOND, queueMerchantMails);
  every(10 * SECOND, alertOnExpiries);
  every(HOUR, wakeParkedJobs);
  every(SECOND, queueDailyFetch);
  every(HOUR, deleteOldPreviews);
  every(HOUR, deleteFullBuckets);
  every(HOUR, deleteExpiredHolds);
  every(HOUR, deleteOldRows);
}

/** Does at once what the worker would get round to, and answers when it is done. */
export async function reconcileNow(): Promise<{
  ordersChecked: number;
  subscriptionsChecked: number;
}> {
  await readSandboxClock();
  await wakeParkedJobs();
  await finishDueJobs();
  const ordersChecked = await checkUnsettledOrders();
  await finishDueJobs();

  const subscriptionsChecked = await checkUnsettledSubscriptions();
  if (subscriptionsChecked > 0) {
    // For the renewals that another worker has begun, or whose first call went unanswered.
    await checkUnsettledOrders();
    await finishDueJobs();
  }
  while (await alertOnExpiries());
  while (await queueMerchantMails());
  await finishDueJobs();
  return { ordersChecked, subscriptionsChecked };
}

async function allHandlers() {
  return (await loadFeeds()).reduce((all, { jobs }) => ({ ...all, ...jobs }), handlers);
}

async function finishDueJobs(): Promise<void> {
  const dueBy = fromNow(GATHERING_TIME);
  // A job that another worker has is waited for, but not without end.
  let patience = 400;
  while (patience > 0 && (await hasDueJobs(dueBy))) {
    if (await runJobs(await allHandlers(), dueBy)) continue;
    patience -= 1;
    await sleep(50);
  }
}
