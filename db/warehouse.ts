import {
  and,
  asc,
  count,
  eq,
  gt,
  gte,
  isNotNull,
  isNull,
  lte,
  notExists,
  or,
  sql,
} from 'drizzle-orm';
import { db } from './connection';
import { matching, type OrderFilter } from './order-lists';
import { toOrder, type Order } from './order-rows';
import { only } from './rows';
import { products, variants } from './schema/catalog';
import { instructions, orders } from './schema/orders';

export type ShippingFilter = Pick<OrderFilter, 'text' | 'from' | 'before'> & {
  /** Leaves out the orders that have been handed over. */
  isNew?: boolean;
};

const OPEN = ['confirmed', 'partly-shipped'] as const;

/** Oldest first, beginning after the order `last`. */
export async function listOrdersToShip(filter: ShippingFilter, limit: number, last?: Order) {
  const isLater =
    last &&
    and(
      gte(orders.placedAt, last.placedAt),
      or(gt(orders.placedAt, last.placedAt), gt(orders.id, last.id)),
    );
  // For one status the index has them in order. For both, each page would sort all that are left.
  const rows = [];
  for (const status of OPEN) {
    const some = await db()
      .select()
      .from(orders)
      .where(and(toShip(filter, [status]), isLater))
      .orderBy(asc(orders.placedAt), asc(orders.id))
      .limit(limit);
    rows.push(...some);
  }
  return rows
    .sort((a, b) => a.placedAt.getTime() - b.placedAt.getTime() || (a.id < b.id ? -1 : 1))
    .slice(0, limit)
    .map(toOrder);
}

/** Counts no further than `most`. */
export async function countOrdersToShip(filter: ShippingFilter, most: number): Promise<number> {
  const some = db()
    .select({ id: orders.id })
    .from(orders)
    .where(toShip(filter, [...OPEN]))
    .limit(most)
    .as('some');
  return only(await db().select({ total: count() }).from(some)).total;
}

function toShip({ isNew, ...filter }: ShippingFilter, statuses: OrderFilter['statuses']) {
  const parcelUnderWay = db()
    .select({ id: instructions.id })
    .from(instructions)
    .where(
      and(
        eq(instructions.orderId, orders.id),
        eq(instructions.kind, 'shipment'),
        eq(instructions.state, 'waiting'),
      ),
    );
  return and(
    matching({ ...filter, statuses, waitingFor: null, isInReach: true }),
    eq(orders.secured, true),
    isNotNull(orders.shippingAddress),
    notExists(parcelUnderWay),
    isNew ? isNull(orders.handedOverAt) : undefined,
  );
}

/** Variants of published products, the scarcest first. Stock that is not counted is never low. */
export async function listLowStock(atMost: number, limit: number) {
  const { sku, stock, options, productId } = variants;
  return db()
    .select({
      sku,
      stock: sql`${stock}`.mapWith(Number),
      options,
      productId,
      title: products.title,
    })
    .from(variants)
    .innerJoin(products, eq(products.id, productId))
    .where(and(lte(stock, atMost), eq(products.published, true)))
    .orderBy(asc(stock), asc(sku))
    .limit(limit);
}
