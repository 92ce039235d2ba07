import type { Checkout } from '@/db/checkouts';
import type { Bill } from '@/db/schema/shapes/bill';
import type { Intent } from '@/db/schema/shapes/payment';
import { checkoutApi } from '@/lib/amazon/v2/clients';
import type { CheckoutSessionRequest } from '@/lib/amazon-pay/v2/requests';
import { toPrice } from '@/lib/money';
import { intentFor, type Goods } from '@/lib/orders/place';
import { clientOptions } from '@/lib/payments/client-options';
import { paymentIntents, recurringMetadata } from '@/lib/payments/v2/gateway';
import { regionConfig } from '@/lib/pricing/store';
import { settings } from '@/lib/settings';
import type { PlanOffer } from '@/lib/subscriptions/plans';
import { askAmazon } from '../problems';
import { needsBillingAddress } from '../tax-choices';

// The parts of a Checkout v2 session that its flows have in common.

interface Terms {
  intent: Intent;
  asynchronous: boolean;
}

/**
 * A session that can handle a pending authorization is answered at once when that is possible,
 * and later when it is not. Amazon does not allow that together with an immediate capture.
 */
export function termsFor(bill: Goods): Terms {
  const intent = intentFor(bill);
  return {
    intent,
    asynchronous: intent === 'authorize' && settings().authorization !== 'synchronous',
  };
}

export function paymentDetails(bill: Bill, { intent, asynchronous }: Terms) {
  return {
    paymentIntent: paymentIntents[intent],
    canHandlePendingAuthorization: asynchronous,
    chargeAmount: toPrice(amountToApprove(bill), bill.currency),
  };
}

/** Amazon takes no amount of zero. For a free trial the buyer approves what will follow it. */
export function amountToApprove({ total, plan }: Bill): number {
  return total || (plan?.total ?? 0);
}

/** What makes the session's permission a recurring one. */
export function recurrence(plan?: PlanOffer) {
  if (!plan) return {};
  return {
    chargePermissionType: 'Recurring' as const,
    recurringMetadata: recurringMetadata(plan, settings().currency),
  };
}

/**
 * Amazon's sources disagree on the default, so all is asked for by name. With nothing to ship,
 * both the tax and Finalize need the billing address.
 */
export function scopesFor(lines: Goods['lines']) {
  const billing = needsBillingAddress(lines) ? (['billingAddress'] as const) : [];
  return [...(['name', 'email', 'phoneNumber'] as const), ...billing];
}

/** With these, Amazon's own page turns down the addresses that the shop would. */
export function deliverySpecifications(): CheckoutSessionRequest['deliverySpecifications'] {
  const { shipsTo, restrictions } = regionConfig();
  return {
    specialRestrictions: restrictions,
    addressRestrictions: {
      type: 'Allowed',
      restrictions: Object.fromEntries(shipsTo.map((country) => [country, {}])),
    },
  };
}

export function readSession({ amazonId, orderId }: Pick<Checkout, 'amazonId' | 'orderId'>) {
  return askAmazon(
    checkoutApi(clientOptions(orderId, 'checkout', 'choices')).getCheckoutSession(amazonId),
  );
}
