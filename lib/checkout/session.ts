import type { CheckoutSessionRequest } from '@/lib/amazon-pay/v2/requests';
import { toPrice } from '@/lib/money';
import { intentFor } from '@/lib/orders/place';
import type { Intent } from '@/lib/payments/gateway';
import { paymentIntents } from '@/lib/payments/v2/gateway';
import type { Bill } from '@/lib/pricing/bill';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';

// The parts of a Checkout v2 session that its flows have in common.

interface Terms {
  intent: Intent;
  asynchronous: boolean;
}

/**
 * A session that can handle a pending authorization is answered at once when that is possible,
 * and later when it is not. Amazon does not allow that together with an immediate capture.
 */
export function termsFor(bill: Pick<Bill, 'lines'>): Terms {
  const intent = intentFor(bill);
  return {
    intent,
    asynchronous: intent === 'authorize' && settings().authorization !== 'synchronous',
  };
}

export function paymentDetails({ total, currency }: Bill, { intent, asynchronous }: Terms) {
  return {
    paymentIntent: paymentIntents[intent],
    canHandlePendingAuthorization: asynchronous,
    chargeAmount: toPrice(total, currency),
  };
}

/** With these, Amazon's own page turns down the addresses that the shop would. */
export function deliverySpecifications(): CheckoutSessionRequest['deliverySpecifications'] {
  const { shipsTo, restrictions } = store.regions[settings().region];
  return {
    specialRestrictions: restrictions,
    addressRestrictions: {
      type: 'Allowed',
      restrictions: Object.fromEntries(shipsTo.map((country) => [country, {}])),
    },
  };
}
