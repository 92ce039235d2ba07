import { findLatestQuote } from '@/db/checkouts';
import type { Order } from '@/db/orders';
import type { Choices } from '@/db/schema/shapes/bill';
import type { Confirmation } from '@/db/schema/shapes/payment';
import { getCart } from '@/lib/cart/cart';
import type { Credentials } from '@/lib/orders/access';
import { advance } from '@/lib/orders/advance';
import { labelFor } from '@/lib/orders/labels';
import { needsKey } from '@/lib/orders/links';
import { recordOf, type OrderRecord } from '@/lib/orders/order-record';
import { intentFor } from '@/lib/orders/place';
import { setConfirmation, stopWaiting } from '@/lib/orders/states';
import type { Payment } from '@/lib/payments/payment';
import { findWay, wayForOrders } from '@/lib/payments/ways';
import { isSameDestination } from '@/lib/pricing/destination';
import type { Failure, Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { isAgreement, isFromForeignAgreement } from './agreement';
import { referencesOf } from './drafts';
import { withinMonthlyCap } from '../limits';
import { findOffer, placedByTwin, placeOffer, requote, type Buyer } from '../place';
import { constraintProblem, problem } from '../problems';
import { claim, createQuote, quoteAgain, quoteOfOrder, type QuoteJson } from '../quote';
import { hasNewBillingAddress } from '../tax-choices';

// Checkout v1. The widgets hold the buyer's address and card in a draft order reference, and tell
// the page nothing but its id. For a subscription it is a billing agreement: see agreement.ts.

type Source = ({ orderReferenceId: string } | { billingAgreementId: string }) & {
  accessToken?: string;
  /** An earlier quote, if the buyer has picked nothing else at Amazon since. */
  quoteId?: string;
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
  const again = await quoteAgain(buyer, checkout, source.quoteId, choices);
  if (again) return again;
  if (!sellsSubscriptions()) {
    const { lines } = await getCart(checkout.cartId);
    if (lines.some(({ kind }) => kind === 'subscription')) return problem('no-subscriptions');
    if (isAgreement(amazonId)) return problem('start-again');
  }

  const references = await referencesOf(protocolOfNewOrders());
  const read = await references.read(checkout, source.accessToken);
  if (!read.ok) return read;
  const { draft } = read;
  if (await isFromForeignAgreement(draft, buyer)) return problem('not-yours');
  if (!draft.isOpen) {
    // One that is over, and that this cart never had priced, was somebody else's.
    return problem((await findLatestQuote(amazonId)) ? 'start-again' : 'not-yours');
  }

  const quoted = await createQuote(buyer, checkout, 'widgets', draft.address, {
    ...choices,
    billingAddress: draft.billingAddress,
  });
  return (
    (quoted.ok && wrongKind(amazonId, quoted.quote.plan)) ||
    withinMonthlyCap(quoted, draft.monthlyCap)
  );
}

function protocolOfNewOrders(): string {
  return wayForOrders('widgets', settings().gateway).id;
}

export function sellsSubscriptions(): boolean {
  return wayForOrders('widgets', settings().gateway).limits.recurs;
}

/** A subscription needs an agreement, and a cart without one must not be given any. */
function wrongKind(amazonId: string, plan?: object): Failure | null {
  if (plan && !sellsSubscriptions()) return problem('no-subscriptions');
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
): Promise<Result<{ record: OrderRecord }>> {
  const offer = await findOffer(buyer, quoteId, 'widgets');
  if (!offer.ok) return offer;
  if (offer.order) {
    return { ok: true, record: await placeAgain(offer.order, withChallenge, buyer, accessToken) };
  }

  const { amazonId, orderNumber } = offer.checkout;
  const { bill } = offer.quote;
  const wrong = wrongKind(amazonId, bill.plan);
  if (wrong) return wrong;

  const protocol = protocolOfNewOrders();
  const references = await referencesOf(protocol);
  const set = await references.set(offer.checkout, bill, accessToken);
  // Amazon refuses to change a reference that the twin of a double click has just confirmed.
  if (!set.ok) return (await placedByTwin(offer.checkout)) ?? set;
  if (await isFromForeignAgreement(set.draft, buyer)) return problem('not-yours');

  const { address, constraint, sessionId } = set.draft;
  if (!isSameDestination(bill.address, address)) return requote(buyer, offer, address);
  // Set's reply has no billing address: only a read with the buyer's token shows it.
  if (accessToken && offer.quote.choices.billingAddress !== undefined) {
    const read = await references.read(offer.checkout, accessToken);
    if (!read.ok) return (await placedByTwin(offer.checkout)) ?? read;
    const billing = read.draft.billingAddress;
    if (hasNewBillingAddress(offer.quote, billing)) return requote(buyer, offer, address, billing);
  }
  if (constraint) return constraintProblem(constraint);

  return placeOffer(buyer, offer, {
    permission: { protocol, amazonId, ...(sessionId && { sessionId }) },
    confirmation: confirmationFor({ number: orderNumber, bill }, withChallenge),
    intent: intentFor(bill),
    asynchronous: settings().authorization === 'asynchronous',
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
    await noteBillingAddress((await recordOf(order)).payment, accessToken);
  }
  const key =
    order.stage.acceptedAt && (await needsKey(order, visitor)) ? order.accessKey : undefined;
  return retryWithNewCard(order, confirmationFor(order, withChallenge, key));
}

/** The buyer has picked another card: confirms the same permission again, and charges anew. */
function retryWithNewCard(order: Order, confirmation: Confirmation) {
  return advance(order.id, 'buyer', (record) => {
    // Of two requests about the same decline, the second finds that the first has dealt with it.
    if (record.order.wait?.for !== 'card' || record.order.stage.setbacks !== order.stage.setbacks)
      return;
    stopWaiting(record.order);
    setConfirmation(record.order, confirmation);
  });
}

async function noteBillingAddress(payment: Payment, accessToken: string): Promise<void> {
  // The route is open to any order that waits for a card, but only these ways have the Wallet.
  if (!findWay(payment.permission.protocol)?.flows.includes('widgets')) return;
  const references = await referencesOf(payment.permission.protocol);
  await references.noteBillingAddress?.(payment, accessToken);
}

/** A buyer who came by a mail's link may be in another browser, and needs its key to get back in. */
function confirmationFor(
  { number, bill }: Pick<Order, 'number' | 'bill'>,
  withChallenge: boolean,
  key?: string,
): Confirmation {
  const url = (claim: string) =>
    `${settings().appUrl}/api/checkout/widgets/return/${number}/${claim}${key ? `?key=${key}` : ''}`;
  const returnUrls = withChallenge ? { success: url('success'), failure: url('failure') } : null;
  const order = { total: bill.total, label: labelFor(number, 'order') };
  return { via: 'widgets', returnUrls, order };
}
