import { redirect } from 'next/navigation';
import { z } from 'zod';
import { offerButton } from '@/components/checkout/v2/button-offer';
import { AddressCheckout } from '@/components/checkout/v2/redirect/address-checkout';
import type { Country } from '@/components/checkout/v2/redirect/address-form';
import { ClientMessages } from '@/components/ui/client-messages';
import { getCart } from '@/lib/cart/cart';
import { ADDRESS_FORM } from '@/lib/checkout/v2/address-form';
import { findOffer } from '@/lib/checkout/place';
import { problem } from '@/lib/checkout/problems';
import { isOffered } from '@/lib/http/checkout';
import { translator } from '@/lib/i18n';
import { regionConfig } from '@/lib/pricing/store';
import { currentCredentials } from '@/lib/orders/access';
import { regionNames } from '@/lib/pricing/subdivisions';
import { settings } from '@/lib/settings';

/** A buyer who is back from Amazon without an order brings their quote, and perhaps the reason. */
const query = z.object({
  quote: z.string().regex(/^\w+$/).optional().catch(undefined),
  problem: z
    .enum([
      'card-declined',
      'amazon-unavailable',
      'amazon-busy',
      'amazon-refused',
      'start-again',
      'not-yours',
      'quote-changed',
    ])
    .optional()
    .catch('quote-changed'),
});

export function generateMetadata() {
  return { title: translator('checkout')('title') };
}

export default async function AddressPage({ searchParams }: { searchParams: Promise<unknown> }) {
  const { cartId, customerId } = await currentCredentials();
  if (!cartId || !isOffered('redirect')) redirect('/cart');
  const offer = offerButton('redirect', (await getCart(cartId)).lines);
  if (offer.productType === 'PayOnly' || offer.isRecurring) redirect('/cart');

  const { quote: quoteId, problem: code } = query.parse(await searchParams);
  const found = quoteId && (await findOffer({ cartId, customerId }, quoteId, ADDRESS_FORM));
  const quote = found && found.ok ? found.quote : undefined;
  const address = quote?.bill.address;

  return (
    <ClientMessages namespaces={['checkout', 'bill', 'promotions']}>
      <AddressCheckout
        offer={offer}
        countries={countries()}
        earlier={quote && address ? { address, choices: quote.choices } : undefined}
        setback={code && { code, message: problem(code).message }}
      />
    </ClientMessages>
  );
}

function countries(): Country[] {
  const { locale } = settings();
  const names = new Intl.DisplayNames(locale, { type: 'region' });
  return regionConfig().shipsTo.map((code) => ({
    code,
    name: names.of(code) ?? code,
    regions: regionNames(code),
  }));
}
