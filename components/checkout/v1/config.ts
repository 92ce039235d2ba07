import type { ButtonLook, WidgetsConfig } from '@/components/amazon-pay/v1/widgets-js';
import { endpoints } from '@/lib/amazon';
import { settings } from '@/lib/settings';

// What Widgets.js needs to know of the shop. Call these on the server; none is a secret.

export function widgetsConfig(): WidgetsConfig {
  const { account, appUrl } = settings();
  return {
    scriptUrl: endpoints().widgetsScript,
    sellerId: account.merchantId(),
    clientId: account.need('AMAZON_LOGIN_CLIENT_ID'),
    returnUrl: `${appUrl}/login/return`,
  };
}

/** Widgets.js takes a language in Europe only. */
export function buttonLanguage(): ButtonLook['language'] {
  return ({ us: undefined, uk: 'en-GB', de: 'de-DE', jp: undefined } as const)[settings().region];
}

/** Whether the buyer's bank may have to authenticate them, as the law has it in Europe. */
export function needsConfirmationFlow(): boolean {
  return ['uk', 'de'].includes(settings().region);
}
