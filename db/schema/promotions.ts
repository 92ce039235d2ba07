import type { Currency } from '@/lib/regions';
import { boolean, index, integer, serial, table, text, time } from './columns';
import { customers } from './customers';
import { orders } from './orders';
import type { PromotionKind } from './shapes/kinds';

export const promotions = table('promotions', {
  /** In capitals. */
  code: text().primaryKey(),
  kind: text().$type<PromotionKind>().notNull(),
  /** A whole percentage, or an amount. Free delivery has none. */
  value: integer().notNull(),
  /** A fixed amount is good in its own currency only. */
  currency: text().$type<Currency>(),
  expiresAt: time(),
  useLimit: integer(),
  /** How many orders have the code, apart from those that were called off. */
  uses: integer().notNull().default(0),
  active: boolean().notNull(),
  createdAt: time().notNull(),
});

/** The code and points that a cart has been quoted, kept from other carts for a while. */
export const holds = table(
  'holds',
  {
    cartId: text().primaryKey(),
    customerId: text().references(() => customers.id),
    code: text().references(() => promotions.code),
    points: integer().notNull(),
    expiresAt: time().notNull(),
  },
  (t) => [index('holds_code').on(t.code), index('holds_customer').on(t.customerId)],
);

/** Every change to a customer's points. They add up to `customers.points`. */
export const pointEntries = table(
  'point_entries',
  {
    id: serial(),
    customerId: text()
      .notNull()
      .references(() => customers.id),
    orderId: text()
      .notNull()
      .references(() => orders.id),
    /** The sign says which way: earned points can be taken back, and redeemed ones returned. */
    kind: text().$type<'earned' | 'redeemed'>().notNull(),
    points: integer().notNull(),
    at: time().notNull(),
  },
  (t) => [
    index('point_entries_customer').on(t.customerId),
    index('point_entries_order').on(t.orderId),
  ],
);
