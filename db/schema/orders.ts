import { boolean, index, integer, json, serial, table, text, time, uniqueIndex } from './columns';
import { customers } from './customers';
import { permissions } from './payments';
import type { Address } from './shapes/address';
import type { Bill, Choices, Share } from './shapes/bill';
import type {
  EventDetails,
  EventKind,
  OrderStatus,
  Problem,
  Units,
  Wait,
  Wishes,
} from './shapes/order';
import type { Confirmation, DisputeResponse, Intent } from './shapes/payment';

/** An Amazon id belongs to the first cart that presents it, and can become one order. */
export const checkouts = table(
  'checkouts',
  {
    amazonId: text().primaryKey(),
    cartId: text().notNull(),
    /** Once it has been a customer's, the cart's cookie alone no longer opens it. */
    customerId: text(),
    /** Chosen now, because Amazon is told the number before the order is saved. */
    orderId: text().notNull().unique(),
    orderNumber: text().notNull().unique(),
    /** What a gateway knows it by. */
    sessionId: text(),
    /** Noted for a subscription, where Amazon tells it. */
    amazonUserId: text(),
    /** The settings that it was begun under. The first release did not keep them. */
    venue: json().$type<Pick<typeof permissions.$inferSelect, 'environment' | 'region'>>(),
    createdAt: time().notNull(),
  },
  (t) => [index('checkouts_created').on(t.createdAt)],
);

export const quotes = table(
  'quotes',
  {
    id: text().primaryKey(),
    amazonId: text()
      .notNull()
      .references(() => checkouts.amazonId, { onDelete: 'cascade', onUpdate: 'cascade' }),
    flow: text().notNull(),
    choices: json().$type<Choices>().notNull(),
    bill: json().$type<Bill>().notNull(),
    createdAt: time().notNull(),
  },
  (t) => [index('quotes_checkout').on(t.amazonId)],
);

export const orders = table(
  'orders',
  {
    /** Random. It is also the id of the order's payment, and the stem of its reference ids. */
    id: text().primaryKey(),
    number: text().notNull().unique(),
    /** The secret in a guest's link to the order. */
    accessKey: text().notNull(),
    customerId: text().references(() => customers.id),
    cartId: text(),
    /** Set until checkout ends. Being unique, it keeps a cart from paying twice at once. */
    payingCartId: text().unique(),
    quoteId: text(),
    flow: text().notNull(),
    permissionId: text()
      .notNull()
      .references(() => permissions.id),

    bill: json().$type<Bill>().notNull(),
    name: text(),
    email: text(),
    shippingAddress: json().$type<Address>(),
    wishes: json().$type<Wishes>(),
    /** What the back office searches. */
    keywords: text().notNull().default(''),

    // The stage and the wait, laid flat: see db/order-rows.ts.
    status: text().$type<OrderStatus>().notNull(),
    secured: boolean().notNull().default(false),
    acceptedAt: time(),
    confirmation: json().$type<Confirmation>(),
    setbacks: integer().notNull().default(0),
    waitingFor: text().$type<Exclude<Wait['for'], 'pause'>>(),
    problem: text().$type<Problem>(),
    deadline: time(),
    retryAt: time(),

    intent: text().$type<Intent>().notNull(),
    asynchronous: boolean().notNull(),
    placedAt: time().notNull(),
    /** When it was first exported to the warehouse, or its packing slip printed. */
    handedOverAt: time(),
    /** When the reconciler looks next. Null once nothing more can happen by itself. */
    checkAt: time(),
  },
  (t) => [
    index('orders_check').on(t.checkAt),
    index('orders_placed').on(t.placedAt),
    index('orders_status').on(t.status, t.placedAt),
    index('orders_waiting').on(t.waitingFor),
    index('orders_customer').on(t.customerId, t.placedAt),
    index('orders_permission').on(t.permissionId),
  ],
);

/** What the merchant has asked for. It waits here until Amazon has done it. */
export const instructions = table(
  'instructions',
  {
    id: serial(),
    orderId: text()
      .notNull()
      .references(() => orders.id),
    /** The idempotency key, and the request that came with it. */
    key: text().notNull(),
    request: text().notNull(),
    kind: text().$type<'shipment' | 'refund' | 'response'>().notNull(),
    state: text().$type<'waiting' | 'done' | 'failed'>().notNull(),
    amount: integer().notNull(),
    /** The part of a shipment's amount that is on top of the order's total. */
    extra: integer().notNull().default(0),
    /** What a shipment holds, or what a refund puts back in stock. */
    units: json().$type<Units[]>().notNull(),
    /** The parts that a refund is for. The rest is goodwill. Null if the request did not say. */
    shares: json().$type<Share[]>(),
    response: json().$type<DisputeResponse>(),
    carrier: text(),
    trackingNumber: text(),
    note: text(),
    createdAt: time().notNull(),
  },
  (t) => [uniqueIndex('instructions_key').on(t.orderId, t.key)],
);

/** An order's timeline. */
export const orderEvents = table(
  'order_events',
  {
    id: serial(),
    orderId: text()
      .notNull()
      .references(() => orders.id),
    at: time().notNull(),
    kind: text().$type<EventKind>().notNull(),
    amount: integer(),
    details: json().$type<EventDetails>().notNull(),
    /** On the dashboard until the merchant marks it as handled. */
    needsAttention: boolean().notNull(),
  },
  (t) => [
    index('order_events_order').on(t.orderId),
    index('order_events_kind').on(t.kind, t.at),
    index('order_events_attention').on(t.needsAttention),
  ],
);
