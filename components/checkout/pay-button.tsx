import { WidgetsProvider } from '@/components/amazon-pay/v1/provider';
import { LinkButton } from '@/components/ui/button';
import { ClientMessages } from '@/components/ui/client-messages';
import { Link } from '@/components/ui/link';
import { LOGIN_SCOPE } from '@/lib/auth/v1/login-with-amazon';
import { currentCustomer } from '@/lib/auth/session';
import type { CartLine } from '@/lib/cart/cart';
import { currentFlow } from '@/lib/checkout/flow';
import { needsBillingAddress } from '@/lib/checkout/tax-choices';
import { translator } from '@/lib/i18n';
import { settings } from '@/lib/settings';
import { buttonLanguage, widgetsConfig } from './v1/config';
import { offerButton, type ButtonOffer } from './v2/button-offer';
import { BuyNowInCart } from './v2/buy-now/cart-button';
import { RedirectButton } from './v2/redirect/button';
import { PayWithAmazon } from './v1/pay-with-amazon';

/** The way from the cart into this visitor's checkout. */
export async function PayButton({ lines }: { lines: CartLine[] }) {
  const flow = await currentFlow();
  return (
    <div className="mt-6">
      <ClientMessages namespaces={['checkout', 'promotions']}>
        {flow === 'widgets' ? (
          <WidgetsButton lines={lines} />
        ) : (
          <V2Button offer={offerButton(flow, lines)} />
        )}
      </ClientMessages>
      {flow === 'widgets' && settings().sandbox && (
        <p className="mt-3 text-center text-sm text-muted">
          <Link href="/checkout?button=2013" className="link">
            {translator('checkout.signIn')('tryClassic')}
          </Link>
        </p>
      )}
    </div>
  );
}

async function WidgetsButton({ lines }: { lines: CartLine[] }) {
  // A buyer who is logged in gets their token silently, on the next page.
  if (await currentCustomer()) {
    return (
      <LinkButton href="/checkout" size="lg" className="w-full">
        {translator('checkout')('checkOut')}
      </LinkButton>
    );
  }
  return (
    <WidgetsProvider config={widgetsConfig()}>
      <PayWithAmazon
        loginScope={LOGIN_SCOPE}
        wantsBilling={needsBillingAddress(lines)}
        language={buttonLanguage()}
      />
    </WidgetsProvider>
  );
}

function V2Button({ offer }: { offer: ButtonOffer }) {
  if (offer.isBuyNow) return <BuyNowInCart offer={offer} />;
  return (
    <>
      <RedirectButton offer={offer} placement="Cart" />
      {offer.productType === 'PayAndShip' && !offer.isRecurring && (
        <p className="mt-3 text-center text-sm text-muted">
          <Link href="/checkout/address" className="link">
            {translator('checkout.addressForm')('instead')}
          </Link>
        </p>
      )}
    </>
  );
}
