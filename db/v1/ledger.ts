import { asc, eq } from 'drizzle-orm';
import { db, transaction } from '../connection';
import type { Permission } from '../ledger';
import { toOrder } from '../order-rows';
import type { Order } from '../orders';
import { orders } from '../schema/orders';
import { charges, permissions } from '../schema/payments';

// For the move to Checkout v2.

export async function listV1Permissions(): Promise<Permission[]> {
  return db().select().from(permissions).where(eq(permissions.protocol, 'v1'));
}

/** Oldest first. */
export async function listOrdersOfPermission(permissionId: string): Promise<Order[]> {
  const rows = await db()
    .select()
    .from(orders)
    .where(eq(orders.permissionId, permissionId))
    .orderBy(asc(orders.placedAt));
  return rows.map(toOrder);
}

export async function renameCharge(id: number, amazonId: string): Promise<void> {
  await transaction((tx) => tx.update(charges).set({ amazonId }).where(eq(charges.id, id)));
}
