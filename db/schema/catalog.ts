import type { Currency, Language } from '@/lib/regions';
import { boolean, index, integer, primaryKey, table, text, time } from './columns';

export type ProductKind = 'physical' | 'digital' | 'preorder' | 'subscription';

export const products = table('products', {
  id: text().primaryKey(),
  slug: text().notNull().unique(),
  kind: text().$type<ProductKind>().notNull(),
  category: text().notNull(),
  published: boolean().notNull(),
  createdAt: time().notNull(),
});

export const productTexts = table(
  'product_texts',
  {
    productId: text()
      .notNull()
      .references(() => products.id, { onDelete: 'cascade' }),
    language: text().$type<Language>().notNull(),
    title: text().notNull(),
    description: text().notNull(),
  },
  (t) => [primaryKey({ columns: [t.productId, t.language] })],
);

export const variants = table(
  'variants',
  {
    sku: text().primaryKey(),
    productId: text()
      .notNull()
      .references(() => products.id, { onDelete: 'cascade' }),
    position: integer().notNull(),
    /** What can still be sold: an order takes its share when it is placed. */
    stock: integer().notNull(),
  },
  (t) => [index('variants_product').on(t.productId)],
);

export const prices = table(
  'prices',
  {
    sku: text()
      .notNull()
      .references(() => variants.sku, { onDelete: 'cascade' }),
    currency: text().$type<Currency>().notNull(),
    amount: integer().notNull(),
  },
  (t) => [primaryKey({ columns: [t.sku, t.currency] })],
);
