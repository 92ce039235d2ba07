import { ApiError } from '../../clients/json-client';
import type { Checkout, Habits } from '../checkouts';
import { insist, untilAnswered } from '../world';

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

const byAgreement: Checkout = async ({ dice, amazon, shopper, choice, choices }) => {
  const { id, accessToken } = await amazon.createBillingAgreement(choice);
  const request = { billingAgreementId: id, accessToken, ...choices };
  const quote = await untilAnswered(() => shopper.quoteWidgets(request));
  const placed = await insist(dice, () => shopper.orderWidgets(quote.quoteId));
  return { quote, number: placed?.orderNumber };
};

export const habits: Habits = {
  checkouts: [byWidgets],
  subscriptions: [byAgreement],
  moneyCalls: [
    'ConfirmOrderReference',
    'Authorize',
    'AuthorizeOnBillingAgreement',
    'Capture',
    'Refund',
  ],
};

/** A decline names its order too. That stands if it is a pre-order, whose downloads were declined. */
function declined(error: unknown) {
  const body = error instanceof ApiError && error.status === 402 ? error.body : undefined;
  const { orderNumber } = (body ?? {}) as { orderNumber?: string };
  if (!orderNumber) throw error;
  return { orderNumber, isDeclined: true };
}
