import { findOrder } from '@/db/orders';
import { checkoutApi, signingKey } from '@/lib/amazon';
import { signButtonPayload } from '@/lib/amazon-pay/v2/signature';
import { getCart } from '@/lib/cart/cart';
import { subtotalOf } from '@/lib/cart/lines';
import { toPrice } from '@/lib/money';
import { advance } from '@/lib/orders/advance';
import { labelFor } from '@/lib/orders/labels';
import type { OrderFile } from '@/lib/orders/order-file';
import { line } from '@/lib/payments/line';
import { merchantMetadata } from '@/lib/payments/v2/gateway';
import type { Choices } from '@/lib/pricing/bill';
import { isSameDestination } from '@/lib/pricing/destination';
import type { Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { findOffer, placeOffer, requote, type Buyer, type Offer } from './place';
import { askAmazon, constraintProblem, problem } from './problems';
import { claim, createQuote, quoteOfOrder, type QuoteJson } from './quote';
import { deliverySpecifications, paymentDetails, termsFor } from './session';

// Checkout v2. The buyer picks address and card on Amazon's page, reviews the order here, and goes
// to Amazon once more to approve it. Only Complete, after that, makes the payment real.

/** What the button needs when it is clicked. Amazon makes the checkout session from the payload. */
export async function signCheckoutButton(cartId: string) {
  const { lines } = await getCart(cartId);
  if (lines.length === 0) return problem('empty-cart');

  const { appUrl, account, currency } = settings();
  const ships = lines.some((item) => item.ships);
  const payload = {
    storeId: account.v2().storeId,
    webCheckoutDetails: {
      checkoutReviewReturnUrl: `${appUrl}/checkout/review`,
      checkoutCancelUrl: `${appUrl}/cart`,
    },
    deliverySpecifications: ships ? deliverySpecifications() : undefined,
  };
  const button = {
    ...signButtonPayload(payload, signingKey()),
    productType: ships ? ('PayAndShip' as const) : ('PayOnly' as const),
    estimatedOrderAmount: toPrice(subtotalOf(lines), currency),
  };
  return { ok: true as const, button };
}

/** Reads what the buyer picked at Amazon, and prices the cart for it. */
export async function quoteRedirect(
  buyer: Buyer,
  sessionId: string,
  choices: Choices,
): Promise<Result<{ quote: QuoteJson; paymentDescriptor: string | null }>> {
  const claimed = await claim(sessionId, buyer.cartId);
  if (!claimed.ok) return claimed;
  const { checkout } = claimed;

  const read = await readSession(checkout);
  if (!read.ok) return read;
  const { statusDetails, shippingAddress, paymentPreferences } = read.reply;
  if (statusDetails.state !== 'Open') return problem('start-again');

  const quoted =
    (await quoteOfOrder(checkout)) ??
    (await createQuote(buyer, checkout, 'redirect', shippingAddress, choices));
  const paymentDescriptor = paymentPreferences[0]?.paymentDescriptor ?? null;
  return quoted.ok ? { ...quoted, paymentDescriptor } : quoted;
}

/** Tells Amazon the total, and saves the order, which then waits for the buyer to approve it. */
export async function placeRedirectOrder(
  buyer: Buyer,
  quoteId: string,
): Promise<Result<{ file: OrderFile; approvalUrl: string | null }>> {
  const offer = await findOffer(buyer, quoteId, 'redirect');
  if (!offer.ok) return offer;
  if (offer.order) return placeAgain(offer);

  const { amazonId: sessionId, orderId, orderNumber } = offer.checkout;
  const { bill } = offer.quote;
  const terms = termsFor(bill);
  const updated = await askAmazon(
    checkoutApi(line(orderId, 'buyer')).updateCheckoutSession(sessionId, {
      // The address names the order, because Amazon has been seen to leave the session's id out.
      webCheckoutDetails: {
        checkoutResultReturnUrl: `${settings().appUrl}/api/checkout/redirect/return/${orderNumber}`,
      },
      paymentDetails: paymentDetails(bill, terms),
      merchantMetadata: merchantMetadata(labelFor(orderNumber, 'order')),
    }),
  );
  if (!updated.ok) return (await findOrder(orderId)) ? placeAgain(offer) : updated;

  const { shippingAddress, constraints, webCheckoutDetails } = updated.reply;
  if (!isSameDestination(bill.address, shippingAddress))
    return requote(buyer, offer, shippingAddress);
  const [constraint] = constraints;
  if (constraint) return constraintProblem(constraint.constraintId);

  const placed = await placeOffer(buyer, offer, {
    ...terms,
    permission: { protocol: 'v2', sessionId },
    confirmation: { via: 'redirect', amount: bill.total, address: bill.address },
    waitingFor: 'buyer',
  });
  const approvalUrl = webCheckoutDetails?.amazonPayRedirectUrl ?? null;
  return placed.ok ? { ...placed, approvalUrl } : placed;
}

/** A repeat gets the same order, and the same way on to Amazon if that is still to come. */
async function placeAgain({ checkout }: Offer): ReturnType<typeof placeRedirectOrder> {
  const file = await advance(checkout.orderId, 'buyer');
  if (file.order.waitingFor !== 'buyer') return { ok: true, file, approvalUrl: null };
  const read = await readSession(checkout);
  if (!read.ok) return read;
  return {
    ok: true,
    file,
    approvalUrl: read.reply.webCheckoutDetails?.amazonPayRedirectUrl ?? null,
  };
}

function readSession({ amazonId, orderId }: Offer['checkout']) {
  return askAmazon(checkoutApi(line(orderId, 'buyer')).getCheckoutSession(amazonId));
}
