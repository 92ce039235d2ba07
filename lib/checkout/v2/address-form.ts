import type { Choices } from '@/db/schema/shapes/bill';
import { signingKey } from '@/lib/amazon/v2/clients';
import { addressDetails, missingField } from '@/lib/amazon-pay/v2/address-details';
import type { CheckoutSession } from '@/lib/amazon-pay/v2/replies';
import { asInPayload, signButtonPayload } from '@/lib/amazon-pay/v2/signature';
import { translator } from '@/lib/i18n';
import { readDecimal } from '@/lib/money';
import { labelFor } from '@/lib/orders/labels';
import type { OrderRecord } from '@/lib/orders/order-record';
import { sessionFacts } from '@/lib/payments/v2/facts';
import { merchantMetadata } from '@/lib/payments/v2/gateway';
import { isSameDestination, typedAddressSchema } from '@/lib/pricing/destination';
import { fail, type Failure, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { attachSession, findEarlyOffer, hasSession, quoteEarly } from './early-quote';
import { findOffer, placedByTwin, placeOffer, requote, type Buyer, type Offer } from '../place';
import { problem } from '../problems';
import { isCurrent } from '../quote';
import { paymentDetails, readSession, scopesFor, termsFor } from './session';

// Checkout v2's `ProcessOrder`. The buyer types an address here, and only picks a card at Amazon.
// The shop first hears of the session when they return, so there is no order until then.

export const ADDRESS_FORM = 'address-form';

/** Prices the cart for a typed address, in the very spelling that Amazon will be given. */
export async function quoteTypedAddress(
  buyer: Buyer,
  typed: Record<string, string | null>,
  choices: Choices,
): ReturnType<typeof quoteEarly> {
  const fields = Object.entries(typed).map(([name, text]) => [name, text && asInPayload(text)]);
  const { data: address, error } = typedAddressSchema.safeParse(Object.fromEntries(fields));
  const missing = address && missingField(address);
  if (address && !missing) return quoteEarly(buyer, ADDRESS_FORM, address, choices);

  const issue = error?.issues[0];
  const code = issue?.code === 'custom' ? 'field-too-long' : 'field-needed';
  const field = missing ?? issue?.path[0];
  return fail('invalid', code, translator('checkoutProblems')(code), { field });
}

/** The payload holds the whole order, since Amazon will not come back for a review. */
export async function signOrderButton(buyer: Buyer, quoteId: string) {
  const offer = await findOffer(buyer, quoteId, ADDRESS_FORM);
  if (!offer.ok) return offer;
  const { quote, checkout } = offer;
  const { bill } = quote;
  if (hasSession(checkout)) return problem('quote-changed');
  if (!(await isCurrent(quote, buyer))) return requote(buyer, offer, bill.address);

  const { appUrl, account } = settings();
  const payload = {
    storeId: account.need('AMAZON_PAY_STORE_ID'),
    webCheckoutDetails: {
      checkoutMode: 'ProcessOrder' as const,
      checkoutResultReturnUrl: `${appUrl}/api/checkout/address/return/${quoteId}`,
      checkoutCancelUrl: `${appUrl}/api/checkout/cancel?quote=${quoteId}`,
    },
    scopes: scopesFor(bill.lines),
    paymentDetails: paymentDetails(bill, termsFor(bill)),
    merchantMetadata: merchantMetadata(labelFor(checkout.orderNumber, 'order')),
    addressDetails: bill.address ? addressDetails(bill.address) : undefined,
  };
  return { ok: true as const, button: signButtonPayload(payload, signingKey()) };
}

/** The buyer is back with a session's id. If that session is the quote's, the order is placed. */
export async function placeTypedOrder(
  buyer: Buyer,
  quoteId: string,
  sessionId: string,
): Promise<Result<{ record: OrderRecord }>> {
  const early = await findEarlyOffer(buyer, quoteId, ADDRESS_FORM, sessionId);
  if (!early.ok) return early;

  const read = await readSession({ amazonId: sessionId, orderId: early.checkout.orderId });
  // Asked after the read, because a completed session no longer shows what it was for.
  const twin = await placedByTwin(early.checkout);
  if (twin) return twin;
  if (!read.ok) return read;
  const objection = objectionTo(read.reply, early);
  if (objection) return objection;

  const offer = await attachSession(early, sessionId);
  if (!offer.ok) return offer;
  const { bill } = offer.quote;
  return placeOffer(buyer, offer, {
    ...termsFor(bill),
    permission: { protocol: 'v2', sessionId },
    confirmation: { via: 'redirect', amount: bill.total, address: bill.address },
  });
}

function objectionTo(
  session: CheckoutSession,
  { quote: { bill }, checkout }: Offer,
): Failure | null {
  const { state, setback } = sessionFacts(session);
  if (state !== 'draft') return problem(setback === 'card' ? 'card-declined' : 'start-again');
  if (session.merchantMetadata?.merchantReferenceId !== checkout.orderNumber) {
    return problem('not-yours');
  }
  const { amount = '', currencyCode } = session.paymentDetails?.chargeAmount ?? {};
  const isAsQuoted =
    currencyCode === bill.currency &&
    readDecimal(amount, bill.currency) === bill.total &&
    isSameDestination(bill.address, session.shippingAddress);
  return isAsQuoted ? null : problem('quote-changed');
}
