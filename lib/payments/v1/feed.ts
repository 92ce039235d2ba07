import type { Operation } from '@/db/journal';
import type { Permission } from '@/db/ledger';
import { only } from '@/db/rows';
import type { Call } from '@/db/schema/shapes/payment';
import { BATCH_ACTIONS, type BatchAction } from '@/lib/amazon-pay/v1/batch/feed';
import type { BatchResponse } from '@/lib/amazon-pay/v1/batch/report';
import type { AuthorizationDetails } from '@/lib/amazon-pay/v1/replies';
import type { MwsRequests } from '@/lib/amazon-pay/v1/requests';
import type { ChargeFacts, Observation } from '../gateway';
import { chargesIn, type Payment } from '../payment';
import { authorizationFacts, captureFacts, refundFacts } from './facts';
import {
  agreementAuthorizeRequest,
  authorizeRequest,
  cancelRequest,
  captureRequest,
  closeRequest,
  refundRequest,
  releaseRequest,
} from './requests';

// What the gateway does for one call, split in two: the request for a feed, and what its answer means.

export type FeedResult = Extract<BatchResponse<BatchAction>, { ok: true }>['result'];

const onCharge = { capture: 'Capture', refund: 'Refund', release: 'CloseAuthorization' } as const;
const actions: Record<Permission['kind'], Partial<Record<Call['kind'], BatchAction>>> = {
  'one-time': {
    ...onCharge,
    charge: 'Authorize',
    close: 'CloseOrderReference',
    cancel: 'CancelOrderReference',
  },
  recurring: { ...onCharge, charge: 'AuthorizeOnBillingAgreement' },
};

/** The kind of feed that can carry the call, if there is one. */
export function feedActionOf(call: Call, permission: Permission): BatchAction | undefined {
  const { kind, region } = permission;
  return BATCH_ACTIONS[region].find((action) => action === actions[kind][call.kind]);
}

export function feedRequest(
  { call, referenceId }: Operation,
  { amazonId, currency, kind }: Pick<Permission, 'amazonId' | 'currency' | 'kind'>,
): MwsRequests[BatchAction] {
  if (!amazonId || call.kind === 'confirm' || call.kind === 'respond')
    throw new Error(`No feed can hold ${referenceId}`);
  switch (call.kind) {
    case 'charge':
      return kind === 'one-time'
        ? { AmazonOrderReferenceId: amazonId, ...authorizeRequest(call, referenceId, currency) }
        : {
            AmazonBillingAgreementId: amazonId,
            ...agreementAuthorizeRequest(call, referenceId, currency),
          };
    case 'capture':
      return captureRequest(call, referenceId, currency);
    case 'refund':
      return refundRequest(call, referenceId, currency);
    case 'release':
      return releaseRequest(call);
    case 'close':
      return closeRequest(call, amazonId);
    case 'cancel':
      return cancelRequest(call, amazonId);
  }
}

/** What a success in the report says. It asks Amazon nothing more, or a feed would save no time. */
export function feedObservation(payment: Payment, call: Call, result: FeedResult): Observation {
  const { currency } = payment.permission;
  const charge = (id: string) => only(payment.charges.filter(({ amazonId }) => amazonId === id));

  if (call.kind === 'close') return { permission: { state: 'closed', reason: 'SellerClosed' } };
  if (call.kind === 'release')
    return { charges: [released(charge(call.chargeId), 'SellerClosed')] };
  if (call.kind === 'cancel') {
    const unused = chargesIn(payment, 'pending', 'authorized');
    return {
      permission: { state: 'canceled', reason: 'SellerCanceled' },
      charges: unused.map((one) => released(one, 'OrderReferenceCanceled')),
    };
  }
  if (call.kind === 'capture' && result && 'CaptureStatus' in result) {
    return { charges: [captureFacts(charge(call.chargeId), result, currency)] };
  }
  if (call.kind === 'refund' && result && 'RefundStatus' in result) {
    return { refunds: [refundFacts(call.captureId, result, currency)] };
  }
  const details = result && 'AuthorizationDetails' in result ? result.AuthorizationDetails : result;
  if (call.kind === 'charge' && details && 'AuthorizationStatus' in details) {
    return { charges: [authorized(details, payment)] };
  }
  throw new Error(`The report's answer does not fit a ${call.kind} call`);
}

/** With `CaptureNow` the answer only names the capture, which counts as pending until it is read. */
function authorized(details: AuthorizationDetails, { permission }: Payment): ChargeFacts {
  const facts = authorizationFacts(details, permission.currency);
  const captureId = details.IdList.at(-1);
  if (!captureId) return facts;
  return { ...facts, captureId, state: 'capturing', reason: null, captured: facts.amount };
}

function released(
  { amazonId, amount, expiresAt }: Pick<ChargeFacts, 'amazonId' | 'amount' | 'expiresAt'>,
  reason: string,
): ChargeFacts {
  const nothingTaken = { captureId: null, captured: 0, decline: null };
  return { amazonId, amount, expiresAt, state: 'released', reason, ...nothingTaken };
}
