import { WidgetsProvider } from '@/components/amazon-pay/v1/provider';
import { LinkButton } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { currentCustomer } from '@/lib/auth/session';
import type { CartLine } from '@/lib/cart/cart';
import { translator } from '@/lib/i18n';
import { settings } from '@/lib/settings';
import type { PayButtonProps } from '../pay-button';
import { offerButton } from './button-offer';
import { PayWithAmazon } from './pay-with-amazon';

export function PayButton({ lines }: PayButtonProps) {
  return (
    <>
      <WidgetsButton lines={lines} />
      {settings().sandbox && (
        <p className="mt-3 text-center text-sm text-muted">
          <Link href="/checkout?button=2013" className="link">
            {translator('checkout.signIn')('tryClassic')}
          </Link>
        </p>
      )}
    </>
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
  const { config, button } = offerButton(lines);
  return (
    <WidgetsProvider config={config}>
      <PayWithAmazon {...button} />
    </WidgetsProvider>
  );
}
