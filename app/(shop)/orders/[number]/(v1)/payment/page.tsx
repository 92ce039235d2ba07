import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import { WidgetsProvider } from '@/components/amazon-pay/v1/provider';
import {
  buttonLanguage,
  needsConfirmationFlow,
  widgetsConfig,
} from '@/components/checkout/v1/config';
import { NewCard } from '@/components/checkout/v1/new-card';
import { ClientMessages } from '@/components/ui/client-messages';
import { isReachable } from '@/lib/amazon';
import { requireOwnOrder, type OwnPageProps } from '@/lib/http/own-pages';
import { translator } from '@/lib/i18n';
import { linkToOrder } from '@/lib/orders/links';
import { recordOf } from '@/lib/orders/order-record';
import { problemOf, standingOf } from '@/lib/orders/states';
import { billJson } from '@/lib/pricing/bill';

export function generateMetadata(): Metadata {
  // A guest's key is in the address, so no link or frame may pass the address on.
  return { title: translator('checkout.newCard')('title'), referrer: 'strict-origin' };
}

export default async function PaymentPage(props: OwnPageProps) {
  const order = await requireOwnOrder(props, '/payment');
  const { permission } = (await recordOf(order)).payment;
  const { amazonId } = permission;
  const needsCard = standingOf(order) === 'declined' && isReachable(permission);
  if (!needsCard || !amazonId) redirect(await linkToOrder(order));

  const t = translator('checkout');
  const problems = translator('paymentProblems');
  // Until the checkout has come to an end, the goods are still in the cart.
  const exit = order.stage.acceptedAt
    ? { href: await linkToOrder(order), label: t('viewOrder') }
    : { href: '/cart', label: t('backToCart') };

  return (
    <ClientMessages namespaces={['checkout', 'bill']}>
      <WidgetsProvider config={widgetsConfig()}>
        <NewCard
          number={order.number}
          bill={billJson(order.bill)}
          referenceId={amazonId}
          agreementType={order.bill.plan && 'BillingAgreement'}
          cause={`${problems(`cause.${problemOf(order) ?? 'card'}`)} ${problems('pickAnotherCard')}`}
          path={await linkToOrder(order, '/payment')}
          exit={exit}
          language={buttonLanguage()}
          confirmationFlow={needsConfirmationFlow()}
        />
      </WidgetsProvider>
    </ClientMessages>
  );
}
