import { eq, like } from 'drizzle-orm';
import { expect } from 'vitest';
import { db } from '@/db/connection';
import { findOrderByNumber, listEvents } from '@/db/orders';
import { variants } from '@/db/schema/catalog';
import { jobs } from '@/db/schema/work';
import { addToCart } from '@/lib/cart/cart';
import { placeRedirectOrder, quoteRedirect, signCheckoutButton } from '@/lib/checkout/v2/redirect';
import { placeWidgetsOrder, quoteWidgets } from '@/lib/checkout/v1/widgets';
import { randomId } from '@/lib/ids';
import { fromDecimal } from '@/lib/money';
import { awaitOutcome } from '@/lib/orders/advance';
import { changeOrder, type Edit } from '@/lib/orders/change';
import { fileOf, type OrderFile } from '@/lib/orders/order-file';
import { buyerReturned } from '@/lib/orders/place';
import { totalsOf } from '@/lib/payments/payment';
import type { Failure } from '@/lib/result';
import { reconcileNow } from '@/lib/worker';
import type { Choice } from '@/scripts/clients/sandbox-control';
import type { Sandbox } from '@/scripts/stack/servers';

export type Goods = Record<string, number>;

/** The value of a result that a test expects to be a success. */
export function succeeded<Result extends { ok: true }>(result: Result | Failure): Result {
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

/** A buyer at the review step of the widgets checkout. */
export async function reviewWidgets(sandbox: Sandbox, goods: Goods, choice: Choice = {}) {
  const buyer = await buyerWith(goods);
  const { id, accessToken } = await sandbox.control.createOrderReference(choice);
  const { quote } = succeeded(await quoteWidgets(buyer, { orderReferenceId: id, accessToken }, {}));
  return { buyer, id, quote, place: () => placeWidgetsOrder(buyer, quote.quoteId, false) };
}

export async function orderByWidgets(sandbox: Sandbox, goods: Goods, choice: Choice = {}) {
  const { place } = await reviewWidgets(sandbox, goods, choice);
  return succeeded(await place()).file;
}

/** A buyer at the review step of the redirect checkout. */
export async function reviewRedirect(sandbox: Sandbox, goods: Goods, choice: Choice = {}) {
  const buyer = await buyerWith(goods);
  const { button } = succeeded(await signCheckoutButton(buyer.cartId));
  const { id } = await sandbox.control.createCheckoutSession(button, choice);
  const { quote } = succeeded(await quoteRedirect(buyer, id, {}));
  return { buyer, id, quote, place: () => placeRedirectOrder(buyer, quote.quoteId) };
}

export async function orderByRedirect(sandbox: Sandbox, goods: Goods, choice: Choice = {}) {
  const { id, place } = await reviewRedirect(sandbox, goods, choice);
  const { file } = succeeded(await place());
  await sandbox.control.approveCheckoutSession(id);
  return buyerReturned(file.order, 'success');
}

/** Carries out one of the merchant's actions, as the admin API does. */
export async function act({ order }: OrderFile, edit: Edit) {
  const changed = await changeOrder(order.id, edit);
  return changed.ok
    ? { ok: true as const, file: await awaitOutcome(changed, 'background') }
    : changed;
}

export async function reload({ order }: Pick<OrderFile, 'order'>) {
  return fileOf((await findOrderByNumber(order.number))!);
}

/** Lets time pass at Amazon, and then has the shop catch up, with no notification to help it. */
export async function after(sandbox: Sandbox, seconds: number, file: OrderFile) {
  await sandbox.control.advanceClock(seconds);
  await reconcileNow();
  return reload(file);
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

/** Checks the shop's books for an order against Amazon's, and gives them. */
export async function agreedBooks(sandbox: Sandbox, known: OrderFile) {
  const { order, payment } = await reload(known);
  const { authorized, captured, refunded } = totalsOf(payment);
  const entry = (await sandbox.control.ledger()).find((row) => row.sellerOrderId === order.number);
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
export async function mailsOf({ order }: OrderFile) {
  const rows = await db()
    .select()
    .from(jobs)
    .where(like(jobs.key, `order-mail:${order.id}:%`))
    .orderBy(jobs.id);
  return rows.map(({ payload }) => (payload as { mail: string }).mail);
}

export async function timelineOf({ order }: OrderFile) {
  return (await listEvents(order.id)).map(({ kind }) => kind);
}
