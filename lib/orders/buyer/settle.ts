import { updateBuyerRequest, type BuyerRequest } from '@/db/buyer-requests';
import { markEventsHandled } from '@/db/orders';
import type { OrderRecord } from '../order-record';
import { isActive } from '../states';
import { announce } from './requests';
import { unitsToRefund } from './units-owed';

/** Brings the buyer's requests in line with the order, whichever way that has changed. */
export async function settleRequests(record: OrderRecord): Promise<void> {
  for (const request of record.buyerRequests) {
    const state = stateDue(record, request);
    if (state === request.state) continue;
    await updateBuyerRequest(request, { state });
    if (state === 'declined') await announce(record, request, 'cancellation-declined');
  }

  for (const kind of new Set(record.buyerRequests.map((request) => request.kind))) {
    const isWaiting = record.buyerRequests.some(
      (one) => one.kind === kind && one.state === 'requested',
    );
    if (!isWaiting) await markEventsHandled(record.order.id, `${kind}-requested`);
  }
}

function stateDue(record: OrderRecord, request: BuyerRequest): BuyerRequest['state'] {
  const { kind, state } = request;
  if (kind === 'cancellation' && state === 'requested' && !isActive(record.order)) {
    return record.order.stage.status === 'shipped' ? 'declined' : 'approved';
  }
  if (state !== 'refund-due' && state !== 'refunding' && state !== 'refunded') return state;
  if (unitsToRefund(record, request).length > 0) return 'refund-due';
  return unitsToRefund(record, request, 'paid').length > 0 ? 'refunding' : 'refunded';
}
