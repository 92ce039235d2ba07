import { index, integer, json, serial, table, text, time } from './columns';
import { orders } from './orders';
import type { Units } from './shapes/order';

/** A request to cancel ends with the second or third. `lib/orders/buyer/` has the moves. */
type State =
  | 'requested'
  | 'declined'
  | 'approved'
  | 'received' // The goods are back, and the merchant chose to refund nothing for them.
  | 'refund-due' // They are back, and their refund was declined.
  | 'refunding'
  | 'refunded';

/** What a buyer has asked of the merchant: to cancel an order, or to take goods back. */
export const buyerRequests = table(
  'buyer_requests',
  {
    id: serial(),
    orderId: text()
      .notNull()
      .references(() => orders.id),
    /** The idempotency key. */
    key: text().notNull(),
    kind: text().$type<'cancellation' | 'return'>().notNull(),
    state: text().$type<State>().notNull(),
    /** What is to come back, and after the receipt what has. */
    units: json().$type<Units[]>().notNull(),
    reason: text().notNull(),
    /** The merchant's words to the buyer. */
    answer: text().notNull(),
    /** How many instructions the order had. A refund after those may be for the same goods. */
    instructionsBefore: integer().notNull(),
    /** Those that its receipt made. */
    instructionIds: json().$type<number[]>().notNull(),
    createdAt: time().notNull(),
  },
  (t) => [index('buyer_requests_order').on(t.orderId), index('buyer_requests_state').on(t.state)],
);
