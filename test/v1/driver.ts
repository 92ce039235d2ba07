import { getCart } from '@/lib/cart/cart';
import { placeWidgetsOrder, quoteWidgets } from '@/lib/checkout/v1/widgets';
import { buyerOf, succeeded, type Visit } from '../orders';
import { subscriberOf } from '../subscriptions';
import type { Driver } from '../ways';

/** A buyer at the review step of the widgets checkout, on an order reference. */
export async function reviewWidgets(...[sandbox, cart, choice, choices]: Visit) {
  const { id, accessToken } = await sandbox.control.createOrderReference(choice);
  return { id, ...(await review(cart, { orderReferenceId: id, accessToken }, choices)) };
}

/** The same on a billing agreement. */
export async function reviewAgreement(...[sandbox, cart, choice, choices]: Visit) {
  const { id, accessToken } = await sandbox.control.createBillingAgreement(choice);
  const source = { billingAgreementId: id, accessToken };
  return { id, accessToken, ...(await review(cart, source, choices)) };
}

async function review(cart, source, choices = {}) {
  const buyer = await buyerOf(cart);
  const { quote } = succeeded(await quoteWidgets(buyer, source, choices));
  const place = (withChallenge = false) => placeWidgetsOrder(buyer, quote.quoteId, withChallenge);
  const requote = (quoteId, others = {}) => quoteWidgets(buyer, { ...source, quoteId }, others);
  return { buyer, quote, requote, place, pay: () => place() };
}

export async function orderByWidgets(...visit: Visit) {
  return succeeded(await (await reviewWidgets(...visit)).pay()).record;
}

export async function subscribeByWidgets(...visit: Visit) {
  return subscriberOf(visit[0], succeeded(await (await reviewAgreement(...visit)).pay()).record);
}

export const driver: Driver = {
  lacks: ['dispute-answers', 'tracking'],
  async review(sandbox, cart, ...picked) {
    const buyer = await buyerOf(cart);
    const { lines } = await getCart(buyer.cartId);
    const recurs = lines.some(({ kind }) => kind === 'subscription');
    return (recurs ? reviewAgreement : reviewWidgets)(sandbox, buyer, ...picked);
  },
  calls: {
    pay: 'Authorize',
    capture: 'Capture',
    refund: 'Refund',
    renew: 'AuthorizeOnBillingAgreement',
    endPlan: 'CloseBillingAgreement',
  },
  extraPercent: 15,
  monthlyCap: 500,
  wrongKey: { env: { AMAZON_MWS_SECRET_KEY: 'wrong' }, reason: 'SignatureDoesNotMatch' },
};
