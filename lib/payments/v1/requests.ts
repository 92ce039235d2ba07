import type { Label } from '@/db/schema/shapes/payment';
import type { MwsPrice, MwsRequests } from '@/lib/amazon-pay/v1/requests';
import { toDecimal } from '@/lib/money';
import type { Currency } from '@/lib/regions';
import type { CallOf } from '../gateway';

// A journal row as MWS parameters. They depend on the row alone, so a retry is a replay.

export function mwsPrice(amount: number, currency: Currency): MwsPrice {
  return { Amount: toDecimal(amount, currency), CurrencyCode: currency };
}

export function sellerAttributes({ storeName, orderNumber }: Label) {
  return { StoreName: storeName, SellerOrderId: orderNumber };
}

export function authorizeRequest(
  { amount, captureNow, asynchronous, label }: CallOf<'charge'>,
  referenceId: string,
  currency: Currency,
): Omit<MwsRequests['Authorize'], 'AmazonOrderReferenceId'> {
  return {
    AuthorizationReferenceId: referenceId,
    AuthorizationAmount: mwsPrice(amount, currency),
    SellerAuthorizationNote: label.note,
    TransactionTimeout: asynchronous ? 1440 : 0,
    CaptureNow: captureNow,
  };
}

export function agreementAuthorizeRequest(
  call: CallOf<'charge'>,
  referenceId: string,
  currency: Currency,
): Omit<MwsRequests['AuthorizeOnBillingAgreement'], 'AmazonBillingAgreementId'> {
  return {
    ...authorizeRequest(call, referenceId, currency),
    SellerNote: call.label.note,
    SellerOrderAttributes: sellerAttributes(call.label),
  };
}

export function captureRequest(
  { chargeId, amount, label }: CallOf<'capture'>,
  referenceId: string,
  currency: Currency,
): MwsRequests['Capture'] {
  return {
    AmazonAuthorizationId: chargeId,
    CaptureReferenceId: referenceId,
    CaptureAmount: mwsPrice(amount, currency),
    SellerCaptureNote: label.note,
  };
}

export function refundRequest(
  { captureId, amount, label }: CallOf<'refund'>,
  referenceId: string,
  currency: Currency,
): MwsRequests['Refund'] {
  return {
    AmazonCaptureId: captureId,
    RefundReferenceId: referenceId,
    RefundAmount: mwsPrice(amount, currency),
    SellerRefundNote: label.note,
  };
}

export function releaseRequest(call: CallOf<'release'>): MwsRequests['CloseAuthorization'] {
  return { AmazonAuthorizationId: call.chargeId, ClosureReason: call.reason };
}

export function closeRequest(
  { reason }: CallOf<'close'>,
  orderId: string,
): MwsRequests['CloseOrderReference'] {
  return { AmazonOrderReferenceId: orderId, ClosureReason: reason };
}

export function cancelRequest(
  { reason }: CallOf<'cancel'>,
  orderId: string,
): MwsRequests['CancelOrderReference'] {
  return { AmazonOrderReferenceId: orderId, CancelationReason: reason };
}
