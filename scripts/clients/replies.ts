import type { Price } from '@/lib/money';

// The shapes of the HTTP API, written out apart from the code that serves them.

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

export interface Product {
  slug: string;
  title: string;
  kind: 'physical' | 'digital' | 'preorder' | 'subscription';
  variants: { sku: string; price: Price; stock: number | null }[];
}

export interface Quote {
  quoteId: string;
  total: Price;
}

export interface Order {
  number: string;
  status: string;
  lines: { sku: string; quantity: number }[];
  total: Price;
  authorized: Price;
  captured: Price;
  refunded: Price;
  shippingAddress: Address | null;
}

export interface Subscription {
  number: string;
  status: string;
  problem: string | null;
  renewsOn: string | null;
  protocol: 'v1' | 'v2';
  permissionId: string | null;
  periods: {
    startsOn: string;
    endsOn: string;
    orderNumber: string;
    status: string;
    total: Price;
  }[];
}

/** What `checkout.js` is given to start a Checkout v2 session. */
export interface SignedPayload {
  payloadJSON: string;
  signature: string;
}

export interface BuyNowButton {
  productType: 'PayAndShip' | 'PayOnly';
  checkoutSessionConfig: object;
}

/** What the buyer decides at the shop, in any flow. */
export interface Choices {
  deliveryOption?: string;
  promoCode?: string;
  points?: number;
  giftWrap?: string;
}
