import { and, asc, eq, gt, gte, isNull, or } from 'drizzle-orm';
import type { Currency } from '@/lib/regions';
import { db } from './connection';
import { toOrder, type Order } from './order-rows';
import { prices, products, variants, type ProductKind } from './schema/catalog';
import { orders } from './schema/orders';

/** The cheapest variant of a kind that can be had so many times, and is charged for at once if any is. */
export async function findCheapestSku(kind: ProductKind, units: number, currency: Currency) {
  const [variant] = await db()
    .select({ sku: variants.sku })
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .innerJoin(prices, and(eq(prices.sku, variants.sku), eq(prices.currency, currency)))
    .where(
      and(
        eq(products.published, true),
        eq(products.kind, kind),
        gt(prices.amount, 0),
        or(isNull(variants.stock), eq(variants.backorder, true), gte(variants.stock, units)),
      ),
    )
    .orderBy(asc(variants.trialDays), asc(prices.amount), asc(variants.sku))
    .limit(1);
  return variant?.sku;
}

/** Oldest first. */
export async function listOrdersOfCart(
  cartId: string,
  since: Date,
  limit: number,
): Promise<Order[]> {
  const rows = await db()
    .select()
    .from(orders)
    .where(and(eq(orders.cartId, cartId), gte(orders.placedAt, since)))
    .orderBy(asc(orders.placedAt))
    .limit(limit);
  return rows.map(toOrder);
}
