// What the control API takes and gives, written out apart from the code that serves it.

type AddressField =
  | 'name'
  | `addressLine${1 | 2 | 3}`
  | 'city'
  | 'county'
  | 'district'
  | 'stateOrRegion'
  | 'postalCode'
  | 'countryCode'
  | 'phoneNumber';

export type Address = Partial<Record<AddressField, string | null>>;

/** What `checkout.js` is given to start a Checkout v2 session. */
export interface SignedPayload {
  payloadJSON: string;
  signature: string;
}

export interface BuyNowButton {
  productType: 'PayAndShip' | 'PayOnly';
  checkoutSessionConfig: object;
}

/** What the buyer picks. `card` is the last four digits. Both default to the first buyer's. */
export interface Choice {
  address?: Address | null;
  card?: string | null;
  billingAddress?: Address | null;
  buyer?: string;
  /** Choices with the same id are made from the same Amazon account. */
  browserId?: string;
  scopes?: string[];
}

export interface Faults {
  calls?: { action: string; mode: 'error' | 'throttle' | 'hang' | 'drop-reply'; times?: number }[];
  ipn?: 'normal' | 'drop' | 'duplicate' | 'reverse' | 'delay';
  forgetReferences?: boolean;
}

export interface Authorized {
  sellerOrderId: string;
  id: string;
  authorizationId: string;
}

export interface FeedPlan {
  mode: 'normal' | 'hold' | 'cancel';
  after?: number;
  invalid?: string[];
}

export interface MerchantKeys {
  sellerId: string;
  accessKeyId: string;
  secretKey: string;
  clientId: string;
  clientSecret: string;
  storeId: string;
  publicKeyId: string;
  privateKey: string;
  payJetMerchantId: string;
  payJetEncryptionPassword: string;
  payJetHmacPassword: string;
}

export interface Draft {
  id: string;
  accessToken: string;
}

export interface LedgerEntry {
  permissionId: string;
  sellerOrderId: string | null;
  authorized: string;
  captured: string;
  refunded: string;
  /** The part of `refunded` that Amazon took for chargebacks. */
  debited: string;
  chargebacks: { id: string; amount: string; outcome: 'open' | 'won' | 'lost' }[];
}

/** The sandbox's own record. Amounts are in minor units. */
export interface Permission {
  kind: 'order' | 'agreement';
  protocol: 'v1' | 'v2' | 'pay-jet';
  status: { state: string };
  charges: {
    id: string;
    orderId: string;
    status: { state: string };
    capture: { amount: number } | null;
    refunds: { amount: number }[];
  }[];
}
