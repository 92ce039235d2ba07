import { claimCheckout, insertQuote, type Checkout, type Quote } from '@/db/checkouts';
import { findOrder, findUnsettledOrderOfCart } from '@/db/orders';
import type { Address } from '@/lib/amazon-pay/address';
import { getCart, type CartLine } from '@/lib/cart/cart';
import { now } from '@/lib/clock';
import { randomId } from '@/lib/ids';
import { newOrderNumber, outOfStock } from '@/lib/orders/place';
import { billJson, deliveryJson, type Bill, type Choices, type Delivery } from '@/lib/pricing/bill';
import { priceLines } from '@/lib/pricing/price';
import type { Result } from '@/lib/result';
import { problem } from './problems';

export type QuoteJson = ReturnType<typeof quoteJson>;

/** Ties an Amazon id to the first cart that presents it. To any other cart it does not exist. */
export async function claim(
  amazonId: string,
  cartId: string,
): Promise<Result<{ checkout: Checkout }>> {
  const checkout = await claimCheckout({
    amazonId,
    cartId,
    orderId: randomId(20),
    orderNumber: newOrderNumber(),
    createdAt: now(),
  });
  return checkout.cartId === cartId ? { ok: true, checkout } : problem('not-yours');
}

/** Prices the cart for the address that Amazon holds, and freezes the result. */
export async function createQuote(
  checkout: Checkout,
  flow: string,
  address: Address | null,
  choices: Choices,
): Promise<Result<{ quote: QuoteJson }>> {
  const { lines } = await getCart(checkout.cartId);
  if (lines.length === 0) return problem('empty-cart');
  const short = await findShortLine(checkout.cartId, lines);
  if (short) return outOfStock(short);

  const priced = priceLines(lines, address, choices);
  if (!priced.ok) return priced;

  const { amazonId } = checkout;
  const quote: Quote = {
    id: randomId(),
    amazonId,
    flow,
    choices,
    bill: priced.bill,
    createdAt: now(),
  };
  await insertQuote(quote);
  return { ok: true, quote: quoteJson(quote.id, quote.bill, priced.deliveryOptions) };
}

/** What the cart's own unfinished order holds counts as stock: placing a new one gives it back. */
async function findShortLine(cartId: string, lines: CartLine[]): Promise<CartLine | undefined> {
  const held = (await findUnsettledOrderOfCart(cartId))?.bill.lines ?? [];
  const heldOf = (sku: string) => held.find((line) => line.sku === sku)?.quantity ?? 0;
  return lines.find(({ sku, quantity, stock }) => quantity > stock + heldOf(sku));
}

/** Once a checkout has an order, that order's quote is the only one. */
export async function quoteOfOrder({
  orderId,
}: Checkout): Promise<Result<{ quote: QuoteJson }> | null> {
  const order = await findOrder(orderId);
  if (!order?.quoteId) return null;
  if (order.status === 'abandoned') return problem('start-again');
  const { delivery } = order.bill;
  return { ok: true, quote: quoteJson(order.quoteId, order.bill, delivery ? [delivery] : []) };
}

/** Whether the cart, priced now, still comes to the very bill that the buyer saw. */
export async function isCurrent({ bill, choices }: Quote, cartId: string): Promise<boolean> {
  const priced = priceLines((await getCart(cartId)).lines, bill.address, choices);
  return priced.ok && JSON.stringify(priced.bill) === JSON.stringify(bill);
}

function quoteJson(quoteId: string, bill: Bill, deliveryOptions: Delivery[]) {
  return {
    quoteId,
    ...billJson(bill),
    shippingAddress: bill.address,
    deliveryOptions: deliveryOptions.map((option) => deliveryJson(option, bill.currency)),
  };
}
