import { takeToken } from '@/db/buckets';
import { transaction } from '@/db/connection';
import { findPaymentIdByObject, findPermission } from '@/db/ledger';
import { listOrderIdsOfPermission } from '@/db/orders';
import type { Notice } from '@/db/schema/shapes/notice';
import { insertNotification } from '@/db/wire-log';
import { endpoints } from '@/lib/amazon';
import { parseNotification, type Notification } from '@/lib/amazon-pay/ipn/notification';
import { verifySnsMessage } from '@/lib/amazon-pay/ipn/verify';
import { fromNow, MINUTE, now } from '@/lib/clock';
import { enqueue } from '@/lib/jobs/queue';
import { log } from '@/lib/log';
import { readDecimal } from '@/lib/money';
import { callsOf } from '@/lib/payments/calls';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { isOurTopic } from './dropped-topics';
import { queueNotices, queueRead } from './follow-up';

/** Checks and stores an Instant Payment Notification. It is only a hint, so a job does the rest. */
export async function receiveNotification(body: string): Promise<Result> {
  const verified = await verifySnsMessage(body, { standInOrigin: settings().sandbox?.url });
  if (!verified.ok) return reject(verified.reason, verified.detail);

  const notification = parseNotification(verified.message);
  const { messageId, type, topic } = notification;
  if (!isAboutThisShop(notification)) {
    log.info({ messageId, type, topic }, 'Ignored a notification that is not about this shop');
    await keepSample({ messageId, outcome: 'foreign', type, body: verified.message.Message });
    return { ok: true };
  }
  if (!isOurTopic(topic)) return dropForTopic(notification);
  const { sandbox, ipnTopic, ipnTopicSetting } = settings();
  if (!sandbox && !ipnTopic) log.warn({ topic }, `${ipnTopicSetting} is not set`);

  const { onBatch } = await callsOf(notification.protocol);
  await transaction(async () => {
    const orderIds = await ordersConcerned(notification);
    const isMatched = orderIds.length > 0 || notification.kind === 'batch';
    const outcome = isMatched ? 'accepted' : 'unmatched';

    const isNew = await insertNotification({
      messageId,
      at: now(),
      outcome,
      type,
      objectId: 'objectId' in notification ? notification.objectId : null,
      paymentId: orderIds[0],
      body: verified.message.Message,
    });
    if (!isNew) return;
    if (notification.kind === 'batch') return onBatch?.(notification);
    if (notification.kind === 'other') return;
    if (outcome === 'unmatched') return queueTrace(notification);
    for (const orderId of orderIds) {
      await queueFollowUp(orderId, notification, verified.message.Message);
    }
  });
  return { ok: true };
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

type AboutPayment = Extract<Notification, { permissionId: unknown }>;

async function queueFollowUp(orderId: string, notification: AboutPayment, text: string) {
  const { kind, objectId: id } = notification;
  if (kind === 'chargeback') {
    const { details } = notification;
    const amount = readDecimal(details?.amount?.amount ?? '', settings().currency) ?? undefined;
    return queueRead({ orderId, chargeback: { amazonId: id, amount, code: details?.reason } });
  }
  const { isEcho, toldBy } = await callsOf(notification.protocol);
  if (await isEcho?.(orderId, notification, text)) return;
  // The same element of the message gives its kind and its state.
  const notice = { kind, id, heardAt: Date.now(), told: toldBy?.(text) } as Notice;
  await queueNotices(orderId, [notice]);
}

async function queueTrace({ protocol, permissionId: amazonId }: AboutPayment): Promise<void> {
  if (protocol && amazonId) await queueTraceOf(protocol, amazonId);
}

/**
 * It may have overtaken the reply that names its object. If not, a payment has lost its order.
 * @public
 */
export async function queueTraceOf(protocol: string, amazonId: string): Promise<void> {
  const when = { key: amazonId, runAt: fromNow(10 * MINUTE) };
  const { environment, region } = settings();
  await enqueue('trace-payment', { protocol, amazonId, venue: { environment, region } }, when);
}

/** Its id is not kept, so that it counts if it is sent again once the setting is mended. */
async function dropForTopic(notification: Notification): Promise<Result> {
  const { messageId, type, topic } = notification;
  log.warn({ messageId, type, topic }, 'Dropped a notification for its topic');
  const [paymentId] = await ordersConcerned(notification);
  await keepSample({ outcome: 'off-topic', type, paymentId, body: topic });
  return { ok: true };
}

/** @public */
export async function reject(reason: string, detail: string): Promise<Result> {
  if (reason === 'certificate-unavailable') return fail('unavailable', reason, detail);
  await keepSample({ outcome: 'rejected', type: reason, body: detail });
  return fail(reason === 'forged' ? 'forbidden' : 'invalid', reason, detail);
}

/** The dashboard shows some of the messages that do not count. A flood must not fill the database. */
async function keepSample(message: {
  messageId?: string;
  paymentId?: string;
  outcome: 'off-topic' | 'foreign' | 'rejected';
  type: string;
  body: string;
}) {
  const { outcome, paymentId, type, body } = message;
  // Counted apart, so that no flood hides the messages that name our orders.
  const bucket = `${outcome}-notifications${paymentId ? '-matched' : ''}`;
  if (!(await takeToken(bucket, { burst: 20, everyMs: MINUTE }))) return;
  await insertNotification({
    ...message,
    at: now(),
    type: type.slice(0, 100),
    body: body.slice(0, 500),
  });
}
