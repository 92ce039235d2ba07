import type { Checkout, Habits } from '../checkouts';
import { insist, untilAnswered } from '../world';

const byBuyNow: Checkout = async ({ dice, amazon, shopper, choice, choices }) => {
  const button = await untilAnswered(() => shopper.buyNowButton());
  const { id, onInitCheckout } = await amazon.openBuyNow(button, choice);
  const { shippingAddress } = onInitCheckout;
  const quote = await untilAnswered(() => shopper.quoteBuyNow({ shippingAddress, ...choices }));
  const completion = await amazon.payBuyNow(id, { cart: quote.cartDetails });
  const placed = await insist(dice, () => shopper.orderBuyNow(quote.quoteId, completion));
  return { quote, number: placed?.orderNumber };
};

const byRedirect: Checkout = async ({ dice, amazon, shopper, choice, choices }) => {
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

export const habits: Habits = {
  checkouts: [byRedirect, byBuyNow],
  subscriptions: [byRedirect],
  moneyCalls: [
    'CompleteCheckoutSession',
    'FinalizeCheckoutSession',
    'CreateCharge',
    'CaptureCharge',
    'CreateRefund',
  ],
};
