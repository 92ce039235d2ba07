import { and, asc, eq, isNotNull } from 'drizzle-orm';
import { db, transaction } from './connection';
import { inReach } from './ledger';
import { toOrder } from './order-rows';
import { dispatches } from './schema/dispatches';
import { orders } from './schema/orders';

export type Dispatch = typeof dispatches.$inferSelect;

const isAsking = isNotNull(dispatches.question);

/** What only the merchant can settle: of one order, or of all that are in reach. */
export async function listQuestions(limit: number, orderId?: string) {
  const rows = await db()
    .select({ dispatch: dispatches, order: orders })
    .from(dispatches)
    .innerJoin(orders, eq(orders.id, dispatches.paymentId))
    .where(
      and(isAsking, inReach(orders.permissionId), orderId ? eq(orders.id, orderId) : undefined),
    )
    .orderBy(asc(orders.placedAt), asc(dispatches.referenceId))
    .limit(limit);
  return rows.flatMap(({ dispatch: { referenceId, requestId, question }, order }) =>
    question ? { ...question, referenceId, requestId, order: toOrder(order) } : [],
  );
}

export async function listDispatches(paymentId: string): Promise<Dispatch[]> {
  return db().select().from(dispatches).where(eq(dispatches.paymentId, paymentId));
}

/** False if the question is no longer open. */
export async function answerQuestion(
  referenceId: string,
  answer: Partial<Pick<Dispatch, 'statement' | 'gatewayId'>>,
): Promise<boolean> {
  const rows = await transaction((tx) =>
    tx
      .update(dispatches)
      .set({ ...answer, question: null })
      .where(and(eq(dispatches.referenceId, referenceId), isAsking))
      .returning(),
  );
  return rows.length > 0;
}
