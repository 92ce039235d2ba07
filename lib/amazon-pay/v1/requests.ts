/** `Amount` is in major units: two decimals, and none for yen. */
export type MwsPrice = { Amount: string; CurrencyCode: string };

type SellerOrderAttributes = {
  SellerOrderId?: string;
  StoreName?: string;
  CustomInformation?: string;
  /** JSON text. */
  SupplementaryData?: string;
};

type OrderReferenceAttributes = {
  OrderTotal: MwsPrice;
  PlatformId?: string;
  SellerNote?: string;
  SellerOrderAttributes?: SellerOrderAttributes;
  RequestPaymentAuthorization?: boolean;
};

/** The buyer's token unlocks the full address of a draft. Both names at once is an error. */
type BuyerToken =
  | { AccessToken?: string; AddressConsentToken?: never }
  | { AddressConsentToken?: string; AccessToken?: never };

/** Where the buyer returns to after strong authentication, in the EU and the UK. */
type ConfirmationUrls = { SuccessUrl?: string; FailureUrl?: string };

type Authorization = {
  /** At most 32 characters. Sent again with the same parameters, it replays the first result. */
  AuthorizationReferenceId: string;
  AuthorizationAmount: MwsPrice;
  SellerAuthorizationNote?: string;
  /** Minutes: 0 for an answer at once, or 5 to 1440 in fives. Left out, it means 1440. */
  TransactionTimeout?: number;
  CaptureNow?: boolean;
  SoftDescriptor?: string;
};

/** The parameters of each operation, under Amazon's names. */
export interface MwsRequests {
  GetOrderReferenceDetails: { AmazonOrderReferenceId: string } & BuyerToken;
  SetOrderReferenceDetails: {
    AmazonOrderReferenceId: string;
    OrderReferenceAttributes: OrderReferenceAttributes;
  };
  SetOrderAttributes: {
    AmazonOrderReferenceId: string;
    OrderAttributes: Partial<Omit<OrderReferenceAttributes, 'SellerOrderAttributes'>> & {
      SellerOrderAttributes?: SellerOrderAttributes & {
        OrderItemCategories?: { OrderItemCategory: string[] };
      };
      PaymentServiceProviderAttributes?: {
        PaymentServiceProviderId?: string;
        PaymentServiceProviderOrderId?: string;
      };
    };
  };
  ConfirmOrderReference: ConfirmationUrls & {
    AmazonOrderReferenceId: string;
    AuthorizationAmount?: MwsPrice;
    ExpectImmediateAuthorization?: boolean;
  };
  CancelOrderReference: { AmazonOrderReferenceId: string; CancelationReason?: string };
  CloseOrderReference: { AmazonOrderReferenceId: string; ClosureReason?: string };
  ListOrderReference: {
    QueryId: string;
    QueryIdType: 'SellerOrderId';
    PaymentDomain?: string;
    CreatedTimeRange?: { StartTime: string; EndTime: string };
    SortOrder?: 'Ascending' | 'Descending';
    PageSize?: number;
    OrderReferenceStatusListFilter?: {
      OrderReferenceStatus: ('Open' | 'Suspended' | 'Closed' | 'Canceled')[];
    };
  };
  ListOrderReferenceByNextToken: { NextPageToken: string };

  Authorize: Authorization & { AmazonOrderReferenceId: string };
  GetAuthorizationDetails: { AmazonAuthorizationId: string };
  CloseAuthorization: { AmazonAuthorizationId: string; ClosureReason?: string };
  Capture: {
    AmazonAuthorizationId: string;
    CaptureReferenceId: string;
    CaptureAmount: MwsPrice;
    SellerCaptureNote?: string;
    SoftDescriptor?: string;
  };
  GetCaptureDetails: { AmazonCaptureId: string };
  Refund: {
    AmazonCaptureId: string;
    RefundReferenceId: string;
    RefundAmount: MwsPrice;
    SellerRefundNote?: string;
    SoftDescriptor?: string;
  };
  GetRefundDetails: { AmazonRefundId: string };

  GetBillingAgreementDetails: { AmazonBillingAgreementId: string } & BuyerToken;
  SetBillingAgreementDetails: {
    AmazonBillingAgreementId: string;
    BillingAgreementAttributes: {
      PlatformId?: string;
      SellerNote?: string;
      SellerBillingAgreementAttributes?: {
        SellerBillingAgreementId?: string;
        StoreName?: string;
        CustomInformation?: string;
      };
      BillingAgreementType?: 'CustomerInitiatedTransaction' | 'MerchantInitiatedTransaction';
      SubscriptionAmount?: MwsPrice;
    };
  };
  ConfirmBillingAgreement: ConfirmationUrls & { AmazonBillingAgreementId: string };
  ValidateBillingAgreement: { AmazonBillingAgreementId: string };
  CloseBillingAgreement: { AmazonBillingAgreementId: string; ClosureReason?: string };
  AuthorizeOnBillingAgreement: Authorization & {
    AmazonBillingAgreementId: string;
    SellerNote?: string;
    PlatformId?: string;
    SellerOrderAttributes?: SellerOrderAttributes;
    InheritShippingAddress?: boolean;
  };
  CreateOrderReferenceForId: {
    Id: string;
    IdType: 'BillingAgreement';
    InheritShippingAddress?: boolean;
    ConfirmNow?: boolean;
    /** Required with `ConfirmNow`. */
    OrderReferenceAttributes?: OrderReferenceAttributes;
  };

  GetServiceStatus: Record<string, never>;
  GetMerchantAccountStatus: Record<string, never>;
}

export type MwsAction = keyof MwsRequests;
