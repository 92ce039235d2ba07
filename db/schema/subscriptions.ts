import { index, integer, json, serial, table, text, time, uniqueIndex } from './columns';
import { orders } from './orders';
import type { Plan } from './shapes/bill';
import type { HistoryKind, SubscriptionStatus, Trouble } from './shapes/subscription';

// Days are written `2026-03-31`, and counted in the shop's time zone.

export const subscriptions = table(
  'subscriptions',
  {
    /** The id of its first order and of its permission. It goes by that order's number too. */
    id: text()
      .primaryKey()
      .references(() => orders.id),
    /** Leads a guest to the subscription if they log in later. */
    amazonUserId: text(),
    status: text().$type<SubscriptionStatus>().notNull(),
    plan: json().$type<Plan>().notNull(),
    /** Counts the changes of plan. A period that is billed anew after one gets a new order. */
    revision: integer().notNull().default(0),
    /** As the first release left it. Today's follows from the books: see `creditOf`. */
    credit: integer().notNull().default(0),

    /** Every period is counted from this day, so a short month does not shift the later ones. */
    anchor: text().notNull(),
    /** The first day of the next period that has no order. */
    renewsOn: text().notNull(),

    /** The order that is still to be paid. There is no other until it is, or is called off. */
    openOrderId: text().references(() => orders.id),
    trouble: json().$type<Trouble>(),
    /** The buyer is at their bank's challenge, and a charge before this time would be declined. */
    challengeUntil: time(),

    createdAt: time().notNull(),
    /** When the worker looks next. Null once nothing more can happen. */
    checkAt: time(),
  },
  (t) => [
    index('subscriptions_check').on(t.checkAt),
    index('subscriptions_created').on(t.createdAt),
    index('subscriptions_user').on(t.amazonUserId),
  ],
);

/** The stretch of time that each of a subscription's orders pays for. */
export const periods = table(
  'periods',
  {
    id: serial(),
    subscriptionId: text()
      .notNull()
      .references(() => subscriptions.id),
    orderId: text()
      .notNull()
      .unique()
      .references(() => orders.id),
    revision: integer().notNull(),
    startsOn: text().notNull(),
    /** The first day after it. */
    endsOn: text().notNull(),
    /** What a unit cost, and how much of that was met from credit. */
    price: integer().notNull(),
    credit: integer().notNull(),
  },
  (t) => [index('periods_subscription').on(t.subscriptionId)],
);

export const subscriptionEvents = table(
  'subscription_events',
  {
    id: serial(),
    subscriptionId: text()
      .notNull()
      .references(() => subscriptions.id),
    at: time().notNull(),
    kind: text().$type<HistoryKind>().notNull(),
    /** The idempotency key of the request that caused it, and that request. */
    key: text(),
    request: text(),
  },
  (t) => [uniqueIndex('subscription_events_key').on(t.subscriptionId, t.key)],
);
