import { updateBuyerRequest, type BuyerRequest } from '@/db/buyer-requests';
import { translator } from '@/lib/i18n';
import { regionConfig } from '@/lib/pricing/store';
import { fail, type Failure } from '@/lib/result';
import type { Edit } from '../change';
import { refusal } from '../checks';
import type { OrderRecord } from '../order-record';
import { announce, cancellationOf, returnsOf } from './requests';

// The merchant's answers. A request to cancel is granted by cancelling or closing the order.

type Act = (record: OrderRecord, request: BuyerRequest) => Promise<Failure | void>;

/** What an approval says, unless the merchant has other words. */
export function whereToSend(): string {
  const { seller } = regionConfig();
  return seller
    ? [translator('requests')('sendTo'), seller.name, ...seller.address].join('\n')
    : '';
}

export function approveReturn(id: string, answer = whereToSend()): Edit {
  return onReturn(id, async (record, request) => {
    if (request.state === 'approved') return;
    if (request.state !== 'requested') return outOfTurn(request);
    await updateBuyerRequest(request, { state: 'approved', answer });
    await announce(record, request, 'return-approved');
  });
}

/** Also after approving it, for goods that never come. */
export function declineReturn(id: string, answer = ''): Edit {
  return onReturn(id, async (record, request) => {
    if (request.state === 'declined') return;
    if (request.state !== 'requested' && request.state !== 'approved') return outOfTurn(request);
    await updateBuyerRequest(request, { state: 'declined', answer });
    await announce(record, request, 'return-declined');
  });
}

export function declineCancellation(answer = ''): Edit {
  return async (record) => {
    const request = cancellationOf(record);
    if (!request) return fail('not-found', 'not-found', 'The buyer has not asked to cancel.');
    const refused = refusal('answer-buyer', record);
    if (refused) return refused;
    if (request.state === 'declined') return;
    if (request.state !== 'requested') return outOfTurn(request);
    await updateBuyerRequest(request, { state: 'declined', answer });
    await announce(record, request, 'cancellation-declined');
  };
}

export function onReturn(id: string, act: Act): Edit {
  return (record) => {
    const request = returnsOf(record).find((one) => String(one.id) === id);
    if (!request) return fail('not-found', 'not-found', 'The order has no such return.');
    return refusal('answer-buyer', record) ?? act(record, request);
  };
}

export function outOfTurn({ kind, state }: BuyerRequest): Failure {
  const isAnswered = state === 'approved' || state === 'declined';
  const why =
    state === 'requested' ? 'has to be approved first' : `was ${isAnswered ? state : 'received'}`;
  return fail('conflict', 'not-allowed', `The ${kind} ${why}.`);
}
