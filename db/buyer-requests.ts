import { and, asc, count, eq, inArray, or } from 'drizzle-orm';
import { db, transaction } from './connection';
import { inReach } from './ledger';
import { withOrder } from './order-rows';
import { preparedRead } from './prepared';
import { only } from './rows';
import { buyerRequests } from './schema/buyer-requests';
import { orders } from './schema/orders';

export type BuyerRequest = typeof buyerRequests.$inferSelect;

/** Oldest first. */
export const listBuyerRequests = preparedRead((database, { orderId }: { orderId: string }) =>
  database
    .select()
    .from(buyerRequests)
    .where(eq(buyerRequests.orderId, orderId))
    .orderBy(asc(buyerRequests.id)),
);

export async function insertBuyerRequest(row: Omit<BuyerRequest, 'id'>): Promise<BuyerRequest> {
  return only(await transaction((tx) => tx.insert(buyerRequests).values(row).returning()));
}

/** Changes the request in place too. */
export async function updateBuyerRequest(request: BuyerRequest, changes: Partial<BuyerRequest>) {
  const isThis = eq(buyerRequests.id, request.id);
  await transaction((tx) => tx.update(buyerRequests).set(changes).where(isThis));
  Object.assign(request, changes);
}

const isOfOrder = eq(orders.id, buyerRequests.orderId);
const isOpen = or(
  inArray(buyerRequests.state, ['requested', 'refund-due']),
  and(eq(buyerRequests.state, 'approved'), eq(buyerRequests.kind, 'return')),
);

export async function countOpenBuyerRequests(): Promise<number> {
  const rows = db().select({ total: count() }).from(buyerRequests).innerJoin(orders, isOfOrder);
  return only(await rows.where(and(isOpen, inReach(orders.permissionId)))).total;
}

/** Those that wait for an answer, for the goods or for their refund, oldest first. */
export async function listOpenBuyerRequests(limit: number, offset: number) {
  const rows = await db()
    .select({ request: buyerRequests, order: orders })
    .from(buyerRequests)
    .innerJoin(orders, isOfOrder)
    .where(and(isOpen, inReach(orders.permissionId)))
    .orderBy(asc(buyerRequests.id))
    .limit(limit)
    .offset(offset);
  return rows.map(withOrder);
}
