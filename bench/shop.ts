import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Variables } from '../scripts/stack/environment';
import { startTemporaryStack, type Stack } from '../scripts/stack/temporary';

export const SKU = 'MUG-EVERYDAY';

/** A shop that captures at once and never runs out, with a connection to its database. */
export async function withShop<T>(
  work: (stack: Stack, database: Sqlite.Database) => Promise<T>,
  variables: Variables = {},
): Promise<T> {
  const stack = await startTemporaryStack({ AMAZON_PAY_CAPTURE: 'immediate', ...variables });
  const database = new Sqlite(join(stack.env.DATA_DIR, 'shop.db'));
  try {
    database.prepare('update variants set stock = 1000000 where sku = ?').run(SKU);
    return await work(stack, database);
  } finally {
    database.close();
    await stack.stop();
  }
}

/** A new guest fills a cart and pays. Gives the order's number. */
export async function checkOut({ newShopper, control }: Stack, flow?: string): Promise<string> {
  const shopper = newShopper();
  await shopper.addToCart(SKU);
  return shopper.pay(control, {}, flow);
}

/** Resolves once every notification has been delivered, and every job that it caused has run. */
export async function settle({ control, merchant }: Stack): Promise<void> {
  // Delivered first, so that all of their jobs are there before the clock moves.
  await control.advanceClock(0);
  // The job of a notification that came too early to match an order waits for ten minutes.
  await control.advanceClock(600);
  await merchant.reconcile();
}
