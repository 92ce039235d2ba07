import type { Region } from '@/lib/regions';

export interface StoreConfig {
  name: string;
  /** Where buyers can write to. Mail is sent from here unless `MAIL_FROM` says otherwise. */
  email: string;
  /** A customer earns a point for each `earnedPer` paid for goods. Redeemed, it takes off `worth`. */
  points: { earnedPer: number; worth: number };
  regions: Record<Region, RegionConfig>;
}

export interface RegionConfig {
  /** ISO country codes. */
  shipsTo: string[];
  /** Kinds of address that the carrier cannot reach, under Checkout v2's names. */
  restrictions?: ('RestrictPOBoxes' | 'RestrictPackstations')[];
  /** The first is the default. */
  delivery: [DeliveryOption, ...DeliveryOption[]];
  /** Ten at most. */
  giftWraps: GiftWrap[];
  tax: TaxTable;
}

export interface GiftWrap {
  id: string;
  name: string;
  price: number;
  /** A path in `public/`. */
  image: string;
}

export interface DeliveryOption {
  id: string;
  name: string;
  price: number;
  /** The value of goods from which this option is free. */
  freeFrom?: number;
  /** Working days on the way, from and to. */
  days: [number, number];
}

export interface TaxTable {
  /** Whether prices already hold the tax, or it is added at checkout. */
  included: boolean;
  onDelivery: boolean;
  /** By country (`DE`) or ISO 3166-2 subdivision (`US-WA`); the more exact entry wins. */
  percent: Record<string, number>;
  /** The entry for downloads, when Amazon gives no address. */
  home: string;
}
