import type { CheckoutConfig } from '@/components/amazon-pay/v2/checkout-js';
import { endpoints } from '@/lib/amazon';
import { settings } from '@/lib/settings';

/** What checkout.js needs to know of the shop. Call it on the server; none of it is a secret. */
export function checkoutConfig(): CheckoutConfig {
  const { account, currency, environment, region } = settings();
  return {
    scriptUrl: endpoints().checkoutScript,
    merchantId: account.merchantId(),
    publicKeyId: account.need('AMAZON_PAY_PUBLIC_KEY_ID'),
    ledgerCurrency: currency,
    sandbox: environment !== 'live',
    checkoutLanguage: ({ us: 'en_US', uk: 'en_GB', de: 'de_DE', jp: 'ja_JP' } as const)[region],
  };
}
