import type { Address } from '../address';

/** `amount` is in major units: two decimals, and none for yen. */
export interface Price {
  amount: string;
  currencyCode: string;
}

/** `Confirm` makes a permission only, `Authorize` adds a charge, and the third captures it too. */
export type PaymentIntent = 'Confirm' | 'Authorize' | 'AuthorizeWithCapture';

type Scope =
  | 'name'
  | 'email'
  | 'phoneNumber'
  | 'postalCode'
  | 'shippingAddress'
  | 'billingAddress'
  | 'primeStatus';

interface MerchantMetadata {
  merchantReferenceId?: string;
  merchantStoreName?: string;
  noteToBuyer?: string;
  /** The buyer does not see this one. */
  customInformation?: string;
}

/** Amazon only tells the buyer about it. The merchant makes each charge. */
export interface RecurringMetadata {
  frequency: { unit: 'Year' | 'Month' | 'Week' | 'Day' | 'Variable'; value: string };
  amount?: Price | null;
}

interface PaymentDetails {
  paymentIntent?: PaymentIntent;
  /** Cannot be true with `AuthorizeWithCapture`. */
  canHandlePendingAuthorization?: boolean;
  chargeAmount?: Price;
  /** Only when more will be charged later. */
  totalOrderAmount?: Price;
  presentmentCurrency?: string;
  /** Only with `AuthorizeWithCapture`. */
  softDescriptor?: string;
}

export interface CheckoutSessionUpdate {
  webCheckoutDetails?: {
    checkoutReviewReturnUrl?: string;
    checkoutResultReturnUrl?: string;
    checkoutCancelUrl?: string;
    /** `ProcessOrder` skips the review page, and must then leave out its address. */
    checkoutMode?: 'ProcessOrder';
  };
  chargePermissionType?: 'OneTime' | 'Recurring' | 'PaymentMethodOnFile';
  recurringMetadata?: RecurringMetadata;
  paymentDetails?: PaymentDetails;
  merchantMetadata?: MerchantMetadata;
  platformId?: string;
  providerMetadata?: { providerReferenceId?: string };
  supplementaryData?: string;
}

/** The body of Create Checkout Session, which is also a checkout button's payload. */
export interface CheckoutSessionRequest extends CheckoutSessionUpdate {
  storeId: string;
  webCheckoutDetails: NonNullable<CheckoutSessionUpdate['webCheckoutDetails']>;
  scopes?: Scope[];
  paymentDetails?: PaymentDetails & { allowOvercharge?: boolean; extendExpiration?: boolean };
  paymentMethodOnFileMetadata?: { setupOnly: boolean };
  deliverySpecifications?: {
    specialRestrictions?: ('RestrictPOBoxes' | 'RestrictPackstations')[];
    addressRestrictions?: {
      type: 'Allowed' | 'NotAllowed';
      /** By country code. An empty object stands for the whole country. */
      restrictions: Record<string, { statesOrRegions?: string[]; zipCodes?: string[] }>;
    };
  };
  /** For `ProcessOrder`: the address that the buyer typed at the shop. */
  addressDetails?: Partial<Omit<Address, 'county' | 'district'>> & {
    districtOrCounty?: string | null;
  };
}

/** A Sign-in button's payload. */
export interface SignInRequest {
  storeId: string;
  signInReturnUrl: string;
  signInCancelUrl?: string;
  signInScopes?: Scope[];
}

export interface CompleteRequest {
  chargeAmount: Price;
  /** Required if the session has one. */
  totalOrderAmount?: Price;
}

/** Amazon compares these with what the browser told it, so send the server's own values. */
export interface FinalizeRequest extends CompleteRequest {
  paymentIntent: PaymentIntent;
  canHandlePendingAuthorization?: boolean;
  /** Required for `PayAndShip`. */
  shippingAddress?: Partial<Address>;
  /** Required for `PayOnly`. */
  billingAddress?: Partial<Address>;
  supplementaryData?: string;
}

export interface ChargePermissionUpdate {
  merchantMetadata?: MerchantMetadata;
  recurringMetadata?: RecurringMetadata;
}

export interface CloseRequest {
  closureReason: string;
  cancelPendingCharges?: boolean;
}

export interface ChargeRequest {
  chargePermissionId: string;
  chargeAmount: Price;
  captureNow?: boolean;
  canHandlePendingAuthorization?: boolean;
  /** Only with `captureNow`. */
  softDescriptor?: string;
  /** Only on a recurring permission. */
  merchantMetadata?: MerchantMetadata;
  providerMetadata?: { providerReferenceId?: string };
  platformId?: string;
  /** Customer or merchant initiated, unscheduled or recurring. */
  chargeInitiator?: 'CITU' | 'MITU' | 'CITR' | 'MITR';
  channel?: string;
}

export interface CaptureRequest {
  captureAmount: Price;
  softDescriptor?: string;
}

export interface CancelRequest {
  cancellationReason: string;
}

export interface RefundRequest {
  chargeId: string;
  refundAmount: Price;
  softDescriptor?: string;
}

export type DeliveryTrackerRequest = (
  { chargePermissionId: string } | { amazonOrderReferenceId: string }
) & { deliveryDetails: { trackingNumber: string; carrierCode: string }[] };

export interface ContestRequest {
  /** Types such as `TrackingNumber`, `CarrierName`, `ProductDescription`, `Receipt` and `Other`. */
  merchantEvidences: { evidenceType: string; evidenceText?: string; fileId?: string }[];
}

export interface DisputeUpdate {
  statusDetails: {
    state: 'UnderReview' | 'ActionRequired' | 'Resolved' | 'Closed';
    resolution?: 'BuyerWon' | 'MerchantWon' | 'NoFault';
    reasonCode?: string;
    reasonDescription?: string;
  };
  /** In milliseconds since 1970. */
  closureTimestamp?: number;
}
