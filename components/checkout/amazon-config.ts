import type { ButtonLook, WidgetsConfig } from '@/components/amazon-pay/v1/widgets-js';
import type { CheckoutConfig } from '@/components/amazon-pay/v2/checkout-js';
import { endpoints } from '@/lib/amazon';
import { settings } from '@/lib/settings';

// What Amazon's two scripts need to know of the shop. Call these on the server; none is a secret.

export function widgetsConfig(): WidgetsConfig {
  const { account, appUrl } = settings();
  return {
    scriptUrl: endpoints().widgetsScript,
    sellerId: account.merchantId(),
    clientId: account.login().clientId,
    returnUrl: `${appUrl}/login/return`,
  };
}

/** Widgets.js takes a language in Europe only. */
export function buttonLanguage(): ButtonLook['language'] {
  return ({ us: undefined, uk: 'en-GB', de: 'de-DE', jp: undefined } as const)[settings().region];
}

export function checkoutConfig(): CheckoutConfig {
  const { account, currency, environment, region } = settings();
  return {
    scriptUrl: endpoints().checkoutScript,
    merchantId: account.merchantId(),
    publicKeyId: account.v2().publicKeyId,
    ledgerCurrency: currency,
    sandbox: environment !== 'live',
    checkoutLanguage: ({ us: 'en_US', uk: 'en_GB', de: 'de_DE', jp: 'ja_JP' } as const)[region],
  };
}

/** Whether the buyer's bank may have to authenticate them, as the law has it in Europe. */
export function needsConfirmationFlow(): boolean {
  return ['uk', 'de'].includes(settings().region);
}
