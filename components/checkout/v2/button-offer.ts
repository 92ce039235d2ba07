import type { CartLine } from '@/lib/cart/cart';
import { scopesFor, termsFor } from '@/lib/checkout/v2/session';
import { localization } from '@/lib/i18n';
import { paymentIntents } from '@/lib/payments/v2/gateway';
import { settings, type Flow } from '@/lib/settings';
import { checkoutConfig } from './config';

export type ButtonOffer = ReturnType<typeof offerButton>;

/** All that a Checkout v2 button needs for these goods. Call it on the server. */
export function offerButton(flow: Flow, lines: Pick<CartLine, 'kind' | 'ships'>[]) {
  const { intent, asynchronous } = termsFor({ lines });
  const isRecurring = lines.some(({ kind }) => kind === 'subscription');
  return {
    config: checkoutConfig(),
    // Plain strings, which keep next-intl off the product page.
    text: localization().messages.payButton,
    productType: lines.some(({ ships }) => ships) ? ('PayAndShip' as const) : ('PayOnly' as const),
    isRecurring,
    // Buy Now cannot start a subscription, so the redirect takes its place.
    isBuyNow: flow === 'buy-now' && !isRecurring,
    checkoutSessionConfig: {
      storeId: settings().account.need('AMAZON_PAY_STORE_ID'),
      scopes: scopesFor(lines),
      paymentDetails: {
        paymentIntent: paymentIntents[intent],
        canHandlePendingAuthorization: asynchronous,
      },
    },
  };
}
