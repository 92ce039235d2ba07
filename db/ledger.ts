import { and, asc, eq, gte, lt } from 'drizzle-orm';
import { db, transaction } from './connection';
import { only } from './rows';
import { charges, permissions, refunds } from './schema/payments';

export type Permission = typeof permissions.$inferSelect;
export type Charge = typeof charges.$inferSelect;
export type Refund = typeof refunds.$inferSelect;

export async function insertPermission(permission: typeof permissions.$inferInsert): Promise<void> {
  await transaction((tx) => tx.insert(permissions).values(permission).onConflictDoNothing());
}

export async function getPermission(id: string): Promise<Permission> {
  return only(await db().select().from(permissions).where(eq(permissions.id, id)));
}

export async function findPermission(amazonId: string): Promise<Permission | undefined> {
  const rows = await db().select().from(permissions).where(eq(permissions.amazonId, amazonId));
  return rows[0];
}

export async function listV1Permissions(): Promise<Permission[]> {
  return db().select().from(permissions).where(eq(permissions.protocol, 'v1'));
}

/** Reads the permission, and keeps other writers off it until the transaction ends. */
export async function lockPermission(id: string): Promise<Permission> {
  return updatePermission(id, { id });
}

export async function updatePermission(
  id: string,
  changes: Partial<Permission>,
): Promise<Permission> {
  return only(
    await transaction((tx) =>
      tx.update(permissions).set(changes).where(eq(permissions.id, id)).returning(),
    ),
  );
}

export async function listCharges(paymentId: string): Promise<Charge[]> {
  return db()
    .select()
    .from(charges)
    .where(eq(charges.paymentId, paymentId))
    .orderBy(asc(charges.id));
}

/** The ids of a charge, its capture and its refunds all begin with the id of one Amazon order. */
export async function findPaymentIdByObject(objectId: string): Promise<string | undefined> {
  const stem = objectId.split('-').slice(0, 3).join('-');
  const [charge] = await db()
    .select({ paymentId: charges.paymentId })
    .from(charges)
    .where(and(gte(charges.amazonId, `${stem}-A`), lt(charges.amazonId, `${stem}-D`)))
    .limit(1);
  return charge?.paymentId;
}

export async function saveCharge(charge: Omit<Charge, 'id'>): Promise<Charge> {
  return only(
    await transaction((tx) =>
      tx
        .insert(charges)
        .values(charge)
        .onConflictDoUpdate({ target: charges.amazonId, set: charge })
        .returning(),
    ),
  );
}

export async function renameCharge(id: number, amazonId: string): Promise<void> {
  await transaction((tx) => tx.update(charges).set({ amazonId }).where(eq(charges.id, id)));
}

export async function listRefunds(paymentId: string): Promise<Refund[]> {
  return db()
    .select()
    .from(refunds)
    .where(eq(refunds.paymentId, paymentId))
    .orderBy(asc(refunds.id));
}

export async function saveRefund(refund: Omit<Refund, 'id'>): Promise<Refund> {
  return only(
    await transaction((tx) =>
      tx
        .insert(refunds)
        .values(refund)
        .onConflictDoUpdate({ target: refunds.amazonId, set: refund })
        .returning(),
    ),
  );
}
