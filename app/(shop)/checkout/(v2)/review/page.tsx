import { redirect } from 'next/navigation';
import { z } from 'zod';
import { offerButton } from '@/components/checkout/v2/button-offer';
import { Review } from '@/components/checkout/v2/redirect/review';
import { ClientMessages } from '@/components/ui/client-messages';
import { findLatestQuote } from '@/db/checkouts';
import { findOrder } from '@/db/orders';
import { getCart } from '@/lib/cart/cart';
import { isOffered } from '@/lib/http/checkout';
import { translator } from '@/lib/i18n';
import { currentCredentials, rightTo } from '@/lib/orders/access';
import { linkToOrder } from '@/lib/orders/links';

interface Props {
  searchParams: Promise<{ amazonCheckoutSessionId?: unknown }>;
}

export function generateMetadata() {
  return { title: translator('checkout.steps')('review') };
}

export default async function ReviewPage({ searchParams }: Props) {
  const sessionId = z.guid().safeParse((await searchParams).amazonCheckoutSessionId).data;
  const visitor = await currentCredentials();
  const { cartId } = visitor;
  if (!sessionId || !cartId || !isOffered('redirect')) redirect('/cart');

  const earlier = await findLatestQuote(sessionId);
  if (earlier && !(await rightTo(earlier.checkout, visitor))) redirect('/cart');
  // A buyer who comes Back to here after paying is shown their order.
  const order = earlier && (await findOrder(earlier.checkout.orderId));
  if (order?.stage.acceptedAt) redirect(await linkToOrder(order));

  const { lines } = await getCart(cartId);
  if (lines.length === 0) redirect('/cart');
  // The address may be another by now, so a question about its region is asked again.
  const { taxRegion: _answer, taxRegionFor: _about, ...choices } = earlier?.quote.choices ?? {};

  return (
    <ClientMessages namespaces={['checkout', 'bill', 'promotions', 'plan']}>
      <Review
        checkoutSessionId={sessionId}
        offer={offerButton('redirect', lines)}
        earlierChoices={choices}
      />
    </ClientMessages>
  );
}
