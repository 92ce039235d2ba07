import { placeRedirectOrder, quoteRedirect, signCheckoutButton } from '@/lib/checkout/v2/redirect';
import { buyerReturned } from '@/lib/orders/place';
import { buyerOf, succeeded, type Visit } from '../orders';
import { subscriberOf } from '../subscriptions';
import type { Driver } from '../ways';

/** A buyer at the review step of the redirect checkout. */
export async function reviewRedirect(...[sandbox, cart, choice, choices = {}]: Visit) {
  const buyer = await buyerOf(cart);
  const { button } = succeeded(await signCheckoutButton(buyer.cartId));
  const { id } = await sandbox.control.createCheckoutSession(button, choice);
  const { quote } = succeeded(await quoteRedirect(buyer, id, choices));
  const place = () => placeRedirectOrder(buyer, quote.quoteId);

  async function pay() {
    const placed = await place();
    if (!placed.ok) return placed;
    await sandbox.control.approveCheckoutSession(id);
    return { ...placed, record: await buyerReturned(placed.record.order, 'success') };
  }
  const requote = (quoteId, others = {}) => quoteRedirect(buyer, id, others, quoteId);
  return { buyer, id, quote, requote, place, pay };
}

export async function orderByRedirect(...visit: Visit) {
  return succeeded(await (await reviewRedirect(...visit)).pay()).record;
}

export async function subscribeByRedirect(...visit: Visit) {
  return subscriberOf(visit[0], await orderByRedirect(...visit));
}

export const driver: Driver = {
  lacks: ['lists', 'new-card'],
  review: reviewRedirect,
  calls: {
    pay: 'CompleteCheckoutSession',
    capture: 'CaptureCharge',
    refund: 'CreateRefund',
    renew: 'CreateCharge',
    endPlan: 'CloseChargePermission',
  },
  extraPercent: 0,
  monthlyCap: 1000,
  wrongKey: { env: { AMAZON_PAY_PUBLIC_KEY_ID: 'SANDBOX-WRONG' }, reason: 'UnauthorizedAccess' },
};
