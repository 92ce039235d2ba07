import {
  and,
  asc,
  desc,
  eq,
  getTableColumns,
  inArray,
  isNotNull,
  lte,
  or,
  type Column,
} from 'drizzle-orm';
import { db, transaction } from './connection';
import { inReach } from './ledger';
import { toOrder, toRow, type NewOrder, type Order } from './order-rows';
import { preparedRead, preparedWrite } from './prepared';
import { lookupText, only } from './rows';
import { instructions, orderEvents, orders } from './schema/orders';
import { permissions } from './schema/payments';

export type { NewOrder, Order };
type Columns = Partial<typeof orders.$inferSelect>;
export type Instruction = typeof instructions.$inferSelect;
export type NewInstruction = typeof instructions.$inferInsert;
export type OrderEvent = typeof orderEvents.$inferSelect;

const addOrder = preparedWrite((tx, order: typeof orders.$inferInsert) =>
  tx.insert(orders).values(order).onConflictDoNothing().returning({ id: orders.id }),
);

/** False if the order is there already, or its cart is paying for another. */
export async function insertOrder(order: NewOrder): Promise<boolean> {
  return (await addOrder(toRow(order))).length > 0;
}

function finderBy(column: Column) {
  const find = preparedRead((database, { value }: { value: string }) =>
    database.select().from(orders).where(eq(column, value)),
  );
  return async (value: string): Promise<Order | undefined> =>
    (await find({ value: lookupText(value) })).map(toOrder)[0];
}

export const findOrder = finderBy(orders.id);
export const findOrderByNumber = finderBy(orders.number);
export const findUnsettledOrderOfCart = finderBy(orders.payingCartId);

const orderByAmazonId = preparedRead((database, { id }: { id: string }) =>
  database
    .select(getTableColumns(orders))
    .from(permissions)
    .innerJoin(orders, eq(orders.id, permissions.id))
    .where(or(eq(permissions.amazonId, id), eq(permissions.sessionId, id))),
);

/** The order that began with this order reference, agreement, checkout session or permission. */
export async function findOrderByAmazonId(id: string): Promise<Order | undefined> {
  return (await orderByAmazonId({ id })).map(toOrder)[0];
}

const touchOrder = preparedWrite((tx, { id }: { id: string }) =>
  tx.update(orders).set({ flow: orders.flow }).where(eq(orders.id, id)).returning(),
);

/** Reads the order, and keeps other writers off it until the transaction ends. */
export async function lockOrder(id: string): Promise<Order> {
  return toOrder(only(await touchOrder({ id })));
}

const changeOrder = preparedWrite((tx, { which, ...changes }: Columns & { which: string }) =>
  tx.update(orders).set(changes).where(eq(orders.id, which)),
);

/** Writes what has changed, if anything has. */
export async function updateOrder(before: Order, after: Order): Promise<void> {
  const was: Record<string, unknown> = toRow(before);
  const changes = Object.entries(toRow(after)).filter(([name, value]) => value !== was[name]);
  if (changes.length > 0) await changeOrder({ ...Object.fromEntries(changes), which: before.id });
}

export async function planCheck(id: string, checkAt: Date): Promise<void> {
  await changeOrder({ checkAt, which: id });
}

const checksOfPermission = preparedRead((database, { permissionId }: { permissionId: string }) =>
  database
    .select({ id: orders.id, checkAt: orders.checkAt })
    .from(orders)
    .where(eq(orders.permissionId, permissionId))
    .orderBy(desc(orders.placedAt)),
);

/** The orders that news of a permission can concern: its newest, and any that are unsettled. */
export async function listOrderIdsOfPermission(permissionId: string): Promise<string[]> {
  const rows = await checksOfPermission({ permissionId });
  return rows.filter(({ checkAt }, index) => index === 0 || checkAt).map(({ id }) => id);
}

export async function listOrderIdsToCheck(dueBy: Date, limit = 100_000): Promise<string[]> {
  const rows = await db()
    .select({ id: orders.id })
    .from(orders)
    .where(and(isNotNull(orders.checkAt), lte(orders.checkAt, dueBy), inReach(orders.permissionId)))
    .orderBy(asc(orders.checkAt))
    .limit(limit);
  return rows.map(({ id }) => id);
}

/** Takes orders that are due for a check by putting their next one off, so that no two workers do. */
export async function claimOrdersToCheck(
  dueBy: Date,
  next: Date,
  limit: number,
): Promise<string[]> {
  const due = await listOrderIdsToCheck(dueBy, limit);
  if (due.length === 0) return [];
  const rows = await transaction((tx) =>
    tx
      .update(orders)
      .set({ checkAt: next })
      .where(and(inArray(orders.id, due), lte(orders.checkAt, dueBy)))
      .returning({ id: orders.id }),
  );
  return rows.map(({ id }) => id);
}

const instructionsOfOrder = preparedRead((database, { orderId }: { orderId: string }) =>
  database
    .select()
    .from(instructions)
    .where(eq(instructions.orderId, orderId))
    .orderBy(asc(instructions.id)),
);

export function listInstructions(orderId: string): Promise<Instruction[]> {
  return instructionsOfOrder({ orderId });
}

const addInstruction = preparedWrite((tx, instruction: NewInstruction) =>
  tx.insert(instructions).values(instruction).returning(),
);

export async function insertInstruction(instruction: NewInstruction): Promise<Instruction> {
  return only(await addInstruction(instruction));
}

export async function updateInstruction(id: number, changes: Partial<Instruction>): Promise<void> {
  await transaction((tx) => tx.update(instructions).set(changes).where(eq(instructions.id, id)));
}

export const insertEvent = preparedWrite((tx, event: Omit<OrderEvent, 'id'>) =>
  tx.insert(orderEvents).values(event),
);

export async function listEvents(orderId: string): Promise<OrderEvent[]> {
  return db()
    .select()
    .from(orderEvents)
    .where(eq(orderEvents.orderId, orderId))
    .orderBy(asc(orderEvents.id));
}

/** Takes an order's events of one kind off the dashboard. */
export async function markEventsHandled(orderId: string, kind: OrderEvent['kind']): Promise<void> {
  const isOfKind = and(eq(orderEvents.orderId, orderId), eq(orderEvents.kind, kind));
  await transaction((tx) => tx.update(orderEvents).set({ needsAttention: false }).where(isOfKind));
}
