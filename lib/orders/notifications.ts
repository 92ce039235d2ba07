import { takeToken } from '@/db/buckets';
import { transaction } from '@/db/connection';
import { findPaymentIdByObject, findPermission } from '@/db/ledger';
import { listOrderIdsOfPermission } from '@/db/orders';
import { insertNotification } from '@/db/wire-log';
import { endpoints } from '@/lib/amazon';
import { parseNotification, type Notification } from '@/lib/amazon-pay/ipn/notification';
import { verifySnsMessage } from '@/lib/amazon-pay/ipn/verify';
import { fromNow, MINUTE, now } from '@/lib/clock';
import { enqueue, type Jobs } from '@/lib/jobs/queue';
import { log } from '@/lib/log';
import { readDecimal } from '@/lib/money';
import { isEchoOfFeed } from '@/lib/payments/feed-news';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { carryOn, sync } from './advance';
import { loadFile } from './order-file';
import { noteChargeback } from './react';

/** The notifications that reach an order within this time share one read from Amazon. */
export const GATHERING_TIME = 500;

/** Checks and stores an Instant Payment Notification. It is only a hint, so a job does the rest. */
export async function receiveNotification(body: string): Promise<Result> {
  const verified = await verifySnsMessage(body, { standInOrigin: settings().sandbox?.url });
  if (!verified.ok) return reject(verified.reason, verified.detail);

  const notification = parseNotification(verified.message);
  const { messageId, type } = notification;
  const isForUs = isAboutThisShop(notification);

  await transaction(async () => {
    const orderIds = isForUs ? await ordersConcerned(notification) : [];
    const isMatched = orderIds.length > 0 || notification.kind === 'batch';
    const outcome = !isForUs ? 'foreign' : isMatched ? 'accepted' : 'unmatched';
    if (outcome !== 'accepted') log.info({ messageId, type, outcome }, 'Ignored a notification');

    const isNew = await insertNotification({
      messageId,
      at: now(),
      outcome,
      type,
      objectId: 'objectId' in notification ? notification.objectId : null,
      paymentId: orderIds[0],
      body: verified.message.Message,
    });
    if (!isNew || !isForUs) return;
    if (notification.kind === 'batch') return queueReport(notification);
    if (outcome === 'unmatched') return queueTrace(notification);
    for (const orderId of orderIds) {
      if (await isEchoOfFeed(orderId, notification, verified.message.Message)) continue;
      await queueSync(orderId, notification);
    }
  });
  return { ok: true };
}

export async function syncOrder({ orderId, refundId, chargeback }: Jobs['sync-order']) {
  const synced = await sync(await loadFile(orderId), 'background', {
    refundId,
    // The API has no call that reads a chargeback, so here the signed message is all there is.
    async andThen(file) {
      if (chargeback && !file.order.disputed) await noteChargeback(file, chargeback);
    },
  });
  if (synced.operation) await carryOn(synced, 'background');
}

// Anyone with an AWS account can have SNS sign a message, so the signature does not say this.
function isAboutThisShop({ sellerId, environment }: Notification): boolean {
  const { environment: ours } = endpoints();
  return sellerId === settings().account.merchantId() && (environment ?? ours) === ours;
}

async function ordersConcerned(notification: Notification): Promise<string[]> {
  if (!('permissionId' in notification)) return [];
  const { objectId, permissionId } = notification;

  const permission = permissionId ? await findPermission(permissionId) : undefined;
  if (permission?.kind === 'one-time') return listOrderIdsOfPermission(permission.id);
  // Under a recurring permission each period has an order, which its charge leads to.
  const orderId = await findPaymentIdByObject(objectId);
  if (orderId) return [orderId];
  return permission ? listOrderIdsOfPermission(permission.id) : [];
}

async function queueSync(orderId: string, notification: Notification): Promise<void> {
  const job: Jobs['sync-order'] = { orderId };
  if (notification.kind === 'refund') job.refundId = notification.objectId;
  if (notification.kind === 'chargeback') {
    const { objectId: amazonId, details } = notification;
    const amount = readDecimal(details?.amount?.amount ?? '', settings().currency) ?? undefined;
    job.chargeback = { amazonId, amount, code: details?.reason };
  }

  const key = [orderId, job.refundId, job.chargeback?.amazonId].join(':');
  await enqueue('sync-order', job, { key, gathers: true, runAt: fromNow(GATHERING_TIME) });
}

async function queueReport({ objectId, details }: Extract<Notification, { kind: 'batch' }>) {
  const { completed, reportId } = details;
  if (!completed || !reportId) return;
  // Due since ever, so that it does not wait behind the mails of the feed before it.
  await enqueue('feed-reported', { amazonId: objectId, reportId }, { runAt: new Date(0) });
}

/** It may have overtaken the reply that names its object. If not, a payment has lost its order. */
async function queueTrace(notification: Notification): Promise<void> {
  if (!('permissionId' in notification)) return;
  const { protocol, permissionId: amazonId } = notification;
  if (!protocol || !amazonId) return;
  const when = { key: amazonId, runAt: fromNow(10 * MINUTE) };
  await enqueue('trace-payment', { protocol, amazonId }, when);
}

async function reject(reason: string, detail: string): Promise<Result> {
  if (reason === 'certificate-unavailable') return fail('unavailable', reason, detail);
  // The dashboard shows a sample of these. A flood of them must not fill the database.
  if (await takeToken('rejected-notifications', { burst: 20, everyMs: MINUTE })) {
    await insertNotification({
      at: now(),
      outcome: 'rejected',
      type: reason,
      body: detail.slice(0, 500),
    });
  }
  return fail(reason === 'forged' ? 'forbidden' : 'invalid', reason, detail);
}
