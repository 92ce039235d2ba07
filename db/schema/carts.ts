import { variants } from './catalog';
import { integer, primaryKey, table, text, time } from './columns';

/** A cart is its lines. Its id is the secret in the visitor's cookie. */
export const cartLines = table(
  'cart_lines',
  {
    cartId: text().notNull(),
    sku: text()
      .notNull()
      .references(() => variants.sku, { onDelete: 'cascade' }),
    quantity: integer().notNull(),
    addedAt: time().notNull(),
  },
  (t) => [primaryKey({ columns: [t.cartId, t.sku] })],
);
