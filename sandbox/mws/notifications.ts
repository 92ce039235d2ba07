import { isoTime } from '../clock';
import type { Capture, Charge, Chargeback, Permission, Refund } from '../payments/records';
import type { Sandbox } from '../sandbox';
import { limitsView, orderSummary } from './permission-views';
import {
  authorizationView,
  captureView,
  priceView,
  refundView,
  statusView,
} from './transaction-views';
import { XML_DECLARATION, xmlDocument, type XmlChildren } from './xml';

// The XML inside a v1 notification. Unlike a reply, it has no notes and lists `Id`, not `member`.

const NAMESPACE = 'https://mws.amazonservices.com/ipn/OffAmazonPayments/2013-01-01';

export function notificationXml(root: string, children: XmlChildren): string {
  return XML_DECLARATION + xmlDocument(root, children, NAMESPACE);
}

export function orderNotification({ merchant }: Sandbox, order: Permission): string {
  return notificationXml('OrderReferenceNotification', {
    OrderReference: {
      ...orderSummary(order),
      SellerOrderAttributes: {
        SellerId: merchant.sellerId,
        SellerOrderId: order.sellerOrderId,
        OrderItemCategories: { OrderItemCategory: order.itemCategories },
      },
      ExpirationTimestamp: order.expiresAt && isoTime(order.expiresAt),
    },
  });
}

export function agreementNotification(sandbox: Sandbox, agreement: Permission): string {
  return notificationXml('BillingAgreementNotification', {
    BillingAgreement: {
      AmazonBillingAgreementId: agreement.id,
      SellerBillingAgreementAttributes: {
        SellerId: sandbox.merchant.sellerId,
        SellerBillingAgreementId: agreement.sellerOrderId,
      },
      BillingAgreementStatus: statusView(agreement.status),
      CreationTimestamp: isoTime(agreement.createdAt),
      BillingAgreementLimits: limitsView(sandbox, agreement),
      BillingAgreementConsent: agreement.consent,
    },
  });
}

export function authorizationNotification(charge: Charge): string {
  const view = authorizationView(charge);
  return notificationXml('AuthorizationNotification', {
    AuthorizationDetails: {
      ...view,
      SellerAuthorizationNote: undefined,
      IdList: { Id: view.IdList.member },
      OrderItemCategories: '',
    },
  });
}

export function captureNotification(sandbox: Sandbox, charge: Charge, capture: Capture): string {
  const view = captureView(sandbox, charge, capture);
  return notificationXml('CaptureNotification', {
    CaptureDetails: { ...view, SellerCaptureNote: undefined, IdList: { Id: view.IdList.member } },
  });
}

export function refundNotification(refund: Refund): string {
  return notificationXml('RefundNotification', {
    RefundDetails: { ...refundView(refund), SellerRefundNote: undefined },
  });
}

export function chargebackNotification(charge: Charge, chargeback: Chargeback): string {
  return notificationXml('ChargebackNotification', {
    ChargebackDetails: {
      AmazonChargebackId: chargeback.id,
      AmazonOrderReferenceId: charge.orderId,
      // Despite its name, this is the seller's reference id.
      AmazonCaptureReferenceId: charge.capture?.referenceId,
      CreationTimestamp: isoTime(chargeback.createdAt),
      ChargebackAmount: priceView(chargeback.amount, charge.currency),
      ChargebackState: 'RECEIVED',
      ChargebackReason: chargeback.reason,
    },
  });
}
