import { and, asc, desc, eq, inArray, isNotNull, lte, type SQL } from 'drizzle-orm';
import { db, transaction } from './connection';
import { only } from './rows';
import { instructions, orderEvents, orders } from './schema/orders';

export type Order = typeof orders.$inferSelect;
export type NewOrder = typeof orders.$inferInsert;
export type Instruction = typeof instructions.$inferSelect;
export type NewInstruction = typeof instructions.$inferInsert;
export type OrderEvent = typeof orderEvents.$inferSelect;

/** False if the order is there already, or its cart is paying for another. */
export async function insertOrder(order: NewOrder): Promise<boolean> {
  const rows = await transaction((tx) =>
    tx.insert(orders).values(order).onConflictDoNothing().returning({ id: orders.id }),
  );
  return rows.length > 0;
}

async function findOne(condition: SQL): Promise<Order | undefined> {
  const rows = await db().select().from(orders).where(condition);
  return rows[0];
}

export function findOrder(id: string) {
  return findOne(eq(orders.id, id));
}

export function findOrderByNumber(number: string) {
  return findOne(eq(orders.number, number));
}

export function findUnsettledOrderOfCart(cartId: string) {
  return findOne(eq(orders.payingCartId, cartId));
}

/** Reads the order, and keeps other writers off it until the transaction ends. */
export async function lockOrder(id: string): Promise<Order> {
  return only(
    await transaction((tx) =>
      tx.update(orders).set({ flow: orders.flow }).where(eq(orders.id, id)).returning(),
    ),
  );
}

export async function updateOrder(id: string, changes: Partial<Order>): Promise<void> {
  await transaction((tx) => tx.update(orders).set(changes).where(eq(orders.id, id)));
}

/** Oldest first. */
export async function listOrdersOfPermission(permissionId: string): Promise<Order[]> {
  return db()
    .select()
    .from(orders)
    .where(eq(orders.permissionId, permissionId))
    .orderBy(asc(orders.placedAt));
}

/** The orders that news of a permission can concern: its newest, and any that are unsettled. */
export async function listOrderIdsOfPermission(permissionId: string): Promise<string[]> {
  const rows = await db()
    .select({ id: orders.id, checkAt: orders.checkAt })
    .from(orders)
    .where(eq(orders.permissionId, permissionId))
    .orderBy(desc(orders.placedAt));
  return rows.filter(({ checkAt }, index) => index === 0 || checkAt).map(({ id }) => id);
}

export async function listOrderIdsToCheck(dueBy: Date, limit = 100_000): Promise<string[]> {
  const rows = await db()
    .select({ id: orders.id })
    .from(orders)
    .where(and(isNotNull(orders.checkAt), lte(orders.checkAt, dueBy)))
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

export async function listInstructions(orderId: string): Promise<Instruction[]> {
  return db()
    .select()
    .from(instructions)
    .where(eq(instructions.orderId, orderId))
    .orderBy(asc(instructions.id));
}

export async function insertInstruction(instruction: NewInstruction): Promise<Instruction> {
  return only(await transaction((tx) => tx.insert(instructions).values(instruction).returning()));
}

export async function setInstructionState(id: number, state: Instruction['state']): Promise<void> {
  await transaction((tx) => tx.update(instructions).set({ state }).where(eq(instructions.id, id)));
}

export async function insertEvents(events: Omit<OrderEvent, 'id'>[]): Promise<void> {
  if (events.length > 0) await transaction((tx) => tx.insert(orderEvents).values(events));
}

export async function listEvents(orderId: string): Promise<OrderEvent[]> {
  return db()
    .select()
    .from(orderEvents)
    .where(eq(orderEvents.orderId, orderId))
    .orderBy(asc(orderEvents.id));
}
