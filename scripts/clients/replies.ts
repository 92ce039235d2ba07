import type { Price } from '@/lib/money';
import type { Address } from '@/sandbox/client/shapes';

// The shapes of the HTTP API, written out apart from the code that serves them.

export type { Address, BuyNowButton, SignedPayload } from '@/sandbox/client/shapes';

export interface Product {
  slug: string;
  title: string;
  kind: 'physical' | 'digital' | 'preorder' | 'subscription';
  variants: { sku: string; price: Price; stock: number | null }[];
}

export interface Quote {
  quoteId: string;
  points: { count: number } | null;
  total: Price;
}

export interface Order {
  number: string;
  status: string;
  lines: { sku: string; quantity: number; downloadId: string | null }[];
  delivery: { id: string } | null;
  giftWrap: { id: string } | null;
  tax: Price;
  total: Price;
  authorized: Price;
  captured: Price;
  capturePending: Price;
  refunded: Price;
  refundPending: Price;
  permissionId: string | null;
  shipments: { status: 'shipped' | 'pending'; lines: { sku: string; quantity: number }[] }[];
  chargedBack: Price;
  disputes: { id: string; status: string }[];
  shippingAddress: Address | null;
  cancellation: { status: string } | null;
  returns: { id: number; status: string }[];
}

export interface Subscription {
  number: string;
  status: string;
  problem: string | null;
  credit: Price;
  renewsOn: string | null;
  protocol: string;
  permissionId: string | null;
  periods: {
    startsOn: string;
    endsOn: string;
    orderNumber: string;
    status: string;
    total: Price;
  }[];
}

/** Another plan, with the amounts that its subscriber is shown. */
export type PlanChange = Record<'sku' | 'total' | 'firstCharge', string>;

/** What the buyer decides at the shop, in any flow. */
export interface Choices {
  deliveryOption?: string;
  promoCode?: string;
  points?: number;
  giftWrap?: string;
  /** For an address that does not tell it, such as `US-WA`. */
  taxRegion?: string;
  /** Answers to the store's `checkoutFields`, by id. */
  fields?: Record<string, string>;
}
