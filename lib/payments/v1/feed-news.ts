import { findFeed, listUnsentFeeds, moveFeed } from '@/db/v1/feeds';
import { listCharges } from '@/db/ledger';
import { listFedCalls } from '@/db/v1/fed-calls';
import type { Notification } from '@/lib/amazon-pay/ipn/notification';
import { now } from '@/lib/clock';
import { enqueue, type Jobs } from '@/lib/jobs/queue';
import { chargeMoves, isFinal, permissionMoves } from '../states';

// The notifications that a feed causes: one for itself, and a few for each of its requests.

declare module '@/lib/jobs/queue' {
  interface FeedJobs {
    'feed-reported': { amazonId: string; reportId: string };
  }
}

/** Only the Batch notification names a feed's report. */
export async function queueReport({ objectId, details }: Extract<Notification, { kind: 'batch' }>) {
  const { completed, reportId } = details;
  if (!completed || !reportId) return;
  // Due since ever, so that it does not wait behind the mails of the feed before it.
  await enqueue('feed-reported', { amazonId: objectId, reportId }, { runAt: new Date(0) });
}

export async function noteReport({ amazonId, reportId }: Jobs['feed-reported']): Promise<void> {
  // Looked at first, so that a feed which gets its id just now is seen one way or the other.
  const isSubmitting = (await listUnsentFeeds()).length > 0;
  const feed = await findFeed(amazonId);
  if (!feed && isSubmitting) throw new Error(`Feed ${amazonId} may be the one now being submitted`);
  if (!feed || feed.reportId || feed.state === 'ended') return;
  const moved = await moveFeed(feed, { state: 'reported', reportId, checkAt: now() });
  if (!moved) await noteReport({ amazonId, reportId });
}

/**
 * Whether a notification only tells what a feed's report will tell, or has told. Reading each of
 * those payments would take longer than the single calls that the feed has saved.
 */
export async function isEchoOfFeed(
  paymentId: string,
  notification: Notification,
  text: string,
): Promise<boolean> {
  if (text.includes('StopShipmentAtypicalAuth')) return false;
  if (notification.kind !== 'charge' && notification.kind !== 'permission') return false;

  const calls = await listFedCalls(paymentId);
  if (calls.length === 0) return false;
  if (calls.some(({ state }) => state === 'unresolved')) return true;
  if (notification.kind === 'permission') {
    return calls.some(({ permissionState }) => isFinal(permissionMoves, permissionState));
  }
  const { objectId } = notification;
  return (await listCharges(paymentId)).some(
    ({ amazonId, captureId, state }) =>
      [amazonId, captureId].includes(objectId) && isFinal(chargeMoves, state),
  );
}
