import { identifyBuyer } from '@/db/checkouts';
import { findOrder, type Order } from '@/db/orders';
import type { Choices } from '@/db/schema/shapes/bill';
import { checkoutApi, signingKey } from '@/lib/amazon/v2/clients';
import type { Address } from '@/lib/amazon-pay/address';
import { signButtonPayload } from '@/lib/amazon-pay/v2/signature';
import { getCart } from '@/lib/cart/cart';
import { subtotalOf } from '@/lib/cart/lines';
import { toPrice } from '@/lib/money';
import { advance } from '@/lib/orders/advance';
import { labelFor } from '@/lib/orders/labels';
import { linkToOrder } from '@/lib/orders/links';
import type { OrderRecord } from '@/lib/orders/order-record';
import { end } from '@/lib/orders/progress';
import { isCalledOff } from '@/lib/orders/states';
import { publishedMonthlyCap } from '@/lib/payments/limits';
import { clientOptions } from '@/lib/payments/client-options';
import { unresolvedCall } from '@/lib/payments/payment';
import { merchantMetadata } from '@/lib/payments/v2/gateway';
import { isSameDestination } from '@/lib/pricing/destination';
import { isTaxedAlike } from '@/lib/pricing/tax-region';
import type { Failure, Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { findPlanOffer } from '@/lib/subscriptions/plans';
import { withinMonthlyCap } from '../limits';
import { findOffer, placeOffer, requote, type Buyer, type Offer } from '../place';
import { askAmazon, constraintProblem, problem } from '../problems';
import { claim, createQuote, quoteAgain, quoteOfOrder, type QuoteJson } from '../quote';
import {
  amountToApprove,
  deliverySpecifications,
  paymentDetails,
  readSession,
  recurrence,
  scopesFor,
  termsFor,
} from './session';
import { hasNewBillingAddress } from '../tax-choices';

// Checkout v2. The buyer picks address and card on Amazon's page, reviews the order here, and goes
// to Amazon once more to approve it. Only Complete, after that, makes the payment real.

/** What the button needs when it is clicked. Amazon makes the checkout session from the payload. */
export async function signCheckoutButton(cartId: string) {
  const { lines } = await getCart(cartId);
  if (lines.length === 0) return problem('empty-cart');
  const basket = await findPlanOffer(lines);
  if (!basket.ok) return basket;

  const { appUrl, account, currency } = settings();
  const ships = lines.some((item) => item.ships);
  const payload = {
    storeId: account.need('AMAZON_PAY_STORE_ID'),
    webCheckoutDetails: {
      checkoutReviewReturnUrl: `${appUrl}/checkout/review`,
      checkoutCancelUrl: `${appUrl}/api/checkout/cancel`,
    },
    deliverySpecifications: ships ? deliverySpecifications() : undefined,
    scopes: scopesFor(lines),
    ...recurrence(basket.offer),
  };
  const button = {
    ...signButtonPayload(payload, signingKey()),
    productType: ships ? ('PayAndShip' as const) : ('PayOnly' as const),
    estimatedOrderAmount: toPrice(subtotalOf(lines), currency),
  };
  return { ok: true as const, button };
}

/** What the buyer has picked at Amazon. A refusal has it too, so that they see what to change. */
export interface Selection {
  shippingAddress: Address | null;
  paymentDescriptor: string | null;
  /** Whether the order is placed, and only waits for their approval. */
  isPlaced: boolean;
}

/** Reads what the buyer picked at Amazon, and prices the cart for it. */
export async function quoteRedirect(
  buyer: Buyer,
  sessionId: string,
  choices: Choices,
  earlierQuoteId?: string,
): Promise<Result<{ quote: QuoteJson; selection?: Selection }>> {
  const claimed = await claim(sessionId, buyer);
  if (!claimed.ok) return claimed;
  const { checkout } = claimed;
  const again = await quoteAgain(buyer, checkout, earlierQuoteId, choices);
  if (again) return again;

  const read = await readSession(checkout);
  const order = await findOrder(checkout.orderId);
  if (order?.stage.acceptedAt && !isCalledOff(order)) {
    return problem('already-paid', { orderUrl: await linkToOrder(order, '', buyer) });
  }
  if (!read.ok) return unlessPaying(read, order, buyer);
  const { statusDetails, shippingAddress, billingAddress, paymentPreferences } = read.reply;
  if (statusDetails.state !== 'Open') return problem('start-again');
  if (order && !isSameDestination(order.bill.address, shippingAddress)) return dropMoved(order);
  if (order && !isTaxedAlike(order.bill.billingAddress, billingAddress)) return dropMoved(order);
  if (read.reply.chargePermissionType === 'Recurring') {
    await identifyBuyer(sessionId, read.reply.buyer?.buyerId ?? null);
  }

  const quoted =
    (order && (await quoteOfOrder(checkout))) ??
    withinMonthlyCap(
      await createQuote(buyer, checkout, 'redirect', shippingAddress, {
        ...choices,
        billingAddress,
      }),
      publishedMonthlyCap('v2', settings().currency),
    );
  const paymentDescriptor = paymentPreferences[0]?.paymentDescriptor ?? null;
  const selection = { shippingAddress, paymentDescriptor, isPlaced: order !== undefined };
  if (quoted.ok) return { ...quoted, selection };
  return { ...quoted, details: { ...quoted.details, ...selection } };
}

/** A buyer who has been sent to approve may have done so, and must not hear that nothing was charged. */
async function unlessPaying(failure: Failure, order: Order | undefined, buyer: Buyer) {
  if (failure.kind !== 'unavailable' || !order || isCalledOff(order)) return failure;
  return problem('already-paying', { orderUrl: await linkToOrder(order, '', buyer) });
}

/** The buyer came Back and changed address. A session makes one order, so they need a new one. */
async function dropMoved({ id }: Order): Promise<Failure> {
  await advance(id, 'buyer', async (record) => {
    const isIdle = record.order.wait?.for === 'buyer' && !unresolvedCall(record.payment);
    if (isIdle) await end(record, 'abandoned', 'changed');
  });
  return problem('moved-after-order');
}

/** Tells Amazon the total, and saves the order, which then waits for the buyer to approve it. */
export async function placeRedirectOrder(
  buyer: Buyer,
  quoteId: string,
): Promise<Result<{ record: OrderRecord; approvalUrl: string | null }>> {
  const offer = await findOffer(buyer, quoteId, 'redirect');
  if (!offer.ok) return offer;
  if (offer.order) return placeAgain(buyer, offer);

  const { amazonId: sessionId, orderId, orderNumber } = offer.checkout;
  const { bill } = offer.quote;
  const terms = termsFor(bill);
  const updated = await askAmazon(
    checkoutApi(clientOptions(orderId, 'checkout', 'total')).updateCheckoutSession(sessionId, {
      // The address names the order, because Amazon has been seen to leave the session's id out.
      webCheckoutDetails: {
        checkoutResultReturnUrl: `${settings().appUrl}/api/checkout/redirect/return/${orderNumber}`,
      },
      paymentDetails: paymentDetails(bill, terms),
      ...recurrence(bill.plan),
      merchantMetadata: merchantMetadata(labelFor(orderNumber, 'order')),
    }),
  );
  if (!updated.ok) return (await findOrder(orderId)) ? placeAgain(buyer, offer) : updated;

  const { shippingAddress, billingAddress, constraints } = updated.reply;
  const { webCheckoutDetails, chargePermissionType } = updated.reply;
  // The subscription has left the cart since the session began.
  if (chargePermissionType === 'Recurring' && !bill.plan) return problem('start-again');
  if (
    !isSameDestination(bill.address, shippingAddress) ||
    hasNewBillingAddress(offer.quote, billingAddress)
  ) {
    return requote(buyer, offer, shippingAddress, billingAddress);
  }
  const [constraint] = constraints;
  if (constraint) return constraintProblem(constraint.constraintId);

  const placed = await placeOffer(buyer, offer, {
    ...terms,
    permission: { protocol: 'v2', sessionId },
    confirmation: {
      via: 'redirect',
      amount: amountToApprove(bill),
      address: bill.address,
      billingAddress: bill.billingAddress,
    },
    needsApproval: true,
  });
  const approvalUrl = webCheckoutDetails?.amazonPayRedirectUrl ?? null;
  return placed.ok ? { ...placed, approvalUrl } : placed;
}

/** A repeat gets the same order, and the same way on to Amazon if that is still to come. */
async function placeAgain(
  buyer: Buyer,
  { checkout }: Offer,
): ReturnType<typeof placeRedirectOrder> {
  const record = await advance(checkout.orderId, 'buyer');
  if (record.order.wait?.for !== 'buyer') return { ok: true, record, approvalUrl: null };
  const read = await readSession(checkout);
  if (!read.ok) return unlessPaying(read, record.order, buyer);
  return {
    ok: true,
    record,
    approvalUrl: read.reply.webCheckoutDetails?.amazonPayRedirectUrl ?? null,
  };
}
