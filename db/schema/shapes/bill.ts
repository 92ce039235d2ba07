import type { Currency } from '@/lib/regions';
import type { Interval, ProductKind } from '../catalog';
import type { Address } from './address';

/** What the buyer decides at the shop, beside what they pick at Amazon. */
export interface Choices {
  deliveryOption?: string;
  /** The buyer's answer, when no address tells their region, and the `placeKey` that it is about. */
  taxRegion?: string;
  taxRegionFor?: string;
  /** That of the card they picked, where tax goes by it. Null if Amazon gave none. */
  billingAddress?: Address | null;
  /** As typed. An empty code, like zero points, gives up what the cart holds. */
  promoCode?: string;
  /** The most points to redeem. */
  points?: number;
  giftWrap?: string;
  /** The answers to the shop's own `checkoutFields`, by id. */
  fields?: Record<string, string>;
}

/** All that the buyer agrees to. A quote freezes it, and the order keeps it for good. */
export interface Bill {
  currency: Currency;
  lines: BillLine[];
  /** As Amazon gave it. For a guest, only city, region, postal code and country. */
  address: Address | null;
  delivery: Delivery | null;
  giftWrap: { id: string; name: string; price: number } | null;
  taxRegion: string;
  /** What told the region: an address, the buyer, or nothing. The first release did not keep it. */
  taxBasis?: 'delivery' | 'billing' | 'buyer' | 'home';
  /** Only where it set the tax. */
  billingAddress?: Address;
  /** The goods at their list prices. */
  subtotal: number;
  promo: { code: string; amount: number } | null;
  points: { count: number; amount: number } | null;
  tax: number;
  taxIncluded: boolean;
  total: number;
  /** What paying all of it earns a customer. */
  pointsToEarn: number;
  /** Read them with `partsOf`: the first release stored none. */
  parts?: Part[];
  /** The subscription that the order starts. */
  plan?: Plan;
}

/** What the buyer agrees to be charged for again and again. */
export interface Plan {
  line: Line;
  interval: Interval;
  trialDays: number;
  choices: Pick<Choices, 'deliveryOption' | 'taxRegion' | 'taxRegionFor' | 'billingAddress'>;
  /** What a renewal comes to, with delivery and tax. */
  total: number;
}

/** Some units of one variant, in the shop's language and currency. */
export interface Line {
  sku: string;
  slug: string;
  title: string;
  variantTitle: string | null;
  kind: ProductKind;
  ships: boolean;
  image: string | null;
  /** An order keeps it, so that the buyer's file outlives any change to the product. */
  downloadId?: string | null;
  /** Missing in a line of the first release, where all had the standard one. */
  taxClass?: string;
  quantity: number;
  unitPrice: number;
}

export interface BillLine extends Line {
  /** What the whole line costs the buyer, less its share of discounts and with its tax. */
  total: number;
}

export interface Delivery {
  id: string;
  name: string;
  price: number;
  days: [number, number];
}

/** A line, gift wrap, or the share of delivery that has one tax rate. Amounts are for all units. */
export interface Part {
  of: 'line' | 'delivery' | 'gift-wrap';
  sku: string | null;
  quantity: number;
  /** The list price, and what the code and the points take off it. */
  price: number;
  promo: number;
  points: number;
  /** In percent. Null where the bill did not keep it. */
  taxRate: number | null;
  tax: number;
}

/** Some units, with their money and the tax in it. */
export interface Sum {
  quantity: number;
  gross: number;
  tax: number;
}

/** So much of the part at this place in the bill. */
export interface Share extends Sum {
  part: number;
  /** In a refund: these units never left, and now will not. */
  isUnsent?: boolean;
}
