import { notFound } from 'next/navigation';
import { WidgetsProvider } from '@/components/amazon-pay/v1/provider';
import { CheckoutProvider } from '@/components/amazon-pay/v2/provider';
import { checkoutConfig } from '@/components/checkout/v2/config';
import { widgetsConfig } from '@/components/checkout/v1/config';
import { CallbackLog } from '@/components/gallery/callback-log';
import { V1Gallery } from '@/components/gallery/v1/gallery';
import { V2Gallery } from '@/components/gallery/v2/gallery';
import { endpoints } from '@/lib/amazon';
import { signingKey } from '@/lib/amazon/v2/clients';
import type { SignInRequest } from '@/lib/amazon-pay/v2/requests';
import { signButtonPayload } from '@/lib/amazon-pay/v2/signature';
import { settings } from '@/lib/settings';

interface Props {
  params: Promise<{ protocol: string }>;
  searchParams: Promise<{ amazonCheckoutSessionId?: unknown }>;
}

export default async function GalleryFrame({ params, searchParams }: Props) {
  const { protocol } = await params;
  if (!settings().sandbox || !['v1', 'v2'].includes(protocol)) notFound();
  const { amazonCheckoutSessionId: id } = await searchParams;

  return (
    <main>
      <h1 className="sr-only">Checkout {protocol}</h1>
      <CallbackLog>
        {protocol === 'v1' ? <V1 /> : <V2 sessionId={typeof id === 'string' ? id : undefined} />}
      </CallbackLog>
    </main>
  );
}

function V1() {
  return (
    <WidgetsProvider config={widgetsConfig()}>
      <V1Gallery imageUrl={endpoints().buttonImage} currency={settings().currency} />
    </WidgetsProvider>
  );
}

function V2({ sessionId }: { sessionId?: string }) {
  const { appUrl, account, currency } = settings();
  const { storeId } = account.v2();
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
        checkoutSessionId={sessionId}
      />
    </CheckoutProvider>
  );
}
