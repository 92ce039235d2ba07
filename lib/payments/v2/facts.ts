import type {
  ChargeState,
  DisputeState,
  PermissionState,
  RefundState,
  Setback,
} from '@/db/schema/shapes/payment';
import { readTime } from '@/lib/amazon-pay/time';
import { withRealPhone } from '@/lib/amazon-pay/v2/address-details';
import type * as v2 from '@/lib/amazon-pay/v2/replies';
import { fromDecimal } from '@/lib/money';
import type { Currency } from '@/lib/regions';
import type { ChargeFacts, DisputeFacts, PermissionFacts, RefundFacts } from '../gateway';

// Checkout v2's objects, put in the ledger's words.

type Table<Value> = Partial<Record<string, Value>>;

const sessionStates: Table<PermissionState> = { Open: 'draft', Canceled: 'canceled' };

const permissionStates: Table<PermissionState> = {
  Chargeable: 'open',
  NonChargeable: 'suspended',
  Closed: 'closed',
};

const chargeStates: Table<ChargeState> = {
  AuthorizationInitiated: 'pending',
  Authorized: 'authorized',
  CaptureInitiated: 'capturing',
  Captured: 'captured',
  Declined: 'declined',
};

const cancellationReasons: Table<ChargeState> = {
  ExpiredUnused: 'expired',
  MerchantCanceled: 'released',
  ChargePermissionCanceled: 'released',
  AmazonCanceled: 'revoked',
  BuyerCanceled: 'revoked',
};

const refundStates: Table<RefundState> = {
  RefundInitiated: 'pending',
  Refunded: 'completed',
  Declined: 'declined',
};

/** With `NoFault` it is Amazon that bears the loss. */
const resolutions: Table<DisputeState> = { BuyerWon: 'lost', MerchantWon: 'won', NoFault: 'won' };

/** What each reason code means for the payment, in an error or on an object. */
export const setbacks: Table<Setback> = {
  Declined: 'card',
  HardDeclined: 'card',
  PaymentMethodNotAllowed: 'card',
  MFANotCompleted: 'authentication',
  SoftDeclined: 'temporary',
  ProcessingFailure: 'temporary',
  TransactionTimedOut: 'timed-out',
  AmazonRejected: 'rejected',
  AmazonCanceled: 'rejected',
  AmazonClosed: 'rejected',
  PeriodicAmountExceeded: 'monthly-cap',
  BuyerCanceled: 'buyer-canceled',
  BuyerClosed: 'buyer-canceled',
  Expired: 'expired',
  ResourceNotFound: 'stale',
  AmountMismatch: 'changed',
  CheckoutSessionCanceled: 'stale',
  InvalidCheckoutSessionStatus: 'stale',
  InvalidChargePermissionStatus: 'stale',
  InvalidChargeStatus: 'stale',
};

/** Until it is completed, the session stands in for the permission that it will make. */
export function sessionFacts({ statusDetails }: v2.CheckoutSession): PermissionFacts {
  const { state, reasonCode: reason } = statusDetails;
  return {
    state: sessionStates[state] ?? 'unknown',
    reason,
    setback: setbacks[reason ?? ''] ?? null,
  };
}

export function permissionFacts(details: v2.ChargePermission, currency: Currency): PermissionFacts {
  const { statusDetails, limits, buyer } = details;
  const reason = statusDetails.reasons[0]?.reasonCode ?? null;
  return {
    amazonId: details.chargePermissionId,
    // A permission that is only busy has nothing wrong with its card.
    state:
      reason === 'ChargeInProgress' ? 'open' : (permissionStates[statusDetails.state] ?? 'unknown'),
    reason,
    setback: setbacks[reason ?? ''] ?? null,
    authenticated: true,
    amountLimit: limits?.amountLimit && fromDecimal(limits.amountLimit.amount, currency),
    amountLeft: limits?.amountBalance && fromDecimal(limits.amountBalance.amount, currency),
    // Amazon stops showing these after 30 days. What the ledger has then stays.
    buyer: buyer ? { name: buyer.name, email: buyer.email } : undefined,
    shippingAddress: details.shippingAddress ? withRealPhone(details.shippingAddress) : undefined,
    billingAddress: details.billingAddress ?? undefined,
  };
}

export function chargeFacts(charge: v2.Charge, currency: Currency): ChargeFacts {
  const { state: name, reasonCode: reason } = charge.statusDetails;
  const state = name === 'Canceled' ? cancellationReasons[reason ?? ''] : chargeStates[name];
  const hasCapture = state === 'capturing' || state === 'captured';
  return {
    amazonId: charge.chargeId,
    captureId: hasCapture ? charge.chargeId : null,
    state: state ?? 'unknown',
    reason,
    decline: state === 'declined' ? (setbacks[reason ?? ''] ?? 'rejected') : null,
    amount: fromDecimal(charge.chargeAmount.amount, currency),
    captured: charge.captureAmount ? fromDecimal(charge.captureAmount.amount, currency) : 0,
    expiresAt: readTime(charge.expirationTimestamp),
  };
}

export function refundFacts(refund: v2.Refund, currency: Currency): RefundFacts {
  return {
    amazonId: refund.refundId,
    captureId: refund.chargeId,
    state: refundStates[refund.statusDetails.state] ?? 'unknown',
    reason: refund.statusDetails.reasonCode,
    amount: fromDecimal(refund.refundAmount.amount, currency),
    forced: false,
  };
}

export function disputeFacts(dispute: v2.Dispute, currency: Currency): DisputeFacts {
  const { state, resolution } = dispute.statusDetails;
  const outcome = resolutions[resolution ?? ''];
  return {
    amazonId: dispute.disputeId,
    state: outcome ?? 'open',
    turn: outcome ? null : state === 'ActionRequired' ? 'merchant' : 'bank',
    respondBy: readTime(dispute.merchantResponseDeadline ?? ''),
    reason: dispute.filingReason,
    amount: fromDecimal(dispute.disputeAmount.amount, currency),
    isReadable: true,
  };
}
