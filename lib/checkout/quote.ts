import {
  claimCheckout,
  findQuote,
  giveCheckout,
  insertQuote,
  type Checkout,
  type Quote,
} from '@/db/checkouts';
import { transaction } from '@/db/connection';
import { findOrder } from '@/db/orders';
import type { Choices } from '@/db/schema/shapes/bill';
import { isReachable } from '@/lib/amazon';
import type { Address } from '@/lib/amazon-pay/address';
import { getCart } from '@/lib/cart/cart';
import { isShort } from '@/lib/cart/lines';
import { now } from '@/lib/clock';
import { randomId } from '@/lib/ids';
import { rightTo } from '@/lib/orders/access';
import { newOrderNumber, outOfStock } from '@/lib/orders/place';
import { billJson, deliveryJson, isSameBill } from '@/lib/pricing/bill';
import type { Priced } from '@/lib/pricing/price';
import { findBenefits } from '@/lib/promotions/benefits';
import { priceAndHold, type Applicant } from '@/lib/promotions/holds';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { findPlanOffer, priceBasket } from '@/lib/subscriptions/plans';
import { notePrice } from '@/lib/wire-log/notes';
import { withinLargestCharge } from './limits';
import { faultInFields } from './own-fields';
import { problem } from './problems';
import { settleChoices } from './tax-choices';

export type QuoteJson = ReturnType<typeof quoteJson>;

/** Ties an Amazon id to the first cart that presents it. To any other visitor it does not exist. */
export async function claim(
  amazonId: string,
  buyer: Applicant,
): Promise<Result<{ checkout: Checkout }>> {
  const { cartId, customerId } = buyer;
  const { environment, region } = settings();
  const checkout = await claimCheckout({
    amazonId,
    cartId,
    customerId,
    orderId: randomId(20),
    orderNumber: newOrderNumber(),
    venue: { environment, region },
    createdAt: now(),
  });
  if (!(await rightTo(checkout, buyer))) return problem('not-yours');
  if (checkout.venue && !isReachable(checkout.venue)) return problem('start-again');
  if (customerId && !checkout.customerId) await giveCheckout(amazonId, customerId);
  return { ok: true, checkout };
}

/** Prices the cart for the address that Amazon holds, and freezes the result. */
export async function createQuote(
  buyer: Applicant,
  checkout: Checkout,
  flow: string,
  address: Address | null,
  wanted: Choices,
): Promise<Result<{ quote: QuoteJson }>> {
  const { lines } = await getCart(checkout.cartId);
  if (lines.length === 0) return problem('empty-cart');
  const short = lines.find(isShort);
  if (short) return outOfStock(short);

  const basket = await findPlanOffer(lines);
  if (!basket.ok) return basket;

  const choices = settleChoices(wanted, lines, address);
  const priced = await priceAndHold(buyer, choices, (benefits) =>
    withinLargestCharge(priceBasket(basket, address, choices, benefits)),
  );
  if (!priced.ok) return priced;

  // The buyer sees the price meanwhile, but without an id it cannot be ordered.
  const fault = faultInFields(choices);
  if (fault) {
    const details = { field: fault.field, preview: quoteJson('', priced) };
    return fail('invalid', 'field-invalid', fault.message, details);
  }

  const { amazonId } = checkout;
  const { bill } = priced;
  const quote: Quote = {
    id: randomId(),
    amazonId,
    flow,
    choices: { ...choices, promoCode: bill.promo?.code, points: bill.points?.count },
    bill,
    createdAt: now(),
  };
  await transaction(async () => {
    await insertQuote(quote);
    await notePrice(bill, buyer);
  });
  return { ok: true, quote: quoteJson(quote.id, priced) };
}

/**
 * Prices other choices for the address of an earlier quote. Amazon need not be asked, since the
 * address is compared again before the charge. Null where that quote cannot stand in for a read.
 */
export async function quoteAgain(
  buyer: Applicant,
  checkout: Checkout,
  earlierId: string | undefined,
  choices: Choices,
): Promise<Result<{ quote: QuoteJson }> | null> {
  const { quote } = (earlierId && (await findQuote(earlierId))) || {};
  // A plan's price is held against a cap that only a read shows.
  if (quote?.amazonId !== checkout.amazonId || quote.bill.plan) return null;
  // Other goods may need an address that the quote did not keep.
  const { lines } = await getCart(checkout.cartId);
  const skusOf = (goods: { sku: string }[]) => goods.map(({ sku }) => sku).join('\n');
  if (skusOf(lines) !== skusOf(quote.bill.lines) || (await findOrder(checkout.orderId)))
    return null;

  const { billingAddress } = quote.choices;
  return createQuote(buyer, checkout, quote.flow, quote.bill.address, {
    ...choices,
    billingAddress,
  });
}

/** Once a checkout has an order, that order's quote is the only one. */
export async function quoteOfOrder({
  orderId,
}: Checkout): Promise<Result<{ quote: QuoteJson }> | null> {
  const order = await findOrder(orderId);
  if (!order?.quoteId) return null;
  if (order.stage.status === 'abandoned') return problem('start-again');
  const { bill } = order;
  const deliveryOptions = bill.delivery ? [bill.delivery] : [];
  return { ok: true, quote: quoteJson(order.quoteId, { bill, deliveryOptions }) };
}

/** Whether the cart, priced now, still comes to the very bill that the buyer saw. */
export async function isCurrent({ bill, choices }: Quote, buyer: Applicant): Promise<boolean> {
  const basket = await findPlanOffer((await getCart(buyer.cartId)).lines);
  if (!basket.ok) return false;
  const priced = priceBasket(basket, bill.address, choices, await findBenefits(buyer, choices));
  return priced.ok && isSameBill(bill, priced.bill);
}

function quoteJson(
  quoteId: string,
  { bill, deliveryOptions, question, promoProblem }: Priced & { promoProblem?: string },
) {
  return {
    quoteId,
    ...billJson(bill),
    shippingAddress: bill.address,
    deliveryOptions: deliveryOptions.map((option) => deliveryJson(option, bill.currency)),
    /** Why the code that was asked for is not in the bill. */
    promoProblem,
    ...question,
  };
}
