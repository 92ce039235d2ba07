import { z } from 'zod';
import { decimal, echoedText, lenient, optionalText, orNull, requiredText } from '../fields';
import { listOf, xmlBoolean } from '../xml';

// Only ids, states, amounts and where to ship can fail a reply. `readTime` reads the timestamps.

/** @public */
export const mwsPrice = z.object({ Amount: decimal, CurrencyCode: echoedText });

const status = z.object({
  State: requiredText,
  ReasonCode: optionalText,
  ReasonDescription: optionalText,
  LastUpdateTimestamp: optionalText,
});

/** A billing agreement alone spells its time `LastUpdatedTimestamp`. */
export const agreementStatus = status
  .omit({ LastUpdateTimestamp: true })
  .extend({ LastUpdatedTimestamp: optionalText });

/** A draft shows only city, region, postal code and country, unless the buyer's token is sent. */
const address = z.object({
  Name: optionalText,
  AddressLine1: optionalText,
  AddressLine2: optionalText,
  AddressLine3: optionalText,
  City: optionalText,
  County: optionalText,
  District: optionalText,
  StateOrRegion: optionalText,
  PostalCode: optionalText,
  CountryCode: optionalText,
  Phone: optionalText,
});

const idList = listOf('member', requiredText);

/** What order references and billing agreements have in common. */
const permission = {
  ReleaseEnvironment: optionalText,
  CreationTimestamp: optionalText,
  SellerNote: optionalText,
  PlatformId: optionalText,
  OrderLanguage: optionalText,
  Buyer: lenient(z.object({ Name: optionalText, Email: optionalText, Phone: optionalText })),
  Destination: orNull(
    z.object({ DestinationType: optionalText, PhysicalDestination: orNull(address) }),
  ),
  BillingAddress: lenient(
    z.object({ AddressType: optionalText, PhysicalAddress: lenient(address) }),
  ),
  /** What still stands in the way of confirming. */
  Constraints: listOf(
    'Constraint',
    z.object({ ConstraintID: requiredText, Description: optionalText }),
  ),
};

export const orderReferenceDetails = z.object({
  ...permission,
  AmazonOrderReferenceId: requiredText,
  OrderReferenceStatus: status,
  ExpirationTimestamp: optionalText,
  OrderTotal: orNull(mwsPrice),
  SellerOrderAttributes: lenient(
    z.object({
      SellerOrderId: optionalText,
      StoreName: optionalText,
      CustomInformation: optionalText,
      SupplementaryData: optionalText,
      OrderItemCategories: listOf('OrderItemCategory', z.string()).catch([]),
    }),
  ),
  /** The order's authorizations. */
  IdList: idList,
  ParentDetails: orNull(z.object({ Id: requiredText, Type: optionalText })),
  RequestPaymentAuthorization: lenient(xmlBoolean),
  PaymentAuthenticationStatus: orNull(z.object({ State: optionalText })),
  PaymentDescriptor: lenient(
    z.object({
      Name: optionalText,
      AccountNumberTail: optionalText,
      FullDescriptor: optionalText,
      UseAmazonBalanceFirst: lenient(xmlBoolean),
    }),
  ),
});

export const billingAgreementDetails = z.object({
  ...permission,
  AmazonBillingAgreementId: requiredText,
  BillingAgreementStatus: agreementStatus,
  BillingAgreementConsent: lenient(xmlBoolean),
  BillingAgreementType: optionalText,
  SubscriptionAmount: lenient(mwsPrice),
  SellerBillingAgreementAttributes: lenient(
    z.object({
      SellerBillingAgreementId: optionalText,
      StoreName: optionalText,
      CustomInformation: optionalText,
    }),
  ),
  BillingAgreementLimits: orNull(
    z.object({
      AmountLimitPerTimePeriod: mwsPrice,
      CurrentRemainingBalance: mwsPrice,
      TimePeriodStartDate: optionalText,
      TimePeriodEndDate: optionalText,
    }),
  ),
});

export const authorizationDetails = z.object({
  AmazonAuthorizationId: requiredText,
  AuthorizationReferenceId: echoedText,
  AuthorizationStatus: status,
  AuthorizationAmount: mwsPrice,
  /** Still 0 in the reply to an Authorize with `CaptureNow`: read the capture in `IdList`. */
  CapturedAmount: lenient(mwsPrice),
  AuthorizationFee: lenient(mwsPrice),
  /** The authorization's captures. */
  IdList: idList,
  CreationTimestamp: optionalText,
  ExpirationTimestamp: optionalText,
  CaptureNow: lenient(xmlBoolean),
  /** After `InvalidPaymentMethod`: true if the same card may be tried again. */
  SoftDecline: lenient(xmlBoolean),
  SellerAuthorizationNote: optionalText,
  SoftDescriptor: optionalText,
  AuthorizationBillingAddress: lenient(address),
  AddressVerificationCode: optionalText,
});

export const captureDetails = z.object({
  AmazonCaptureId: requiredText,
  CaptureReferenceId: echoedText,
  CaptureStatus: status,
  CaptureAmount: mwsPrice,
  RefundedAmount: lenient(mwsPrice),
  CaptureFee: lenient(mwsPrice),
  /** The capture's refunds. */
  IdList: idList,
  CreationTimestamp: optionalText,
  SellerCaptureNote: optionalText,
  SoftDescriptor: optionalText,
  ConvertedAmount: lenient(mwsPrice),
  ConversionRate: optionalText,
});

export const refundDetails = z.object({
  AmazonRefundId: requiredText,
  /** A refund that the seller did not ask for, such as a chargeback, may have none. */
  RefundReferenceId: optionalText,
  RefundStatus: status,
  RefundType: optionalText,
  RefundAmount: mwsPrice,
  FeeRefunded: lenient(mwsPrice),
  CreationTimestamp: optionalText,
  SellerRefundNote: optionalText,
  SoftDescriptor: optionalText,
  ConvertedAmount: lenient(mwsPrice),
  ConversionRate: optionalText,
});

export type MwsAddress = z.output<typeof address>;
export type OrderReferenceDetails = z.output<typeof orderReferenceDetails>;
export type BillingAgreementDetails = z.output<typeof billingAgreementDetails>;
export type AuthorizationDetails = z.output<typeof authorizationDetails>;
export type CaptureDetails = z.output<typeof captureDetails>;
export type RefundDetails = z.output<typeof refundDetails>;
