import { findQuote, type Checkout, type Quote } from '@/db/checkouts';
import { attempt } from '@/db/connection';
import { getPermission } from '@/db/ledger';
import { findOrder, findUnsettledOrderOfCart, updateOrder, type Order } from '@/db/orders';
import type { Confirmation } from '@/db/schema/shapes/payment';
import { isReachable } from '@/lib/amazon';
import type { Address } from '@/lib/amazon-pay/address';
import { fromNow } from '@/lib/clock';
import { translator } from '@/lib/i18n';
import { rightTo } from '@/lib/orders/access';
import { advance, awaitOutcome } from '@/lib/orders/advance';
import { linkToOrder } from '@/lib/orders/links';
import type { OrderRecord } from '@/lib/orders/order-record';
import { draftPermission, saveOrder, type Draft } from '@/lib/orders/place';
import { end } from '@/lib/orders/progress';
import { CHECKOUT_TIME } from '@/lib/orders/setbacks';
import { atCheckout, isCalledOff, problemOf, standingOf } from '@/lib/orders/states';
import { unresolvedCall } from '@/lib/payments/payment';
import { pace } from '@/lib/payments/quotas';
import { placeKey } from '@/lib/pricing/tax-region';
import type { Applicant } from '@/lib/promotions/holds';
import { fail, type Failure, type Result } from '@/lib/result';
import { saveNewSubscription } from '@/lib/subscriptions/start';
import { withFields } from './own-fields';
import { askAmazon, problem } from './problems';
import { createQuote, isCurrent } from './quote';

// What the flows share, from the buyer's last click to the answer that they get.

export type Buyer = Applicant;

export interface Offer {
  quote: Quote;
  checkout: Checkout;
}

/** Finds the buyer's quote, and the order that its checkout has already become, if it has. */
export async function findOffer(
  buyer: Buyer,
  quoteId: string,
  flow: string,
): Promise<Result<Offer & { order?: Order }>> {
  const offer = await findQuote(quoteId);
  if (offer?.quote.flow !== flow || !(await rightTo(offer.checkout, buyer)))
    return problem('unknown-quote');
  if (offer.checkout.venue && !isReachable(offer.checkout.venue)) return problem('start-again');
  return { ok: true, ...offer, order: await findOrder(offer.checkout.orderId) };
}

type Terms = Pick<Draft, 'intent' | 'asynchronous' | 'wishes'> & {
  confirmation: Confirmation;
  /** The buyer has yet to approve the payment at Amazon. */
  needsApproval?: boolean;
  permission: Parameters<typeof draftPermission>[2];
};

/** Turns a quote into an order, and carries that as far as it can go. */
export async function placeOffer(
  buyer: Buyer,
  offer: Offer,
  { permission, confirmation, needsApproval, ...terms }: Terms,
): Promise<Result<{ record: OrderRecord }>> {
  const { quote, checkout } = offer;
  const { orderId: id, orderNumber: number } = checkout;
  const blocked = await settleEarlierOrder(buyer, checkout);
  if (blocked) return blocked;

  const turn = await askAmazon(pace(`NewOrder:${permission.protocol}`, 'checkout'));
  const saved = await attempt(async () => {
    if (!turn.ok) return turn;
    const { id: quoteId, flow, bill } = quote;
    await draftPermission(id, bill.plan ? 'recurring' : 'one-time', permission);
    const changed = await saveOrder({
      cartId: buyer.cartId,
      customerId: buyer.customerId,
      ...terms,
      wishes: withFields(terms.wishes, quote.choices),
      stage: atCheckout(confirmation),
      wait: needsApproval ? { for: 'buyer', deadline: fromNow(CHECKOUT_TIME) } : null,
      id,
      number,
      permissionId: id,
      quoteId,
      flow,
      bill,
    });
    if (!changed.ok) return changed;
    if (bill.plan)
      await saveNewSubscription(changed.record.order, bill.plan, checkout.amazonUserId);
    // Checked after the insert, which holds the cart: no other order can be emptying it now.
    return (await isCurrent(quote, buyer)) ? changed : problem('quote-changed');
  });
  if (saved.ok) return { ok: true, record: await awaitOutcome(saved, 'buyer') };

  const twin = await placedByTwin(checkout);
  if (twin) return twin;
  return saved.code === 'quote-changed' ? requote(buyer, offer, quote.bill.address) : saved;
}

/** The twin of a double click may have won. Then its order is the answer to both. */
export async function placedByTwin({ orderId }: Checkout) {
  if (!(await findOrder(orderId))) return null;
  return { ok: true as const, record: await advance(orderId, 'buyer') };
}

/** Something has changed since the buyer saw the total, so they get the new one to agree to. */
export async function requote(
  buyer: Buyer,
  { quote, checkout }: Offer,
  address: Address | null,
  billingAddress = quote.choices.billingAddress,
): Promise<Failure> {
  const choices = { taxRegionFor: placeKey(quote.bill.address), ...quote.choices, billingAddress };
  const fresh = await createQuote(buyer, checkout, quote.flow, address, choices);
  return fresh.ok ? problem('quote-changed', { quote: fresh.quote }) : fresh;
}

/** Before a cart pays again, its earlier order is settled, or abandoned for good. */
async function settleEarlierOrder(
  buyer: Buyer,
  { cartId, orderId }: Checkout,
): Promise<Failure | null> {
  const earlier = await findUnsettledOrderOfCart(cartId);
  if (!earlier || earlier.id === orderId) return null;
  if (!isReachable(await getPermission(earlier.permissionId))) {
    // It cannot be settled from here, and must not keep the cart from paying for good.
    await updateOrder(earlier, { ...earlier, payingCartId: null });
    return null;
  }

  await advance(earlier.id, 'buyer');
  const { order } = await advance(earlier.id, 'buyer', async (record) => {
    const isIdle =
      !record.order.stage.acceptedAt && record.order.wait && !unresolvedCall(record.payment);
    if (isIdle) await end(record, 'abandoned', 'superseded');
  });

  if (isCalledOff(order)) return null;
  // After a logout the cart must still not pay twice, but it is not told of the account's order.
  const details = (await rightTo(order, buyer))
    ? { orderNumber: order.number, orderUrl: await linkToOrder(order, '', buyer) }
    : undefined;
  return problem(order.stage.acceptedAt ? 'already-paid' : 'already-paying', details);
}

/** What checkout tells the buyer about their order. An unknown outcome is not a failure. */
export function answerFor({ order }: Pick<OrderRecord, 'order'>) {
  const facts = {
    orderNumber: order.number,
    status: standingOf(order),
  };
  const needsCard = order.wait?.for === 'card';
  if (!needsCard && order.stage.status !== 'abandoned') return { ok: true as const, ...facts };

  // With another card the same order can go on. Otherwise the buyer starts again from their cart.
  const cause = problemOf(order) ?? 'refused';
  const t = translator('paymentProblems');
  const message = `${t(`cause.${cause}`)} ${t(needsCard ? 'pickAnotherCard' : 'cartIsKept')}`;
  return fail('declined', needsCard ? 'payment-declined' : 'payment-failed', message, {
    ...facts,
    problem: cause,
  });
}
