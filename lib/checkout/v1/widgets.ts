import { findLatestQuote, type Checkout } from '@/db/checkouts';
import { findOrder, type Order } from '@/db/orders';
import type { Bill, Choices } from '@/db/schema/shapes/bill';
import type { Confirmation } from '@/db/schema/shapes/payment';
import { mws } from '@/lib/amazon/v1/clients';
import type { Credentials } from '@/lib/orders/access';
import { advance } from '@/lib/orders/advance';
import { labelFor } from '@/lib/orders/labels';
import { needsKey } from '@/lib/orders/links';
import { fileOf, type OrderFile } from '@/lib/orders/order-file';
import { intentFor, retryWithNewCard } from '@/lib/orders/place';
import { line } from '@/lib/payments/line';
import { noteBillingAddress } from '@/lib/payments/v1/billing-address';
import { billingAddressOf, destinationOf, statusOf, type Agreed } from '@/lib/payments/v1/facts';
import { mwsPrice, sellerAttributes } from '@/lib/payments/v1/requests';
import { isSameDestination } from '@/lib/pricing/destination';
import type { Failure, Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import {
  describeAgreement,
  hasStaleAmount,
  isAgreement,
  isFromForeignAgreement,
  monthlyCapOf,
  readAgreement,
} from './agreement';
import { withinMonthlyCap } from '../limits';
import { findOffer, placeOffer, requote, type Buyer } from '../place';
import { askAmazon, constraintProblem, problem } from '../problems';
import { claim, createQuote, quoteOfOrder, type QuoteJson } from '../quote';
import { hasNewBillingAddress } from '../tax-choices';

// Checkout v1. The widgets hold the buyer's address and card in a draft order reference, and tell
// the page nothing but its id. For a subscription it is a billing agreement: see agreement.ts.

type Source = ({ orderReferenceId: string } | { billingAgreementId: string }) & {
  accessToken?: string;
};

/** Reads the address that the buyer picked, and prices the cart for it. */
export async function quoteWidgets(
  buyer: Buyer,
  source: Source,
  choices: Choices,
): Promise<Result<{ quote: QuoteJson }>> {
  const amazonId =
    'orderReferenceId' in source ? source.orderReferenceId : source.billingAgreementId;
  const claimed = await claim(amazonId, buyer);
  if (!claimed.ok) return claimed;
  const { checkout } = claimed;
  const placed = await quoteOfOrder(checkout);
  if (placed) return placed;

  const details = await readDetails(checkout, source.accessToken);
  if (!details.ok) return details;
  if (await isFromForeignAgreement(details.reply, buyer)) return problem('not-yours');
  if (statusOf(details.reply).State !== 'Draft') {
    // One that is over, and that this cart never had priced, was somebody else's.
    return problem((await findLatestQuote(amazonId)) ? 'start-again' : 'not-yours');
  }

  const quoted = await createQuote(buyer, checkout, 'widgets', destinationOf(details.reply), {
    ...choices,
    billingAddress: billingAddressOf(details.reply),
  });
  return (
    (quoted.ok && wrongKind(amazonId, quoted.quote.plan)) ||
    withinMonthlyCap(quoted, monthlyCapOf(details.reply))
  );
}

function readDetails(checkout: Checkout, accessToken?: string) {
  const read = isAgreement(checkout.amazonId) ? readAgreement : readReference;
  return askAmazon<Agreed>(read(checkout, accessToken));
}

function readReference({ amazonId, orderId }: Checkout, accessToken?: string) {
  return mws(line(orderId, 'buyer', 'choices')).getOrderReferenceDetails({
    AmazonOrderReferenceId: amazonId,
    AccessToken: accessToken,
  });
}

/** A subscription needs an agreement, and a cart without one must not be given any. */
function wrongKind(amazonId: string, plan?: object): Failure | null {
  if (isAgreement(amazonId)) return plan ? null : problem('start-again');
  return plan ? problem('agreement-needed') : null;
}

/**
 * Tells Amazon the total, and places the order, whose own steps then confirm and authorize it.
 * `withChallenge` says that the browser has started Amazon's confirmation flow.
 */
export async function placeWidgetsOrder(
  buyer: Buyer,
  quoteId: string,
  withChallenge: boolean,
  accessToken?: string,
): Promise<Result<{ file: OrderFile }>> {
  const offer = await findOffer(buyer, quoteId, 'widgets');
  if (!offer.ok) return offer;
  if (offer.order) {
    return { ok: true, file: await placeAgain(offer.order, withChallenge, buyer, accessToken) };
  }

  const { amazonId, orderId, orderNumber } = offer.checkout;
  const { bill } = offer.quote;
  const wrong = wrongKind(amazonId, bill.plan);
  if (wrong) return wrong;

  const details = await askAmazon<Agreed>(
    bill.plan ? describeAgreement(offer.checkout, bill) : describeOrder(offer.checkout, bill),
  );
  // Amazon refuses to change a reference that the twin of a double click has just confirmed.
  if (!details.ok) {
    return (await findOrder(orderId))
      ? { ok: true, file: await advance(orderId, 'buyer') }
      : details;
  }
  if (await isFromForeignAgreement(details.reply, buyer)) return problem('not-yours');
  if (hasStaleAmount(details.reply, bill)) return problem('start-again');

  const address = destinationOf(details.reply);
  if (!isSameDestination(bill.address, address)) return requote(buyer, offer, address);
  // Set's reply has no billing address: only a read with the buyer's token shows it.
  if (accessToken && offer.quote.choices.billingAddress !== undefined) {
    const read = await readDetails(offer.checkout, accessToken);
    if (!read.ok) return read;
    const billing = billingAddressOf(read.reply);
    if (hasNewBillingAddress(offer.quote, billing)) return requote(buyer, offer, address, billing);
  }
  const [constraint] = details.reply.Constraints;
  if (constraint) return constraintProblem(constraint.ConstraintID);

  return placeOffer(buyer, offer, {
    permission: { protocol: 'v1', amazonId },
    confirmation: confirmationFor(orderNumber, withChallenge),
    intent: intentFor(bill),
    asynchronous: settings().authorization === 'asynchronous',
  });
}

function describeOrder({ amazonId, orderId, orderNumber }: Checkout, { total, currency }: Bill) {
  const label = labelFor(orderNumber, 'order');
  return mws(line(orderId, 'buyer', 'total')).setOrderReferenceDetails({
    AmazonOrderReferenceId: amazonId,
    OrderReferenceAttributes: {
      OrderTotal: mwsPrice(total, currency),
      SellerNote: label.note,
      SellerOrderAttributes: sellerAttributes(label),
    },
  });
}

/** A repeat gets the same order. After a decline it confirms again, without a second Set. */
export async function placeAgain(
  order: Order,
  withChallenge: boolean,
  visitor: Credentials,
  accessToken?: string,
) {
  if (order.wait?.for !== 'card') return advance(order.id, 'buyer');
  if (accessToken && order.bill.billingAddress) {
    await noteBillingAddress((await fileOf(order)).payment, accessToken);
  }
  const key =
    order.stage.acceptedAt && (await needsKey(order, visitor)) ? order.accessKey : undefined;
  return retryWithNewCard(order, confirmationFor(order.number, withChallenge, key));
}

/** A buyer who came by a mail's link may be in another browser, and needs its key to get back in. */
function confirmationFor(orderNumber: string, withChallenge: boolean, key?: string): Confirmation {
  const url = (claim: string) =>
    `${settings().appUrl}/api/checkout/widgets/return/${orderNumber}/${claim}${key ? `?key=${key}` : ''}`;
  const returnUrls = withChallenge ? { success: url('success'), failure: url('failure') } : null;
  return { via: 'widgets', returnUrls };
}
