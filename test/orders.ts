import { eq, like } from 'drizzle-orm';
import { expect } from 'vitest';
import { db } from '@/db/connection';
import { findOrderByNumber, listEvents } from '@/db/orders';
import { variants } from '@/db/schema/catalog';
import type { Choices } from '@/db/schema/shapes/bill';
import { jobs } from '@/db/schema/work';
import { addToCart } from '@/lib/cart/cart';
import type { Buyer } from '@/lib/checkout/place';
import type { QuoteJson } from '@/lib/checkout/quote';
import { randomId } from '@/lib/ids';
import { fromDecimal } from '@/lib/money';
import { awaitOutcome } from '@/lib/orders/advance';
import { changeOrder, type Edit } from '@/lib/orders/change';
import { recordOf, type OrderRecord } from '@/lib/orders/order-record';
import { totalsOf } from '@/lib/payments/payment';
import type { Failure, Result } from '@/lib/result';
import { reconcileNow } from '@/lib/worker';
import type { Choice } from '@/scripts/clients/sandbox-control';
import type { Sandbox } from '@/scripts/stack/servers';

export type Goods = Record<string, number>;

/** Goods for a new buyer or a buyer with a cart, what they pick at Amazon, and what in the shop. */
export type Visit = [sandbox: Sandbox, cart: Goods | Buyer, choice?: Choice, choices?: Choices];

/** A buyer at the review step. `id` is what Amazon knows their checkout by. */
export interface Review {
  buyer: Buyer;
  id: string;
  quote: QuoteJson;
  /** Asks for the price of other choices, naming an earlier quote. */
  requote(quoteId: string, choices?: Choices): Promise<Result<{ quote: QuoteJson }>>;
  place(): Promise<Result<{ record: OrderRecord }>>;
}

/** The value of a result that a test expects to be a success. */
export function succeeded<Value extends { ok: true }>(result: Value | Failure): Value {
  if (!result.ok) throw new Error(`${result.code}: ${result.message}`);
  return result;
}

export async function buyerWith(goods: Goods) {
  const cartId = randomId();
  for (const [sku, quantity] of Object.entries(goods)) {
    succeeded(await addToCart(cartId, sku, quantity));
  }
  return { cartId, customerId: null };
}

export async function buyerOf(cart: Goods | Buyer) {
  return 'cartId' in cart ? (cart as Buyer) : buyerWith(cart);
}

/** Carries out one of the merchant's actions, as the admin API does. */
export async function act({ order }: OrderRecord, edit: Edit) {
  const changed = await changeOrder(order.id, edit);
  return changed.ok
    ? { ok: true as const, record: await awaitOutcome(changed, 'background') }
    : changed;
}

export async function reload({ order }: Pick<OrderRecord, 'order'>) {
  return recordOf((await findOrderByNumber(order.number))!);
}

/** Lets time pass at Amazon, and then has the shop catch up, with no notification to help it. */
export async function after(sandbox: Sandbox, seconds: number, record: OrderRecord) {
  await sandbox.control.advanceClock(seconds);
  await reconcileNow();
  return reload(record);
}

/** Decides what Amazon answers to the next Authorize, Capture or Refund on a permission. */
export async function simulate(
  sandbox: Sandbox,
  permissionId: string | null,
  simulation: { operation: string; outcome: string; pending?: boolean },
) {
  await sandbox.control.call(
    'POST',
    `/_control/permissions/${permissionId}/simulations`,
    simulation,
  );
}

/** Amazon's own account of an order. A gateway gives Amazon its own id in place of the number. */
export async function ledgerRowsOf(
  sandbox: Sandbox,
  record: Pick<OrderRecord, 'order' | 'payment'>,
) {
  const names = [record.order.number, record.payment.permission.sessionId];
  const rows = await sandbox.control.ledger();
  return rows.filter(({ sellerOrderId }) => sellerOrderId && names.includes(sellerOrderId));
}

/** Checks the shop's books for an order against Amazon's, and gives them. */
export async function agreedBooks(sandbox: Sandbox, known: OrderRecord) {
  const { order, payment } = await reload(known);
  const { authorized, captured, refunded } = totalsOf(payment);
  const entry = (await ledgerRowsOf(sandbox, { order, payment })).at(0);
  const amount = (text = '0') => fromDecimal(text, order.bill.currency);
  expect({ captured, refunded }).toEqual({
    captured: amount(entry?.captured),
    refunded: amount(entry?.refunded),
  });
  return { authorized, captured, refunded, authorizedAtAmazon: amount(entry?.authorized) };
}

export async function stockOf(sku: string) {
  const [variant] = await db().select().from(variants).where(eq(variants.sku, sku));
  return variant!.stock;
}

/** The kinds of mail that have been queued for an order, oldest first. */
export async function mailsOf({ order }: OrderRecord) {
  const rows = await db()
    .select()
    .from(jobs)
    .where(like(jobs.key, `order-mail:${order.id}:%`))
    .orderBy(jobs.id);
  return rows.map(({ payload }) => (payload as { mail: string }).mail);
}

export async function timelineOf({ order }: OrderRecord) {
  return (await listEvents(order.id)).map(({ kind }) => kind);
}
