import { and, asc, eq, gte, lt, sql, type Column, type SQL } from 'drizzle-orm';
import { ways } from '@/lib/payments/ways';
import { settings } from '@/lib/settings';
import { transaction } from './connection';
import { preparedRead, preparedWrite } from './prepared';
import { only } from './rows';
import { charges, disputes, permissions, refunds } from './schema/payments';

export type Permission = typeof permissions.$inferSelect;
/** Which of Amazon's services a payment is with. */
export type Venue = Pick<Permission, 'environment' | 'region'> & { protocol?: string };
export type Charge = typeof charges.$inferSelect;
export type Refund = typeof refunds.$inferSelect;
export type Dispute = typeof disputes.$inferSelect;
export type NewDispute = typeof disputes.$inferInsert;

export const insertPermission = preparedWrite((tx, permission: typeof permissions.$inferInsert) =>
  tx.insert(permissions).values(permission).onConflictDoNothing(),
);

const permissionById = preparedRead((database, { id }: { id: string }) =>
  database.select().from(permissions).where(eq(permissions.id, id)),
);

export async function getPermission(id: string): Promise<Permission> {
  return only(await permissionById({ id }));
}

const permissionByAmazonId = preparedRead((database, { amazonId }: { amazonId: string }) =>
  database.select().from(permissions).where(eq(permissions.amazonId, amazonId)),
);

export async function findPermission(amazonId: string): Promise<Permission | undefined> {
  return (await permissionByAmazonId({ amazonId }))[0];
}

/** `isReachable` for queries. */
export function inReach(permissionId: Column): SQL {
  return inVenue(
    permissionId,
    settings(),
    ways.map(({ id }) => id),
  );
}

/** The permission with this id is of the region and environment, and of one of any `protocols`. */
export function inVenue(
  permissionId: Column,
  venue: Venue = settings(),
  protocols?: string[],
): SQL {
  const { environment, region } = venue;
  const ofWays = protocols ? sql`and own.protocol in ${protocols}` : sql``;
  return sql`exists (select 1 from ${permissions} as own where own.id = ${permissionId}
    and own.environment = ${environment} and own.region = ${region} ${ofWays})`;
}

/** Reads the permission, and keeps other writers off it until the transaction ends. */
export function lockPermission(id: string): Promise<Permission> {
  return updatePermission(id, { id });
}

const changePermission = preparedWrite(
  (tx, { which, ...changes }: Partial<Permission> & { which: string }) =>
    tx.update(permissions).set(changes).where(eq(permissions.id, which)).returning(),
);

export async function updatePermission(
  id: string,
  changes: Partial<Permission>,
): Promise<Permission> {
  return only(await changePermission({ ...changes, which: id }));
}

const chargesOfPayment = preparedRead((database, { paymentId }: { paymentId: string }) =>
  database.select().from(charges).where(eq(charges.paymentId, paymentId)).orderBy(asc(charges.id)),
);

export function listCharges(paymentId: string): Promise<Charge[]> {
  return chargesOfPayment({ paymentId });
}

/** The ids of a charge, its capture and its refunds all begin with the id of one Amazon order. */
export function idStem(objectId: string): string {
  return objectId.split('-').slice(0, 3).join('-');
}

const chargeBetween = preparedRead((database, { from, below }: { from: string; below: string }) =>
  database
    .select({ paymentId: charges.paymentId })
    .from(charges)
    .where(and(gte(charges.amazonId, from), lt(charges.amazonId, below)))
    .limit(1),
);

export async function findPaymentIdByObject(objectId: string): Promise<string | undefined> {
  const stem = idStem(objectId);
  const [charge] = await chargeBetween({ from: `${stem}-A`, below: `${stem}-D` });
  return charge?.paymentId;
}

const upsertCharge = preparedWrite((tx, charge: Omit<Charge, 'id'>) =>
  tx
    .insert(charges)
    .values(charge)
    .onConflictDoUpdate({ target: charges.amazonId, set: charge })
    .returning(),
);

export async function saveCharge(charge: Omit<Charge, 'id'>): Promise<Charge> {
  return only(await upsertCharge(charge));
}

export async function markAsked({ id, ...charge }: Charge, askedAt: Date): Promise<Charge> {
  return { ...(await saveCharge({ ...charge, askedAt })), id };
}

const refundsOfPayment = preparedRead((database, { paymentId }: { paymentId: string }) =>
  database.select().from(refunds).where(eq(refunds.paymentId, paymentId)).orderBy(asc(refunds.id)),
);

export function listRefunds(paymentId: string): Promise<Refund[]> {
  return refundsOfPayment({ paymentId });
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

const disputesOfPayment = preparedRead((database, { paymentId }: { paymentId: string }) =>
  database
    .select()
    .from(disputes)
    .where(eq(disputes.paymentId, paymentId))
    .orderBy(asc(disputes.id)),
);

export function listDisputes(paymentId: string): Promise<Dispute[]> {
  return disputesOfPayment({ paymentId });
}

/** Gives nothing if another payment has it. */
export async function insertDispute(dispute: NewDispute): Promise<Dispute | undefined> {
  const rows = await transaction((tx) =>
    tx.insert(disputes).values(dispute).onConflictDoNothing().returning(),
  );
  return rows[0];
}

export async function updateDispute(id: number, changes: Partial<Dispute>): Promise<Dispute> {
  return only(
    await transaction((tx) =>
      tx.update(disputes).set(changes).where(eq(disputes.id, id)).returning(),
    ),
  );
}
