import { and, asc, count, desc, eq, gt, isNull, lt, lte, ne, or, sql } from 'drizzle-orm';
import { db, transaction } from './connection';
import { only } from './rows';
import { holds, promotions } from './schema/promotions';

export type Promotion = typeof promotions.$inferSelect;
export type PromotionTerms = Omit<Promotion, 'code' | 'uses' | 'createdAt'>;
export type Hold = typeof holds.$inferSelect;
export type Holder = Pick<Hold, 'cartId' | 'customerId'>;

export async function findPromotion(code: string): Promise<Promotion | undefined> {
  const rows = await db().select().from(promotions).where(eq(promotions.code, code));
  return rows[0];
}

/** Reads the promotion, and keeps other carts off it until the transaction ends. */
export async function lockPromotion(code: string): Promise<Promotion | undefined> {
  const rows = await transaction((tx) =>
    tx
      .update(promotions)
      .set({ uses: promotions.uses })
      .where(eq(promotions.code, code))
      .returning(),
  );
  return rows[0];
}

export async function listPromotions(): Promise<Promotion[]> {
  return db().select().from(promotions).orderBy(desc(promotions.createdAt), asc(promotions.code));
}

/** False if the code is taken. */
export async function insertPromotion(promotion: Omit<Promotion, 'uses'>): Promise<boolean> {
  const rows = await transaction((tx) =>
    tx.insert(promotions).values(promotion).onConflictDoNothing().returning(),
  );
  return rows.length > 0;
}

export async function updatePromotion(code: string, terms: Partial<PromotionTerms>): Promise<void> {
  await transaction((tx) => tx.update(promotions).set(terms).where(eq(promotions.code, code)));
}

/** Counts one use of the code, if it has one left. */
export async function takeUse(code: string): Promise<boolean> {
  const hasUseLeft = or(isNull(promotions.useLimit), lt(promotions.uses, promotions.useLimit));
  const rows = await transaction((tx) =>
    tx
      .update(promotions)
      .set({ uses: sql`${promotions.uses} + 1` })
      .where(and(eq(promotions.code, code), hasUseLeft))
      .returning({ code: promotions.code }),
  );
  return rows.length > 0;
}

export async function returnUse(code: string): Promise<void> {
  await transaction((tx) =>
    tx
      .update(promotions)
      .set({ uses: sql`${promotions.uses} - 1` })
      .where(eq(promotions.code, code)),
  );
}

/** A buyer's holds are their cart's, and any that they have left behind in another browser. */
function heldBy({ cartId, customerId }: Holder) {
  return or(eq(holds.cartId, cartId), customerId ? eq(holds.customerId, customerId) : undefined);
}

export async function findHold(holder: Holder, at: Date): Promise<Hold | undefined> {
  const rows = await db()
    .select()
    .from(holds)
    .where(and(heldBy(holder), gt(holds.expiresAt, at)));
  return rows[0];
}

export async function countHoldsOfOthers(code: string, holder: Holder, at: Date): Promise<number> {
  const { cartId, customerId } = holder;
  const isOthers = and(
    ne(holds.cartId, cartId),
    customerId ? or(isNull(holds.customerId), ne(holds.customerId, customerId)) : undefined,
  );
  const rows = await db()
    .select({ total: count() })
    .from(holds)
    .where(and(eq(holds.code, code), gt(holds.expiresAt, at), isOthers));
  return only(rows).total;
}

/** A buyer has one hold, so this one replaces any other. */
export async function saveHold(hold: Hold): Promise<void> {
  await transaction(async (tx) => {
    await tx.delete(holds).where(heldBy(hold));
    await tx.insert(holds).values(hold).onConflictDoUpdate({ target: holds.cartId, set: hold });
  });
}

export async function deleteHold(cartId: string): Promise<void> {
  await transaction((tx) => tx.delete(holds).where(eq(holds.cartId, cartId)));
}

export async function deleteHoldsExpiredBy(at: Date): Promise<void> {
  await transaction((tx) => tx.delete(holds).where(lte(holds.expiresAt, at)));
}
