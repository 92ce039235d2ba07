import { Link } from '@/components/ui/link';
import { translator } from '@/lib/i18n';
import type { PayButtonProps } from '../pay-button';
import { offerButton } from './button-offer';
import { BuyNowInCart } from './buy-now/cart-button';
import { RedirectButton } from './redirect/button';

export function PayButton({ flow, lines }: PayButtonProps) {
  const offer = offerButton(flow, lines);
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
