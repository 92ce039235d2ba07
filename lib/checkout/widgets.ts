import { findOrder, type Order } from '@/db/orders';
import { mws } from '@/lib/amazon';
import { advance } from '@/lib/orders/advance';
import { labelFor } from '@/lib/orders/labels';
import type { OrderFile } from '@/lib/orders/order-file';
import { intentFor, retryWithNewCard } from '@/lib/orders/place';
import type { Confirmation } from '@/lib/payments/gateway';
import { line } from '@/lib/payments/line';
import { destinationOf } from '@/lib/payments/v1/facts';
import { mwsPrice, sellerAttributes } from '@/lib/payments/v1/requests';
import type { Choices } from '@/lib/pricing/bill';
import { isSameDestination } from '@/lib/pricing/destination';
import type { Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { findOffer, placeOffer, requote, type Buyer } from './place';
import { askAmazon, constraintProblem, problem } from './problems';
import { claim, createQuote, quoteOfOrder, type QuoteJson } from './quote';

// Checkout v1. The widgets hold the buyer's address and card in a draft order reference, and tell
// the page nothing but its id.

/** Reads the address that the buyer picked, and prices the cart for it. */
export async function quoteWidgets(
  buyer: Buyer,
  { orderReferenceId, accessToken }: { orderReferenceId: string; accessToken?: string },
  choices: Choices,
): Promise<Result<{ quote: QuoteJson }>> {
  const claimed = await claim(orderReferenceId, buyer.cartId);
  if (!claimed.ok) return claimed;
  const { checkout } = claimed;
  const placed = await quoteOfOrder(checkout);
  if (placed) return placed;

  const details = await askAmazon(
    mws(line(checkout.orderId, 'buyer')).getOrderReferenceDetails({
      AmazonOrderReferenceId: orderReferenceId,
      AccessToken: accessToken,
    }),
  );
  if (!details.ok) return details;
  if (details.reply.OrderReferenceStatus.State !== 'Draft') return problem('start-again');
  return createQuote(buyer, checkout, 'widgets', destinationOf(details.reply), choices);
}

/**
 * Tells Amazon the total, and places the order, whose own steps then confirm and authorize it.
 * `withChallenge` says that the browser has started Amazon's confirmation flow.
 */
export async function placeWidgetsOrder(
  buyer: Buyer,
  quoteId: string,
  withChallenge: boolean,
): Promise<Result<{ file: OrderFile }>> {
  const offer = await findOffer(buyer, quoteId, 'widgets');
  if (!offer.ok) return offer;
  if (offer.order) return { ok: true, file: await placeAgain(offer.order, withChallenge) };

  const { amazonId, orderId, orderNumber } = offer.checkout;
  const { bill } = offer.quote;
  const label = labelFor(orderNumber, 'order');
  const details = await askAmazon(
    mws(line(orderId, 'buyer')).setOrderReferenceDetails({
      AmazonOrderReferenceId: amazonId,
      OrderReferenceAttributes: {
        OrderTotal: mwsPrice(bill.total, bill.currency),
        SellerNote: label.note,
        SellerOrderAttributes: sellerAttributes(label),
      },
    }),
  );
  // Amazon refuses to change a reference that the twin of a double click has just confirmed.
  if (!details.ok) {
    return (await findOrder(orderId))
      ? { ok: true, file: await advance(orderId, 'buyer') }
      : details;
  }

  const address = destinationOf(details.reply);
  if (!isSameDestination(bill.address, address)) return requote(buyer, offer, address);
  const [constraint] = details.reply.Constraints;
  if (constraint) return constraintProblem(constraint.ConstraintID);

  return placeOffer(buyer, offer, {
    permission: { protocol: 'v1', amazonId },
    confirmation: confirmationFor(orderNumber, withChallenge),
    intent: intentFor(bill),
    asynchronous: settings().authorization === 'asynchronous',
  });
}

/** A repeat gets the same order. After a decline it confirms again, without a second Set. */
export function placeAgain(order: Order, withChallenge: boolean) {
  if (order.waitingFor !== 'card') return advance(order.id, 'buyer');
  const key = order.acceptedAt ? order.accessKey : undefined;
  return retryWithNewCard(order, confirmationFor(order.number, withChallenge, key));
}

/** A buyer who came by a mail's link may be in another browser, and needs its key to get back in. */
function confirmationFor(orderNumber: string, withChallenge: boolean, key?: string): Confirmation {
  const url = (claim: string) =>
    `${settings().appUrl}/api/checkout/widgets/return/${orderNumber}/${claim}${key ? `?key=${key}` : ''}`;
  const returnUrls = withChallenge ? { success: url('success'), failure: url('failure') } : null;
  return { via: 'widgets', returnUrls };
}
