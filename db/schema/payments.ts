import { sql } from 'drizzle-orm';
import type { Currency, Region } from '@/lib/regions';
import type { Settings } from '@/lib/settings';
import { boolean, index, integer, json, serial, table, text, time, uniqueIndex } from './columns';
import type { Address } from './shapes/address';
import type {
  Call,
  ChargeState,
  DisputeState,
  FeedAction,
  PermissionState,
  RefundState,
  Setback,
} from './shapes/payment';
import type { CallContext } from './shapes/wire-log';

// The ledger. A payment is all that is charged and refunded for one purpose, such as an order.
// It has no row of its own: `paymentId` is whatever id the caller gave it.

/** A buyer's leave to charge them: an order reference, billing agreement or charge permission. */
export const permissions = table('permissions', {
  id: text().primaryKey(),
  /** The id of its way to pay, which this copy of the shop may no longer have. */
  protocol: text().notNull(),
  environment: text().$type<Settings['environment']>().notNull(),
  region: text().$type<Region>().notNull(),
  kind: text().$type<'one-time' | 'recurring'>().notNull(),
  currency: text().$type<Currency>().notNull(),
  /** Checkout v2's session, which names the permission once completed, or a gateway's own id. */
  sessionId: text().unique(),
  amazonId: text().unique(),
  state: text().$type<PermissionState>().notNull(),
  /** Amazon's reason code for the state, and what that means for the buyer. */
  reason: text(),
  setback: text().$type<Setback>(),
  /** Whether Amazon has said that no challenge from the buyer's bank is outstanding. */
  authenticated: boolean().notNull().default(false),
  /** The order total. For a recurring permission the monthly cap, and what is left of it. */
  amountLimit: integer(),
  amountLeft: integer(),
  buyer: json().$type<{ name: string | null; email: string | null }>(),
  shippingAddress: json().$type<Address>(),
  /** The last that Amazon has shown. */
  billingAddress: json().$type<Address>(),
  /** When the state was read, in real time, so that a slow reply cannot undo a newer one. */
  seenAt: time(),
  /** The row holds all that had happened at Amazon by then, in real time. */
  askedAt: time(),
});

export const charges = table(
  'charges',
  {
    id: serial(),
    paymentId: text().notNull(),
    amazonId: text().notNull().unique(),
    /** What a refund names. Checkout v1 gives the capture an id of its own. */
    captureId: text(),
    state: text().$type<ChargeState>().notNull(),
    reason: text(),
    amount: integer().notNull(),
    /** The amount of the capture, also while that is pending. */
    captured: integer().notNull(),
    expiresAt: time(),
    /** As a permission's. */
    askedAt: time(),
  },
  (t) => [
    index('charges_payment').on(t.paymentId),
    index('charges_capture').on(t.captureId),
    index('charges_open').on(t.state, t.expiresAt),
  ],
);

export const refunds = table(
  'refunds',
  {
    id: serial(),
    paymentId: text().notNull(),
    amazonId: text().notNull().unique(),
    captureId: text().notNull(),
    state: text().$type<RefundState>().notNull(),
    reason: text(),
    amount: integer().notNull(),
    /** True when the buyer's bank or Amazon took the money back. */
    forced: boolean().notNull(),
    /** That of the call which made it. */
    purpose: text(),
  },
  (t) => [index('refunds_payment').on(t.paymentId)],
);

/** Chargebacks. A payment can have several. */
export const disputes = table(
  'disputes',
  {
    id: serial(),
    paymentId: text().notNull(),
    /** Its debit's, if nothing else has told of it. */
    amazonId: text().notNull().unique(),
    /** The forced refund by which Checkout v1 takes the money. */
    debitId: text(),
    state: text().$type<DisputeState>().notNull(),
    reason: text(),
    /** Null until Amazon has said. */
    amount: integer(),
    /** Whether Amazon shows it when asked. If not, the merchant records how it ends. */
    isReadable: boolean().notNull().default(false),
    /** Who has to act next, and the merchant's deadline, as far as Amazon shows them. */
    turn: text().$type<'merchant' | 'bank'>(),
    respondBy: time(),
  },
  (t) => [index('disputes_payment').on(t.paymentId)],
);

/** The journal: each call that can move money is a row here before it is sent. */
export const operations = table(
  'operations',
  {
    id: serial(),
    referenceId: text().notNull().unique(),
    paymentId: text().notNull(),
    permissionId: text()
      .notNull()
      .references(() => permissions.id),
    /** The caller's own tag, such as the refund request that the call is part of. */
    purpose: text(),
    call: json().$type<Call>().notNull(),
    state: text().$type<'unresolved' | 'done' | 'refused'>().notNull(),
    /** Amazon's error code, or why the outcome is still unknown. */
    error: text(),
    leasedUntil: time(),
    /** Bulk work waits for a feed, for a file or its result, or to go singly. Nobody else sends it. */
    queue: text().$type<FeedAction | 'file' | 'filed' | 'single'>(),
    feedId: integer(),
    createdAt: time().notNull(),
  },
  (t) => [
    index('operations_payment').on(t.paymentId),
    uniqueIndex('operations_one_at_a_time')
      .on(t.permissionId)
      .where(sql`state = 'unresolved'`),
    index('operations_queue')
      .on(t.queue, t.feedId, t.id)
      .where(sql`state = 'unresolved'`),
  ],
);

/** A batch feed: many of the journal's calls, all of one kind, sent as one document. */
export const feeds = table(
  'feeds',
  {
    id: serial(),
    action: text().$type<FeedAction>().notNull(),
    state: text().$type<'new' | 'submitted' | 'accepted' | 'reported' | 'ended'>().notNull(),
    size: integer().notNull().default(0),
    amazonId: text().unique(),
    reportId: text(),
    /** Why its calls had to go singly after all. */
    error: text(),
    createdAt: time().notNull(),
    checkAt: time(),
    leasedUntil: time(),
  },
  (t) => [index('feeds_check').on(t.checkAt)],
);

/** The wire log: each request to Amazon with its reply, redacted. */
export const exchanges = table(
  'exchanges',
  {
    id: serial(),
    paymentId: text().notNull(),
    at: time().notNull(),
    action: text().notNull(),
    request: text().notNull(),
    response: text(),
    status: integer(),
    error: text(),
    durationMs: integer().notNull(),
    /** The first release did not keep it. */
    context: json().$type<CallContext>(),
  },
  (t) => [index('exchanges_payment').on(t.paymentId)],
);

export const notifications = table(
  'notifications',
  {
    id: serial(),
    /** Null for a rejected message, whose id cannot be trusted. */
    messageId: text().unique(),
    at: time().notNull(),
    /**
     * `foreign` is about another seller or environment, and `unmatched` about no payment of ours.
     * `off-topic` says that it is ours, but came from another SNS topic than the one that is set.
     */
    outcome: text()
      .$type<'accepted' | 'unmatched' | 'off-topic' | 'foreign' | 'rejected'>()
      .notNull(),
    type: text().notNull(),
    objectId: text(),
    paymentId: text(),
    /** The message without its envelope and signature, why it was rejected, or its wrong topic. */
    body: text().notNull(),
  },
  (t) => [
    index('notifications_payment').on(t.paymentId),
    index('notifications_outcome').on(t.outcome, t.at),
  ],
);
