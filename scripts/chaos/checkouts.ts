import { ApiError } from '../clients/json-client';
import type { Choices, Quote } from '../clients/replies';
import type { Choice, SandboxControl } from '../clients/sandbox-control';
import type { Shopper } from '../clients/shopper';
import type { Dice } from './dice';
import { insist, untilAnswered } from './world';

// The ways to pay, with the habits that break shops.

interface Visit {
  dice: Dice;
  amazon: SandboxControl;
  shopper: Shopper;
  /** What the buyer picks at Amazon, and at the shop. */
  choice: Choice;
  choices: Choices;
}

/** Gives the order's number if the buyer was told one. */
export type Checkout = (visit: Visit) => Promise<{ quote: Quote; number?: string }>;

export const byWidgets: Checkout = async ({ dice, amazon, shopper, choice, choices }) => {
  const { id, accessToken } = await amazon.createOrderReference(choice);
  const request = { orderReferenceId: id, accessToken, ...choices };
  const quote = await untilAnswered(() => shopper.quoteWidgets(request));
  const place = () => insist(dice, () => shopper.orderWidgets(quote.quoteId).catch(declined));

  let placed = await place();
  if ((!placed || 'isDeclined' in placed) && choice.card === '3434' && dice.chance(60)) {
    // The Wallet is drawn again, unless the order has been given up meanwhile.
    await amazon.changeOrderReference(id, { card: '1111' }).catch(() => {});
    placed = (await place()) ?? placed;
  }
  return { quote, number: placed?.orderNumber };
};

export const byAgreement: Checkout = async ({ dice, amazon, shopper, choice, choices }) => {
  const { id, accessToken } = await amazon.createBillingAgreement(choice);
  const request = { billingAgreementId: id, accessToken, ...choices };
  const quote = await untilAnswered(() => shopper.quoteWidgets(request));
  const placed = await insist(dice, () => shopper.orderWidgets(quote.quoteId));
  return { quote, number: placed?.orderNumber };
};

export const byBuyNow: Checkout = async ({ dice, amazon, shopper, choice, choices }) => {
  const button = await untilAnswered(() => shopper.buyNowButton());
  const { id, onInitCheckout } = await amazon.openBuyNow(button, choice);
  const { shippingAddress } = onInitCheckout;
  const quote = await untilAnswered(() => shopper.quoteBuyNow({ shippingAddress, ...choices }));
  const completion = await amazon.payBuyNow(id, { cart: quote.cartDetails });
  const placed = await insist(dice, () => shopper.orderBuyNow(quote.quoteId, completion));
  return { quote, number: placed?.orderNumber };
};

export const byRedirect: Checkout = async ({ dice, amazon, shopper, choice, choices }) => {
  const button = await untilAnswered(() => shopper.redirectButton());
  const { id } = await amazon.createCheckoutSession(button, choice);
  const request = { checkoutSessionId: id, ...choices };
  const quote = await untilAnswered(() => shopper.quoteRedirect(request));
  const placed = await insist(dice, () => shopper.orderRedirect(quote.quoteId));

  // Some close the tab before they approve, and some after.
  if (placed && dice.chance(95)) {
    const { returnUrl } = await amazon.approveCheckoutSession(id);
    if (dice.chance(88)) await insist(dice, () => shopper.follow(returnUrl));
  }
  return { quote, number: placed?.orderNumber };
};

/** A decline names its order too. That stands if it is a pre-order, whose downloads were declined. */
function declined(error: unknown) {
  const body = error instanceof ApiError && error.status === 402 ? error.body : undefined;
  const { orderNumber } = (body ?? {}) as { orderNumber?: string };
  if (!orderNumber) throw error;
  return { orderNumber, isDeclined: true };
}
