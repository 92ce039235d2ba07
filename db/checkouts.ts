import { and, desc, eq, notExists } from 'drizzle-orm';
import { db, transaction } from './connection';
import { preparedRead, preparedWrite } from './prepared';
import { lookupText, only } from './rows';
import { checkouts, quotes } from './schema/orders';

export type Checkout = typeof checkouts.$inferSelect;
export type Quote = typeof quotes.$inferSelect;

const addCheckout = preparedWrite((tx, checkout: typeof checkouts.$inferInsert) =>
  tx
    .insert(checkouts)
    .values(checkout)
    .onConflictDoNothing({ target: checkouts.amazonId })
    .returning(),
);

/** Saves the checkout unless its Amazon id has one, and gives whichever stands. */
export async function claimCheckout(checkout: typeof checkouts.$inferInsert): Promise<Checkout> {
  const [claimed] = await addCheckout(checkout);
  return claimed ?? only(await selectCheckout(checkout.amazonId));
}

export async function findCheckout(amazonId: string): Promise<Checkout | undefined> {
  return (await selectCheckout(amazonId))[0];
}

function selectCheckout(amazonId: string) {
  return db().select().from(checkouts).where(eq(checkouts.amazonId, amazonId));
}

/** Gives the checkout another Amazon id, unless that is taken, and returns it as it then stands. */
export async function renameCheckout(checkout: Checkout, amazonId: string): Promise<Checkout> {
  return transaction(async (tx) => {
    const other = tx.select().from(checkouts).where(eq(checkouts.amazonId, amazonId));
    await tx
      .update(checkouts)
      .set({ amazonId })
      .where(and(eq(checkouts.amazonId, checkout.amazonId), notExists(other)));
    return only(await tx.select().from(checkouts).where(eq(checkouts.orderId, checkout.orderId)));
  });
}

export async function giveCheckout(amazonId: string, customerId: string): Promise<void> {
  await transaction((tx) =>
    tx.update(checkouts).set({ customerId }).where(eq(checkouts.amazonId, amazonId)),
  );
}

export async function identifyBuyer(amazonId: string, amazonUserId: string | null): Promise<void> {
  await transaction((tx) =>
    tx.update(checkouts).set({ amazonUserId }).where(eq(checkouts.amazonId, amazonId)),
  );
}

export const insertQuote = preparedWrite((tx, quote: Quote) => tx.insert(quotes).values(quote));

const quoteById = preparedRead((database, { id }: { id: string }) =>
  database
    .select({ quote: quotes, checkout: checkouts })
    .from(quotes)
    .innerJoin(checkouts, eq(checkouts.amazonId, quotes.amazonId))
    .where(eq(quotes.id, id)),
);

export async function findQuote(
  id: string,
): Promise<{ quote: Quote; checkout: Checkout } | undefined> {
  return (await quoteById({ id: lookupText(id) }))[0];
}

export async function findLatestQuote(amazonId: string): ReturnType<typeof findQuote> {
  const rows = await db()
    .select({ quote: quotes, checkout: checkouts })
    .from(quotes)
    .innerJoin(checkouts, eq(checkouts.amazonId, quotes.amazonId))
    .where(eq(checkouts.amazonId, amazonId))
    .orderBy(desc(quotes.createdAt))
    .limit(1);
  return rows[0];
}
