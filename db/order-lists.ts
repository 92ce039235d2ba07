import {
  and,
  count,
  desc,
  eq,
  gte,
  inArray,
  isNull,
  like,
  lt,
  ne,
  not,
  or,
  type SQL,
} from 'drizzle-orm';
import { toSearchText } from '@/lib/search-text';
import { db } from './connection';
import { inReach, inVenue, type Venue } from './ledger';
import { toOrder } from './order-rows';
import type { Order } from './orders';
import { only } from './rows';
import { orders } from './schema/orders';
import { permissions } from './schema/payments';
import type { OrderStatus } from './schema/shapes/order';
import { subscriptions } from './schema/subscriptions';

export interface OrderFilter {
  text?: string;
  /** Without it, every order but the abandoned ones. */
  statuses?: OrderStatus[];
  /** Null picks the orders that wait for nobody. */
  waitingFor?: typeof orders.$inferSelect.waitingFor;
  from?: Date;
  before?: Date;
  isInReach?: boolean;
  venue?: Venue;
}

/** Newest first. */
export async function listOrders(
  filter: OrderFilter,
  offset: number,
  limit: number,
): Promise<Order[]> {
  return (await newestFirst(matching(filter)).limit(limit).offset(offset)).map(toOrder);
}

export async function listOrderNumbers(filter: OrderFilter, limit: number): Promise<string[]> {
  const rows = await db()
    .select({ number: orders.number })
    .from(orders)
    .where(matching(filter))
    .orderBy(desc(orders.placedAt))
    .limit(limit);
  return rows.map(({ number }) => number);
}

/** Counts no further than `most`, so that a list is as quick with a long history as without. */
export async function countOrders(filter: OrderFilter, most: number): Promise<number> {
  const some = db()
    .select({ status: orders.status })
    .from(orders)
    .where(matching(filter))
    .limit(most)
    .as('some');
  return only(await db().select({ total: count() }).from(some)).total;
}

/** How many orders and subscriptions are out of reach, for each environment, region and way to pay. */
export async function countOutOfReach() {
  const { environment, region, protocol } = permissions;
  return db()
    .select({
      environment,
      region,
      protocol,
      orders: count(),
      subscriptions: count(subscriptions.id),
    })
    .from(orders)
    .innerJoin(permissions, eq(permissions.id, orders.permissionId))
    .leftJoin(subscriptions, eq(subscriptions.id, orders.id))
    .where(and(not(inReach(orders.permissionId)), matching({})))
    .groupBy(environment, region, protocol)
    .orderBy(environment, region, protocol);
}

/** Every matching order, newest first, read a few hundred at a time. */
export async function* eachOrder(filter: OrderFilter): AsyncGenerator<Order> {
  let last: Order | undefined;
  do {
    const older =
      last &&
      or(
        lt(orders.placedAt, last.placedAt),
        and(eq(orders.placedAt, last.placedAt), lt(orders.id, last.id)),
      );
    const page: Order[] = (await newestFirst(and(matching(filter), older)).limit(500)).map(toOrder);
    yield* page;
    last = page.at(-1);
  } while (last);
}

function newestFirst(condition: SQL | undefined) {
  return db()
    .select()
    .from(orders)
    .where(condition)
    .orderBy(desc(orders.placedAt), desc(orders.id));
}

export function matching(filter: OrderFilter): SQL | undefined {
  const { text = '', statuses, waitingFor, from, before, isInReach, venue } = filter;
  const words = toSearchText(text).split(' ').filter(Boolean);
  return and(
    statuses ? inArray(orders.status, statuses) : ne(orders.status, 'abandoned'),
    waitingFor ? eq(orders.waitingFor, waitingFor) : undefined,
    waitingFor === null ? isNull(orders.waitingFor) : undefined,
    from && gte(orders.placedAt, from),
    before && lt(orders.placedAt, before),
    isInReach ? inReach(orders.permissionId) : undefined,
    isInReach === false ? not(inReach(orders.permissionId)) : undefined,
    venue && inVenue(orders.permissionId, venue, venue.protocol ? [venue.protocol] : undefined),
    ...words.map((word) => like(orders.keywords, `%${word}%`)),
  );
}
