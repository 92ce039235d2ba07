import { redirect } from 'next/navigation';
import { WidgetsProvider } from '@/components/amazon-pay/v1/provider';
import {
  buttonLanguage,
  needsConfirmationFlow,
  widgetsConfig,
} from '@/components/checkout/v1/config';
import { WidgetsCheckout } from '@/components/checkout/v1/checkout';
import { NoSubscriptions } from '@/components/checkout/v1/no-subscriptions';
import { ClientMessages } from '@/components/ui/client-messages';
import { endpoints } from '@/lib/amazon';
import { LOGIN_SCOPE } from '@/lib/auth/v1/login-with-amazon';
import { currentCustomer } from '@/lib/auth/session';
import { getCart } from '@/lib/cart/cart';
import { readCartId } from '@/lib/cart/cookie';
import { currentFlow } from '@/lib/checkout/flow';
import { needsBillingAddress } from '@/lib/checkout/tax-choices';
import { mwsIdSchema } from '@/lib/checkout/v1/ids';
import { sellsSubscriptions } from '@/lib/checkout/v1/widgets';
import { translator } from '@/lib/i18n';
import { settings } from '@/lib/settings';

interface Props {
  searchParams: Promise<{ button?: unknown; reference?: unknown }>;
}

export function generateMetadata() {
  return { title: translator('checkout')('title') };
}

export default async function CheckoutPage({ searchParams }: Props) {
  const cartId = await readCartId();
  const lines = cartId ? (await getCart(cartId)).lines : [];
  if (lines.length === 0 || (await currentFlow()) !== 'widgets') redirect('/cart');

  const ships = lines.some((line) => line.ships);
  const subscribes = lines.some(({ kind }) => kind === 'subscription');
  if (subscribes && !sellsSubscriptions()) return <NoSubscriptions />;
  const { button, reference } = await searchParams;
  const isClassic = settings().sandbox !== null && button === '2013' && !subscribes;

  return (
    <ClientMessages namespaces={['checkout', 'bill', 'promotions', 'plan']}>
      <WidgetsProvider config={widgetsConfig()}>
        <WidgetsCheckout
          // The cart can change in its drawer, and that may call for another kind of reference.
          key={`${ships} ${subscribes}`}
          ships={ships}
          subscribes={subscribes}
          wantsBilling={needsBillingAddress(lines)}
          inheritedId={subscribes ? undefined : mwsIdSchema.safeParse(reference).data}
          isLoggedIn={(await currentCustomer()) !== null}
          loginScope={LOGIN_SCOPE}
          language={buttonLanguage()}
          confirmationFlow={needsConfirmationFlow()}
          classicImageUrl={isClassic ? endpoints().buttonImage : undefined}
        />
      </WidgetsProvider>
    </ClientMessages>
  );
}
