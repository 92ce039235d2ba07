import { transaction } from '@/db/connection';
import { findPermission } from '@/db/ledger';
import { loadDispatches, saveDispatch } from '@/db/pay-jet/dispatches';
import { insertNotification } from '@/db/wire-log';
import { verifyPayJetNotification } from '@/lib/amazon-pay/pay-jet/notification';
import type { PayJetReply } from '@/lib/amazon-pay/pay-jet/replies';
import { payJetKeys } from '@/lib/amazon/pay-jet/client';
import { now } from '@/lib/clock';
import { payJet } from '@/lib/payments/pay-jet/way';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { queueRead } from '../follow-up';
import { queueTraceOf, reject } from '../notifications';

/** Checks and stores a notification of the gateway's. It gives an XID, and a hint to inquire. */
export async function receivePayJetNotification(form: string): Promise<Result> {
  if (!payJet.keys.every(settings().account.get)) {
    return fail('not-found', 'not-found', 'This shop has no keys for Pay-Jet.');
  }
  const verified = verifyPayJetNotification(form, payJetKeys());
  if (!verified.ok) return reject(verified.reason, verified.detail);
  const { notification, text } = verified;
  const { payId, transId, xid, status, code } = notification;

  await transaction(async () => {
    const permission = transId ? await findPermission(transId) : undefined;
    // A one-time permission has the id of its order.
    const orderId = payId && permission?.sessionId === payId ? permission.id : undefined;
    const isNew = await insertNotification({
      // It has no id of its own. The same news of the same action is a repeat.
      messageId: [payId, xid, status, code].join(':'),
      at: now(),
      outcome: orderId ? 'accepted' : 'unmatched',
      type: `Notify ${status}`,
      objectId: xid,
      paymentId: orderId,
      body: text,
    });
    if (!isNew) return;
    if (!orderId) return transId ? queueTraceOf(payJet.id, transId) : undefined;
    await noteAction(orderId, notification);
    await queueRead({ orderId });
  });
  return { ok: true };
}

async function noteAction(orderId: string, { xid, userData, outcome }: PayJetReply) {
  if (!xid) return;
  const dispatches = [...(await loadDispatches(orderId)).values()];
  const dispatch =
    dispatches.find(({ gatewayId }) => gatewayId === xid) ??
    dispatches.find(({ gatewayId, requestId }) => !gatewayId && userData && requestId === userData);
  if (!dispatch) return;

  const verdicts = { done: 'succeeded', failed: 'failed', pending: null, unknown: null } as const;
  await saveDispatch(orderId, dispatch.referenceId, {
    gatewayId: xid,
    verdict: verdicts[outcome] ?? dispatch.verdict,
    question: dispatch.question?.wants === 'id' ? null : dispatch.question,
  });
}
