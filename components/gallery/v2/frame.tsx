import { CheckoutProvider } from '@/components/amazon-pay/v2/provider';
import { checkoutConfig } from '@/components/checkout/v2/config';
import type { SignInRequest } from '@/lib/amazon-pay/v2/requests';
import { signButtonPayload } from '@/lib/amazon-pay/v2/signature';
import { signingKey } from '@/lib/amazon/v2/clients';
import { settings } from '@/lib/settings';
import { V2Gallery } from './gallery';

export function Frame({ query }: { query: Record<string, unknown> }) {
  const { amazonCheckoutSessionId: id } = query;
  const { appUrl, account, currency } = settings();
  const storeId = account.need('AMAZON_PAY_STORE_ID');
  const here = `${appUrl}/gallery/v2`;
  const webCheckoutDetails = { checkoutReviewReturnUrl: here, checkoutCancelUrl: here };
  const signIn: SignInRequest = {
    storeId,
    signInReturnUrl: here,
    signInCancelUrl: here,
    signInScopes: ['name'],
  };

  return (
    <CheckoutProvider config={checkoutConfig()}>
      <V2Gallery
        storeId={storeId}
        currency={currency}
        checkoutPayload={signButtonPayload({ storeId, webCheckoutDetails }, signingKey())}
        signInConfig={signButtonPayload(signIn, signingKey())}
        checkoutSessionId={typeof id === 'string' ? id : undefined}
      />
    </CheckoutProvider>
  );
}
