import { updateBuyerRequest, type BuyerRequest } from '@/db/buyer-requests';
import { markEventsHandled } from '@/db/orders';
import type { OrderFile } from '../order-file';
import { isActive } from '../states';
import { announce } from './requests';
import { unitsToRefund } from './units-owed';

/** Brings the buyer's requests in line with the order, whichever way that has changed. */
export async function settleRequests(file: OrderFile): Promise<void> {
  for (const request of file.buyerRequests) {
    const state = stateDue(file, request);
    if (state === request.state) continue;
    await updateBuyerRequest(request, { state });
    if (state === 'declined') await announce(file, request, 'cancellation-declined');
  }

  for (const kind of new Set(file.buyerRequests.map((request) => request.kind))) {
    const isWaiting = file.buyerRequests.some(
      (one) => one.kind === kind && one.state === 'requested',
    );
    if (!isWaiting) await markEventsHandled(file.order.id, `${kind}-requested`);
  }
}

function stateDue(file: OrderFile, request: BuyerRequest): BuyerRequest['state'] {
  const { kind, state } = request;
  if (kind === 'cancellation' && state === 'requested' && !isActive(file.order)) {
    return file.order.stage.status === 'shipped' ? 'declined' : 'approved';
  }
  if (state !== 'refund-due' && state !== 'refunding' && state !== 'refunded') return state;
  if (unitsToRefund(file, request).length > 0) return 'refund-due';
  return unitsToRefund(file, request, 'paid').length > 0 ? 'refunding' : 'refunded';
}
