import { and, asc, count, desc, eq, sql } from 'drizzle-orm';
import { db } from './connection';
import { inReach } from './ledger';
import { withOrder } from './order-rows';
import { only } from './rows';
import { orders } from './schema/orders';
import { disputes } from './schema/payments';

const isOfOrder = eq(orders.id, disputes.paymentId);
const isOpen = eq(disputes.state, 'open');
const needsAnswer = and(isOpen, eq(disputes.turn, 'merchant'));

export async function countDisputes(): Promise<number> {
  const rows = db().select({ total: count() }).from(disputes).innerJoin(orders, isOfOrder);
  return only(await rows.where(inReach(orders.permissionId))).total;
}

/** Those that need an answer by their deadlines, then the other open ones, then the newest. */
export async function listDisputesByDeadline(limit: number, offset = 0, onlyToAnswer = false) {
  const rows = await db()
    .select({ dispute: disputes, order: orders })
    .from(disputes)
    .innerJoin(orders, isOfOrder)
    .where(and(inReach(orders.permissionId), onlyToAnswer ? needsAnswer : undefined))
    .orderBy(
      asc(sql`case when ${needsAnswer} then 0 when ${isOpen} then 1 else 2 end`),
      sql`case when ${isOpen} then ${disputes.respondBy} end nulls last`,
      desc(disputes.id),
    )
    .limit(limit)
    .offset(offset);
  return rows.map(withOrder);
}
