import type {
  ChargeState,
  PermissionState,
  RefundState,
  Setback,
} from '@/db/schema/shapes/payment';
import { fromMwsAddress, type Address } from '@/lib/amazon-pay/address';
import { readTime } from '@/lib/amazon-pay/time';
import type {
  AuthorizationDetails,
  BillingAgreementDetails,
  CaptureDetails,
  OrderReferenceDetails,
  RefundDetails,
  MwsAddress,
} from '@/lib/amazon-pay/v1/replies';
import { fromDecimal } from '@/lib/money';
import type { Currency } from '@/lib/regions';
import type { ChargeFacts, PermissionFacts, RefundFacts } from '../gateway';

// Checkout v1's objects, put in the ledger's words.

type Table<Value> = Partial<Record<string, Value>>;
export type Agreed = OrderReferenceDetails | BillingAgreementDetails;

export const permissionStates: Table<PermissionState> = {
  Draft: 'draft',
  Open: 'open',
  Suspended: 'suspended',
  Closed: 'closed',
  Canceled: 'canceled',
};

const authorizationStates: Table<ChargeState> = {
  Pending: 'pending',
  Open: 'authorized',
  Declined: 'declined',
};

/** `Closed` says nothing of money. Without a capture, the reason tells who closed it. */
const closureReasons: Table<ChargeState> = {
  ExpiredUnused: 'expired',
  SellerClosed: 'released',
  OrderReferenceCanceled: 'released',
  AmazonClosed: 'revoked',
};

export const captureStates: Table<ChargeState> = {
  Pending: 'capturing',
  Completed: 'captured',
  Closed: 'captured',
  Declined: 'declined',
};

export const refundStates: Table<RefundState> = {
  Pending: 'pending',
  Completed: 'completed',
  Declined: 'declined',
};

/** What each reason code and error code means for the payment. */
export const setbacks: Table<Setback> = {
  InvalidPaymentMethod: 'card',
  PaymentMethodNotUpdated: 'card',
  ConstraintsExist: 'card',
  BillingAgreementConstraintsExist: 'card',
  ProcessingFailure: 'temporary',
  TransactionTimedOut: 'timed-out',
  ValidationTimedOut: 'timed-out',
  AmazonRejected: 'rejected',
  AmazonClosed: 'rejected',
  AmazonCanceled: 'rejected',
  PeriodicAmountExceeded: 'monthly-cap',
  BuyerClosed: 'buyer-canceled',
  Stale: 'expired',
  Expired: 'expired',
  InvalidOrderReferenceStatus: 'stale',
  InvalidBillingAgreementStatus: 'stale',
  InvalidAuthorizationStatus: 'stale',
  InvalidCancelAttempt: 'stale',
  InvalidCloseAttempt: 'stale',
};

export function destinationOf({ Destination }: Agreed): Address | null {
  return addressOf(Destination?.PhysicalDestination);
}

/** Amazon shows it to a call with the buyer's token, if that has `payments:billing_address`. */
export function billingAddressOf({ BillingAddress }: Agreed): Address | null {
  return addressOf(BillingAddress?.PhysicalAddress);
}

function addressOf(address?: MwsAddress | null): Address | null {
  return address ? fromMwsAddress(address) : null;
}

export function statusOf(agreed: Agreed) {
  return 'OrderReferenceStatus' in agreed
    ? agreed.OrderReferenceStatus
    : agreed.BillingAgreementStatus;
}

export function orderFacts(order: OrderReferenceDetails, currency: Currency): PermissionFacts {
  return {
    ...permissionFacts(order),
    authenticated: order.PaymentAuthenticationStatus?.State !== 'REQUIRED',
    amountLimit: order.OrderTotal && fromDecimal(order.OrderTotal.Amount, currency),
  };
}

export function agreementFacts(
  agreement: BillingAgreementDetails,
  currency: Currency,
): PermissionFacts {
  const limits = agreement.BillingAgreementLimits;
  return {
    ...permissionFacts(agreement),
    amountLimit: limits && fromDecimal(limits.AmountLimitPerTimePeriod.Amount, currency),
    amountLeft: limits && fromDecimal(limits.CurrentRemainingBalance.Amount, currency),
  };
}

function permissionFacts(agreed: Agreed): PermissionFacts {
  const { State, ReasonCode } = statusOf(agreed);
  return {
    state: permissionStates[State] ?? 'unknown',
    reason: ReasonCode,
    setback: setbacks[ReasonCode ?? ''] ?? null,
    buyer: agreed.Buyer ? { name: agreed.Buyer.Name, email: agreed.Buyer.Email } : undefined,
    shippingAddress: destinationOf(agreed) ?? undefined,
    billingAddress: billingAddressOf(agreed) ?? undefined,
  };
}

export function authorizationState(status: { State: string; ReasonCode: string | null }) {
  const { State, ReasonCode } = status;
  return State === 'Closed' ? closureReasons[ReasonCode ?? ''] : authorizationStates[State];
}

export function authorizationFacts(details: AuthorizationDetails, currency: Currency): ChargeFacts {
  const reason = details.AuthorizationStatus.ReasonCode;
  const state = authorizationState(details.AuthorizationStatus);
  return {
    amazonId: details.AmazonAuthorizationId,
    captureId: null,
    state: state ?? 'unknown',
    reason,
    decline: state === 'declined' ? declineOf(reason, details.SoftDecline) : null,
    amount: fromDecimal(details.AuthorizationAmount.Amount, currency),
    captured: 0,
    expiresAt: readTime(details.ExpirationTimestamp),
  };
}

/** An authorization and its capture are one charge. Once there is a capture, its state counts. */
export function captureFacts(
  { amazonId, amount, expiresAt }: Pick<ChargeFacts, 'amazonId' | 'amount' | 'expiresAt'>,
  capture: CaptureDetails,
  currency: Currency,
): ChargeFacts {
  const { State, ReasonCode: reason } = capture.CaptureStatus;
  const state = captureStates[State] ?? 'unknown';
  return {
    amazonId,
    captureId: capture.AmazonCaptureId,
    state,
    reason,
    decline: state === 'declined' ? declineOf(reason) : null,
    amount,
    captured: fromDecimal(capture.CaptureAmount.Amount, currency),
    expiresAt,
  };
}

export function refundFacts(
  captureId: string,
  refund: RefundDetails,
  currency: Currency,
): RefundFacts {
  return {
    amazonId: refund.AmazonRefundId,
    captureId,
    state: refundStates[refund.RefundStatus.State] ?? 'unknown',
    reason: refund.RefundStatus.ReasonCode,
    amount: fromDecimal(refund.RefundAmount.Amount, currency),
    forced: (refund.RefundType ?? 'SellerInitiated') !== 'SellerInitiated',
  };
}

function declineOf(reason: string | null, isSoft: boolean | null = false): Setback {
  return isSoft ? 'temporary' : (setbacks[reason ?? ''] ?? 'rejected');
}
