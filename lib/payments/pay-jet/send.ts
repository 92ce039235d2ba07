import { loadDispatches, saveDispatch } from '@/db/pay-jet/dispatches';
import { AmazonPayError } from '@/lib/amazon-pay/error';
import type { PayJetReply } from '@/lib/amazon-pay/pay-jet/replies';
import { now } from '@/lib/clock';
import type { Movement } from './facts';
import type { Link } from './link';
import { needXid } from './questions';
import { requestIdOf } from './restored';

/** Sends the call once. That it has left is written down before, and its XID afterwards. */
export async function sendMovement(link: Link, movement: Movement): Promise<PayJetReply> {
  const { api, ids, payment } = link;
  const { call, referenceId } = movement;
  const requestId = await requestIdOf(payment, movement);
  const request = {
    ...ids,
    Amount: call.amount,
    Currency: payment.permission.currency,
    OrderDesc: call.label.note,
    ReqID: requestId,
    // A notification does not repeat the ReqID, and says nothing else of its call.
    UserData: requestId,
  };

  async function dispatched(send: () => Promise<PayJetReply>) {
    const blank = { gatewayId: null, verdict: null, statement: null, question: null };
    await saveDispatch(payment.id, referenceId, { ...blank, sentAt: now(), requestId });
    const reply = await send();
    if (reply.xid && reply.outcome !== 'failed') {
      await saveDispatch(payment.id, referenceId, { gatewayId: reply.xid });
    }
    return reply;
  }

  if (call.kind === 'charge') {
    const Capture = call.captureNow ? 'AUTO' : 'MANUAL';
    const OrderReferenceID = ids.TransID;
    return dispatched(() => api.call('ATH', { ...request, OrderReferenceID, Capture }));
  }

  const [parentId, kind] =
    call.kind === 'capture'
      ? [call.chargeId, 'charge' as const]
      : [call.captureId, 'capture' as const];
  const XID = await needXid(link, parentId, kind);
  try {
    return await dispatched(() =>
      call.kind === 'capture'
        ? api.call('capture.aspx', { ...request, XID })
        : api.call('credit.aspx', { ...request, XID }),
    );
  } catch (error) {
    const isRefused = error instanceof AmazonPayError && error.code === 'ParameterRefused';
    if (!isRefused || !(await loadDispatches(payment.id)).get(parentId)?.statement) throw error;
    // The XID came from the merchant, who is asked for it again.
    await saveDispatch(payment.id, referenceId, { sentAt: null });
    await saveDispatch(payment.id, parentId, { gatewayId: null });
    await needXid(link, parentId, kind);
    throw error;
  }
}
