import type { Operation } from '@/db/journal';
import { lockOrder, planCheck } from '@/db/orders';
import { takeOutOfFile, type BatchFile } from '@/db/pay-jet/batch-files';
import { loadDispatches, saveDispatch } from '@/db/pay-jet/dispatches';
import { only } from '@/db/rows';
import type { BatchRecord } from '@/db/schema/shapes/payment';
import { listNotifications } from '@/db/wire-log';
import type { PayJetBatchResult } from '@/lib/amazon-pay/pay-jet/batch';
import { now } from '@/lib/clock';
import { alertMerchant } from '@/lib/mail/alert';
import { mustChange } from '@/lib/orders/change';
import { queueRead } from '@/lib/orders/follow-up';
import { recordOf } from '@/lib/orders/order-record';
import { takeReading } from '@/lib/orders/react';
import type { Observation } from '@/lib/payments/gateway';
import { chargeFacts, outcomeOfReply, type Movement } from '@/lib/payments/pay-jet/facts';
import { releasedCharges } from '@/lib/payments/pay-jet/read';
import type { Payment } from '@/lib/payments/payment';

type Answer = PayJetBatchResult & { record: BatchRecord };

/** Takes one record's result, in the caller's transaction, and says whether it was news. */
export async function enterResult(file: BatchFile, answer: Answer): Promise<boolean> {
  const { paymentId, referenceId } = answer.record;
  const { payment } = await recordOf(await lockOrder(paymentId));
  const operation = only(payment.operations.filter((one) => one.referenceId === referenceId));
  const { call } = operation;

  const isNews =
    'amount' in call
      ? await noteMovement(file, { ...operation, call }, answer)
      : await enterEnding(payment, operation, answer);
  await takeOutOfFile(referenceId);
  return isNews;
}

/**
 * A file is only as true as its way here, so it books no money. It gives the XID and a verdict, and
 * the inquiry that follows holds them against the gateway's totals.
 */
async function noteMovement(file: BatchFile, operation: Operation & Movement, answer: Answer) {
  const { paymentId: orderId, referenceId } = operation;
  const known = (await loadDispatches(orderId)).get(referenceId);
  const outcome = outcomeOfReply(operation, answer);
  const gatewayId = outcome === 'failed' ? null : answer.xid;
  if (gatewayId ? gatewayId === known?.gatewayId : outcome !== 'failed') return false;

  // After a withdrawal, the call may have gone singly too. Then this tells only of one of two tries.
  const isOnlyTry = !known?.requestId && !known?.gatewayId && !known?.verdict;
  if (operation.state === 'unresolved' && isOnlyTry) {
    const verdict = outcome === 'pending' ? await verdictHeard(orderId, gatewayId) : outcome;
    await saveDispatch(orderId, referenceId, { gatewayId, verdict, statement: null });
    await planCheck(orderId, now());
    return true;
  }

  if (!gatewayId) return false;
  if (known?.gatewayId || operation.state === 'refused') {
    await alertMerchant('problem', {
      title: 'A batch file has moved money that the shop had settled otherwise',
      text: `${file.name} was carried out under the XID ${gatewayId}, though it was withdrawn or already answered. Check the order’s payment.`,
      orderId,
      key: `batch:${gatewayId}`,
    });
  } else {
    await saveDispatch(orderId, referenceId, { gatewayId });
  }
  await queueRead({ orderId });
  return file.state !== 'answered';
}

/** The notification usually comes before the result, when its XID still means nothing to the shop. */
async function verdictHeard(orderId: string, xid: string | null) {
  const heard = (await listNotifications(orderId)).filter(
    ({ objectId }) => xid && objectId === xid,
  );
  return heard.some(({ type }) => type === 'Notify FAILED') ? 'failed' : null;
}

/** One that has failed is left to the gateway's single call, which finds out why. */
async function enterEnding(payment: Payment, operation: Operation, { outcome }: Answer) {
  if (operation.state !== 'unresolved' || outcome !== 'done') return false;
  const reading = { ...endingOf(payment, operation), seenAt: new Date(), answers: { operation } };
  await mustChange(payment.id, (record) => takeReading(record, reading), { inBulk: true });
  return true;
}

function endingOf(payment: Payment, { call }: Operation): Observation {
  if (call.kind === 'release') {
    const charge = only(payment.charges.filter(({ amazonId }) => amazonId === call.chargeId));
    return { charges: [chargeFacts(charge, { state: 'released' })] };
  }
  return call.kind === 'cancel'
    ? { permission: { state: 'canceled' }, charges: releasedCharges(payment) }
    : { permission: { state: 'closed' } };
}
