import { isoTime } from '../clock';
import { formatAmount } from '../money';
import { capturedAmount, refundedAmount } from '../payments/limits';
import { refunds, type Capture, type Charge, type Refund, type Status } from '../payments/records';
import type { Sandbox } from '../sandbox';

export function priceView(amount: number, currency: string) {
  // Amazon does not normalise amounts: nothing at all is a bare `0`.
  return { Amount: amount ? formatAmount(amount, currency) : '0', CurrencyCode: currency };
}

export function statusView(status: Status<string>, timeElement = 'LastUpdateTimestamp') {
  return {
    State: status.state,
    [timeElement]: status.state === 'Draft' ? undefined : isoTime(status.updatedAt),
    ReasonCode: status.reasonCode,
    ReasonDescription: status.reasonDescription,
  };
}

export function authorizationView(charge: Charge) {
  const { currency, status } = charge;
  return {
    AmazonAuthorizationId: charge.authorizationId,
    AuthorizationReferenceId: charge.referenceId,
    AuthorizationAmount: priceView(charge.amount, currency),
    CapturedAmount: priceView(capturedAmount(charge), currency),
    AuthorizationFee: priceView(0, currency),
    AuthorizationStatus: statusView(status),
    IdList: { member: charge.capture ? [charge.id] : [] },
    CreationTimestamp: isoTime(charge.createdAt),
    ExpirationTimestamp: isoTime(charge.expiresAt),
    CaptureNow: charge.captureNow,
    SoftDecline: status.state === 'Declined' && charge.simulation.outcome === 'SoftDeclined',
    SellerAuthorizationNote: charge.note ?? '',
    SoftDescriptor: charge.captureNow ? descriptorView(charge) : undefined,
  };
}

/** The reply to an Authorize shows nothing captured, even when CaptureNow has just taken it all. */
export function newAuthorizationView(charge: Charge) {
  return { ...authorizationView(charge), CapturedAmount: priceView(0, charge.currency) };
}

export function captureView(sandbox: Sandbox, { id, currency }: Charge, capture: Capture) {
  const children = refunds.where(sandbox, 'chargeId', id);
  return {
    AmazonCaptureId: id,
    CaptureReferenceId: capture.referenceId,
    CaptureAmount: priceView(capture.amount, currency),
    RefundedAmount: priceView(refundedAmount(children), currency),
    CaptureFee: priceView(0, currency),
    CaptureStatus: statusView(capture.status),
    IdList: { member: children.map((refund) => refund.id) },
    CreationTimestamp: isoTime(capture.createdAt),
    SellerCaptureNote: capture.note ?? '',
    SoftDescriptor: descriptorView(capture),
  };
}

export function refundView(refund: Refund) {
  return {
    AmazonRefundId: refund.id,
    RefundReferenceId: refund.referenceId,
    RefundType: refund.type,
    RefundAmount: priceView(refund.amount, refund.currency),
    FeeRefunded: priceView(0, refund.currency),
    RefundStatus: statusView(refund.status),
    CreationTimestamp: isoTime(refund.createdAt),
    SellerRefundNote: refund.note ?? '',
    SoftDescriptor: descriptorView(refund),
  };
}

function descriptorView({ softDescriptor }: { softDescriptor?: string }): string {
  return `AMZ*${softDescriptor ?? 'Sandbox seller'}`;
}
