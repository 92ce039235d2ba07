import { findOrderByNumber } from '@/db/orders';
import { addToCart } from '@/lib/cart/cart';
import { placeWidgetsOrder, quoteWidgets } from '@/lib/checkout/widgets';
import { randomId } from '@/lib/ids';
import { awaitOutcome } from '@/lib/orders/advance';
import { changeOrder, type Edit } from '@/lib/orders/change';
import { fileOf, type OrderFile } from '@/lib/orders/order-file';
import type { Failure } from '@/lib/result';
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
  const { quote } = succeeded(
    await quoteWidgets(buyer.cartId, { orderReferenceId: id, accessToken }, {}),
  );
  return { buyer, id, quote, place: () => placeWidgetsOrder(buyer, quote.quoteId, false) };
}

export async function orderByWidgets(sandbox: Sandbox, goods: Goods, choice: Choice = {}) {
  const { place } = await reviewWidgets(sandbox, goods, choice);
  return succeeded(await place()).file;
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
