import { LOGIN_SCOPE } from '@/lib/auth/v1/login-with-amazon';
import type { CartLine } from '@/lib/cart/cart';
import { needsBillingAddress } from '@/lib/checkout/tax-choices';
import { localization } from '@/lib/i18n';
import { buttonLanguage, widgetsConfig } from './config';

export type ButtonOffer = ReturnType<typeof offerButton>;

/** All that the widgets' button needs for these goods. Call it on the server. */
export function offerButton(lines: CartLine[]) {
  const { messages, ...place } = localization();
  return {
    config: widgetsConfig(),
    intl: { ...place, messages: { checkout: messages.checkout } },
    button: {
      loginScope: LOGIN_SCOPE,
      wantsBilling: needsBillingAddress(lines),
      language: buttonLanguage(),
    },
  };
}
