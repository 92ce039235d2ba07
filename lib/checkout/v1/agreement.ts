import { findCheckout, identifyBuyer, type Checkout } from '@/db/checkouts';
import { findOrder } from '@/db/orders';
import type { Bill } from '@/db/schema/shapes/bill';
import { mws } from '@/lib/amazon/v1/clients';
import { userIdOfToken } from '@/lib/auth/v1/login-with-amazon';
import { getCart, setQuantity } from '@/lib/cart/cart';
import { rightTo } from '@/lib/orders/access';
import { labelFor } from '@/lib/orders/labels';
import { clientOptions } from '@/lib/payments/client-options';
import { agreementFacts, statusOf, type Agreed } from '@/lib/payments/v1/facts';
import { mwsPrice } from '@/lib/payments/v1/requests';
import type { Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import type { Buyer } from '../place';
import { askAmazon, problem } from '../problems';
import { claim } from '../quote';
import type { Draft } from './drafts';

// Checkout v1 for a cart with a subscription. The widgets then hold a billing agreement, where they
// would otherwise hold an order reference.

/** The id of a billing agreement begins with B, or with C in Amazon's sandbox. */
export function isAgreement(amazonId: string): boolean {
  return /^[BC]/.test(amazonId);
}

export async function readAgreement(checkout: Checkout, accessToken?: string) {
  const { amazonId, orderId, amazonUserId } = checkout;
  const details = await mws(
    clientOptions(orderId, 'checkout', 'choices'),
  ).getBillingAgreementDetails({
    AmazonBillingAgreementId: amazonId,
    AccessToken: accessToken,
  });
  // Amazon has just accepted the token as that of the agreement's buyer.
  if (accessToken && !amazonUserId) await identifyBuyer(amazonId, await userIdOfToken(accessToken));
  return details;
}

/** An agreement has no total. Europe's banks want to know that the shop will charge it by itself. */
export function describeAgreement({ amazonId, orderId, orderNumber }: Checkout, bill: Bill) {
  const { region } = settings();
  const { note, storeName } = labelFor(orderNumber, 'subscription');
  return mws(clientOptions(orderId, 'checkout', 'describe')).setBillingAgreementDetails({
    AmazonBillingAgreementId: amazonId,
    BillingAgreementAttributes: {
      SellerNote: note,
      SellerBillingAgreementAttributes: {
        SellerBillingAgreementId: orderNumber,
        StoreName: storeName,
      },
      ...(['uk', 'de'].includes(region) && {
        BillingAgreementType: 'MerchantInitiatedTransaction',
        SubscriptionAmount: fixedAmount(bill),
      }),
    },
  });
}

/** A bank is told an amount only if every charge is for that: the first one too, unless it is free. */
function fixedAmount({ total, plan, currency }: Bill) {
  return plan && (total === plan.total || total === 0) ? mwsPrice(plan.total, currency) : undefined;
}

/** An amount cannot be taken off an agreement. It stays if the order changes after a first try. */
export function hasStaleAmount(details: Agreed, bill: Bill): boolean {
  return (
    'SubscriptionAmount' in details && details.SubscriptionAmount !== null && !fixedAmount(bill)
  );
}

/** What Amazon will let the shop charge on the agreement in a month. */
export function monthlyCapOf(details: Agreed) {
  if (!('BillingAgreementLimits' in details)) return undefined;
  return agreementFacts(details, settings().currency).amountLimit;
}

/**
 * The buyer withholds consent, and buys the rest of the cart. That goes on as an ordinary checkout,
 * on a draft order reference with the agreement's address and card.
 */
export async function leaveSubscription(
  buyer: Buyer,
  billingAgreementId: string,
): Promise<Result<{ orderReferenceId: string }>> {
  const claimed = await claim(billingAgreementId, buyer);
  if (!claimed.ok) return claimed;
  const { cartId, orderId } = claimed.checkout;
  if (await findOrder(orderId)) return problem('start-again');

  // A confirmed agreement is somebody's, even if this database has never heard of it.
  const agreement = await askAmazon(readAgreement(claimed.checkout));
  if (!agreement.ok) return agreement;
  if (statusOf(agreement.reply).State !== 'Draft') return problem('not-yours');

  const { lines } = await getCart(cartId);
  const rest = lines.filter(({ kind }) => kind !== 'subscription');
  if (rest.length === 0) return problem('consent-needed');
  // The call below has no reference id, so it is made once: by the request that changes the cart.
  if (rest.length === lines.length) return problem('start-again');
  for (const item of lines) if (!rest.includes(item)) await setQuantity(cartId, item.sku, 0);

  const created = await askAmazon(
    mws(clientOptions(orderId, 'checkout', 'one-time')).createOrderReferenceForId({
      Id: billingAgreementId,
      IdType: 'BillingAgreement',
      InheritShippingAddress: rest.some(({ ships }) => ships),
    }),
  );
  // If the reply is lost, so is only a draft, which Amazon discards. The widgets make another.
  if (!created.ok) return problem('start-again');
  const orderReferenceId = created.reply.AmazonOrderReferenceId;
  const draft = await claim(orderReferenceId, buyer);
  return draft.ok ? { ok: true, orderReferenceId } : draft;
}

/** An order reference that was made from an agreement has its card, and is only for its buyer. */
export async function isFromForeignAgreement({ parentId }: Draft, buyer: Buyer): Promise<boolean> {
  if (!parentId) return false;
  const checkout = await findCheckout(parentId);
  return !checkout || !(await rightTo(checkout, buyer));
}
