import { sql } from 'drizzle-orm';
import type { Localized } from '@/lib/localized';
import type { Currency, Region } from '@/lib/regions';
import { boolean, bytes, index, integer, json, primaryKey, table, text, time } from './columns';

export const productKinds = ['physical', 'digital', 'preorder', 'subscription'] as const;
export type ProductKind = (typeof productKinds)[number];

export interface Interval {
  unit: 'week' | 'month' | 'year';
  count: number;
}

export interface ProductImage {
  /** A path under `public/`, `/media/<id>` for an upload, or an https address. */
  src: string;
  alt: Localized;
}

/** One row, about the catalogue as a whole. */
export const catalog = table('catalog', {
  id: integer().primaryKey(),
  /** Pages are cached by it. Every edit replaces it; stock taken by orders does not. */
  version: text().notNull(),
  /** Set once the demo has been seeded or emptied, so that it never comes back. */
  demo: text().$type<'seeded' | 'emptied'>(),
});

export const categories = table('categories', {
  slug: text().primaryKey(),
  name: json().$type<Localized>().notNull(),
  position: integer().notNull(),
});

export const products = table(
  'products',
  {
    id: text().primaryKey(),
    slug: text().notNull().unique(),
    kind: text().$type<ProductKind>().notNull(),
    /** Follows from the kind, except for a subscription, which may be either. */
    ships: boolean().notNull(),
    title: json().$type<Localized>().notNull(),
    /** Plain text, with a blank line between paragraphs, and `•` or `1.` before a list's items. */
    description: json().$type<Localized>().notNull(),
    category: text().references(() => categories.slug),
    vendor: text().notNull().default(''),
    tags: json()
      .$type<string[]>()
      .notNull()
      .default(sql`'[]'`),
    /** The names of up to three options, such as Size and Grind. */
    options: json().$type<Localized[]>().notNull(),
    images: json().$type<ProductImage[]>().notNull(),
    downloadId: text().references(() => downloads.id),
    /** `standard`, `none`, or one that store.config.ts names. */
    taxClass: text().notNull().default('standard'),
    published: boolean().notNull(),
    featured: boolean().notNull(),
    position: integer().notNull(),
    createdAt: time().notNull(),
    /** What the back office searches, derived whenever the product is saved. */
    keywords: text().notNull().default(''),
    /** Counts the saves, so that a form drawn before the last one cannot overwrite it. */
    revision: integer().notNull().default(0),
  },
  (t) => [
    index('products_position').on(t.position),
    index('products_category').on(t.category),
    index('products_download').on(t.downloadId),
  ],
);

export const variants = table(
  'variants',
  {
    sku: text().primaryKey(),
    productId: text()
      .notNull()
      .references(() => products.id, { onDelete: 'cascade' }),
    position: integer().notNull(),
    /** One label for each of the product's options, in their order. */
    options: json().$type<Localized[]>().notNull(),
    /** What is left: an order takes its share when it is placed. Null where it is not counted. */
    stock: integer(),
    /** Sold past zero. Only then can stock be negative, by the units that buyers are waiting for. */
    backorder: boolean().notNull().default(false),
    /** How often a subscription renews. Null for every other kind. */
    interval: json().$type<Interval>(),
    trialDays: integer().notNull().default(0),
  },
  (t) => [index('variants_product').on(t.productId)],
);

/** A variant without a price in the shop's currency is not for sale. */
export const prices = table(
  'prices',
  {
    sku: text()
      .notNull()
      .references(() => variants.sku, { onDelete: 'cascade' }),
    currency: text().$type<Currency>().notNull(),
    amount: integer().notNull(),
    compareAt: integer(),
  },
  (t) => [primaryKey({ columns: [t.sku, t.currency] })],
);

/**
 * What lists filter and sort by, derived whenever a product is saved: one row for each region
 * in which the product is published and has a price.
 */
export const listings = table(
  'listings',
  {
    productId: text()
      .notNull()
      .references(() => products.id, { onDelete: 'cascade' }),
    region: text().$type<Region>().notNull(),
    kind: text().$type<ProductKind>().notNull(),
    category: text(),
    /** Its place in the shop's own order, in which the featured products come first. */
    rank: integer().notNull(),
    /** The lowest of its variants' prices. */
    price: integer().notNull(),
    sortTitle: text().notNull(),
  },
  (t) => [
    primaryKey({ columns: [t.productId, t.region] }),
    index('listings_rank').on(t.region, t.rank),
    index('listings_price').on(t.region, t.price),
    index('listings_title').on(t.region, t.sortTitle),
  ],
);

/** Uploaded pictures. They are kept here so that every host and every backup has them. */
export const images = table('images', {
  id: text().primaryKey(),
  contentType: text().notNull(),
  content: bytes().notNull(),
});

/** Pictures that were copied from another host, so that none is fetched twice. */
export const imageSources = table('image_sources', {
  url: text().primaryKey(),
  imageId: text()
    .notNull()
    .references(() => images.id),
});

/** What buyers of digital goods receive. A file outlives its product, for the orders that name it. */
export const downloads = table('downloads', {
  id: text().primaryKey(),
  name: text().notNull(),
  content: bytes().notNull(),
});
