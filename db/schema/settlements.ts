import type { Currency } from '@/lib/regions';
import type { Settings } from '@/lib/settings';
import { index, integer, serial, table, text, time, uniqueIndex } from './columns';

export type MovementKind = 'capture' | 'refund' | 'chargeback' | 'chargeback-won';
export type RowKind = MovementKind | 'fee' | 'carryover' | 'transfer' | 'other';

// Amounts have Amazon's signs: what leaves the merchant's account is negative.

/** One period of the account at Amazon, with the sums of its rows. */
export const settlements = table(
  'settlements',
  {
    /** A digest of what it says, so the same for the same report in any form. */
    id: text().primaryKey(),
    environment: text().$type<Settings['environment']>().notNull(),
    currency: text().$type<Currency>().notNull(),
    amazonId: text().notNull(),
    /** Null if it was only uploaded. */
    reportId: text(),
    startsAt: time().notNull(),
    endsAt: time().notNull(),
    savedAt: time().notNull(),
    rowCount: integer().notNull(),

    gross: integer().notNull(),
    fees: integer().notNull(),
    refunds: integer().notNull(),
    chargebacks: integer().notNull(),
    carriedOver: integer().notNull(),
    /** All rows but the transfers, which pay out the period before. */
    net: integer().notNull(),
    earlierTransfer: integer().notNull(),

    /** The disbursement that paid it out. */
    disbursed: integer(),
    bankReference: text(),
  },
  (t) => [uniqueIndex('settlements_amazon').on(t.environment, t.currency, t.amazonId)],
);

/** They are saved in batches, and count once their settlement is there, which comes last. */
export const settlementRows = table(
  'settlement_rows',
  {
    id: serial(),
    settlementId: text().notNull(),
    /** The same in any copy of the file, so that a second try finishes what a crash left. */
    position: integer().notNull(),
    postedAt: time().notNull(),
    /** Amazon's word, and what the shop makes of it. */
    type: text().notNull(),
    kind: text().$type<RowKind>().notNull(),
    transactionId: text(),
    permissionId: text(),
    sellerOrderId: text(),
    description: text(),
    gross: integer().notNull(),
    fee: integer().notNull(),
    net: integer().notNull(),

    /** Null for a row that is about no payment. */
    match: text().$type<'id' | 'amount' | 'unmatched'>(),
    paymentId: text(),
    /** The charge, refund or dispute, as `kind` says, and what the ledger has for `gross`. */
    ledgerId: integer(),
    ledgerAmount: integer(),
  },
  (t) => [
    uniqueIndex('settlement_rows_position').on(t.settlementId, t.position),
    uniqueIndex('settlement_rows_once').on(t.ledgerId, t.kind),
    index('settlement_rows_order').on(t.settlementId, t.id),
    index('settlement_rows_match').on(t.match, t.id),
    index('settlement_rows_payment').on(t.paymentId),
  ],
);
