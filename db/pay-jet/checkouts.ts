import { and, eq, sql } from 'drizzle-orm';
import { transaction } from '../connection';
import { checkouts } from '../schema/orders';

/** Of two requests that both opened a payment, the first one's stands. Gives that. */
export async function keepPayId(amazonId: string, payId: string): Promise<string> {
  const [row] = await transaction((tx) =>
    tx
      .update(checkouts)
      .set({ sessionId: sql`coalesce(${checkouts.sessionId}, ${payId})` })
      .where(eq(checkouts.amazonId, amazonId))
      .returning(),
  );
  return row?.sessionId ?? payId;
}

export async function forgetPayId(amazonId: string, payId: string): Promise<void> {
  const isIt = and(eq(checkouts.amazonId, amazonId), eq(checkouts.sessionId, payId));
  await transaction((tx) => tx.update(checkouts).set({ sessionId: null }).where(isIt));
}
