import type { Currency } from '@/lib/regions';
import type { Settings } from '@/lib/settings';
import { index, integer, json, serial, table, text } from './columns';
import { orders } from './orders';
import type { Part } from './shapes/bill';

export type EntryKind =
  'sale' | 'extra' | 'refund' | 'goodwill' | 'chargeback' | 'chargeback-won' | 'unassigned';

/** The books: what each movement in the ledger was for. A row is never changed or deleted. */
export const entries = table(
  'entries',
  {
    id: serial(),
    orderId: text()
      .notNull()
      .references(() => orders.id),
    environment: text().$type<Settings['environment']>().notNull(),
    currency: text().$type<Currency>().notNull(),
    /** `2026-03-31`, in the shop's time zone. */
    day: text().notNull(),
    kind: text().$type<EntryKind>().notNull(),

    /** Negative for what goes back. The net amount is `gross - tax`. */
    quantity: integer().notNull(),
    gross: integer().notNull(),
    tax: integer().notNull(),

    /** The part's place in the bill, and what the bill says of it. Null for money on no part. */
    part: integer(),
    item: text().$type<Part['of']>(),
    sku: text(),
    taxRate: json().$type<number>(),
    taxRegion: text().notNull(),

    /** Its cause, where that is not a capture. */
    instructionId: integer(),
    refundId: integer(),
    disputeId: integer(),
  },
  (t) => [
    index('entries_order').on(t.orderId),
    index('entries_day').on(t.environment, t.currency, t.day, t.id),
  ],
);

/** Orders from before there were books, until the next start has written theirs. */
export const unbookedOrders = table('unbooked_orders', { orderId: text().primaryKey() });
