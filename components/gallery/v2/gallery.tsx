'use client';

import { BuyNowButton } from '@/components/amazon-pay/v2/buy-now-button';
import type { CartTotals } from '@/components/amazon-pay/v2/buy-now-cart';
import { ChangeButton } from '@/components/amazon-pay/v2/change-button';
import { CheckoutButton } from '@/components/amazon-pay/v2/checkout-button';
import type { SignedPayload } from '@/components/amazon-pay/v2/checkout-js';
import { SignInButton } from '@/components/amazon-pay/v2/sign-in-button';
import { toPrice } from '@/lib/money';
import type { Currency } from '@/lib/regions';
import { logOnly, Specimens } from '../specimens';

interface Props {
  storeId: string;
  currency: Currency;
  checkoutPayload: SignedPayload;
  signInConfig: SignedPayload;
  /** There is one once the visitor is back from a checkout button. */
  checkoutSessionId?: string;
}

const COLORS = ['Gold', 'LightGray', 'DarkGray'] as const;
const LANGUAGES = ['en_US', 'en_GB', 'de_DE', 'fr_FR', 'it_IT', 'es_ES', 'ja_JP'] as const;
const base = { placement: 'Other', onError: logOnly } as const;

/** All that checkout.js draws. The shop completes none of these sessions, so nothing is ordered. */
export function V2Gallery(props: Props) {
  const { storeId, currency, checkoutPayload, signInConfig, checkoutSessionId } = props;
  const sign = async () => checkoutPayload;

  const buyNow = {
    ...base,
    checkoutSessionConfig: { storeId, paymentDetails: { paymentIntent: 'Authorize' as const } },
    onCompleteCheckout: logOnly,
    onCancel: logOnly,
  };
  const free = toPrice(0, currency);
  const totals: CartTotals = {
    totalBaseAmount: toPrice(1000, currency),
    totalTaxAmount: free,
    totalShippingAmount: free,
    totalChargeAmount: toPrice(1000, currency),
  };
  const shippingMethod = { shippingMethodName: 'Standard', shippingMethodCode: 'standard' };
  const deliveryOptions = [{ id: 'standard', price: free, shippingMethod, isDefault: true }];
  const shipped = () => ({ ...totals, deliveryOptions });

  const wrap = {
    id: 'paper',
    name: 'Brown paper',
    imageUrl: '/products/hero.svg',
    giftWrapAmount: free,
  };
  const asGift = () => ({
    ...shipped(),
    addOnFeatures: ['GIFT' as const],
    giftDetails: {
      giftMessage: { text: '' },
      giftWrapDetails: { availableGiftWrapOptions: [wrap] },
    },
  });

  const changes = [
    { changeAction: 'changeAddress', children: 'Change address' },
    { changeAction: 'changePayment', children: 'Change payment method' },
  ] as const;

  return (
    <>
      <Specimens
        title="Checkout button"
        about="The buyer picks an address and a card at Amazon, and returns with a checkout session."
        leavesPage
        name="CheckoutButton"
        component={CheckoutButton}
        each={[
          ...COLORS.map((buttonColor) => ({ buttonColor, ...base, sign })),
          { productType: 'PayOnly', estimatedOrderAmount: totals.totalChargeAmount, ...base, sign },
        ]}
      />
      <Specimens
        title="Button languages"
        about="Each is drawn here, but Amazon opens a session only in a language of the shop’s region."
        leavesPage
        name="CheckoutButton"
        component={CheckoutButton}
        each={LANGUAGES.map((checkoutLanguage) => ({ checkoutLanguage, ...base, sign }))}
      />
      <Specimens
        title="Change buttons"
        about="Buttons of your own that reopen Amazon’s chooser. They appear here once a checkout button has made a session."
        name="ChangeButton"
        component={ChangeButton}
        each={
          checkoutSessionId
            ? changes.map((change) => ({ checkoutSessionId, className: 'link', ...change }))
            : []
        }
      />
      <Specimens
        title="Buy Now button"
        about="The whole checkout runs in a popup, which asks this page for the totals."
        name="BuyNowButton"
        component={BuyNowButton}
        each={[
          {
            ...buyNow,
            onInitCheckout: shipped,
            onShippingAddressSelection: shipped,
            onDeliveryOptionSelection: shipped,
          },
          {
            productType: 'PayOnly',
            buttonColor: 'DarkGray',
            ...buyNow,
            onInitCheckout: () => totals,
          },
          {
            buttonColor: 'LightGray',
            ...buyNow,
            onInitCheckout: asGift,
            onGiftWrapOptionSelection: asGift,
          },
        ]}
      />
      <Specimens
        title="Sign-in button"
        about="The buyer returns with a token, which the server exchanges for their name and e-mail address."
        leavesPage
        name="SignInButton"
        component={SignInButton}
        each={COLORS.map((buttonColor) => ({ buttonColor, ...base, signInConfig }))}
      />
    </>
  );
}
