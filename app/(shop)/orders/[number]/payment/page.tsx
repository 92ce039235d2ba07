import type { Metadata } from 'next';
import { notFound, redirect } from 'next/navigation';
import { WidgetsProvider } from '@/components/amazon-pay/v1/provider';
import {
  buttonLanguage,
  needsConfirmationFlow,
  widgetsConfig,
} from '@/components/checkout/amazon-config';
import { NewCard } from '@/components/checkout/widgets/new-card';
import { ClientMessages } from '@/components/ui/client-messages';
import { translator } from '@/lib/i18n';
import { findOwnOrder } from '@/lib/orders/access';
import { fileOf } from '@/lib/orders/order-file';
import { orderPath } from '@/lib/orders/order-json';
import { standingOf } from '@/lib/orders/states';
import { billJson } from '@/lib/pricing/bill';

interface Props {
  params: Promise<{ number: string }>;
  searchParams: Promise<{ key?: unknown }>;
}

export function generateMetadata(): Metadata {
  // A guest's key is in the address, so no link or frame may pass the address on.
  return { title: translator('checkout.newCard')('title'), referrer: 'strict-origin' };
}

export default async function PaymentPage({ params, searchParams }: Props) {
  const { key } = await searchParams;
  const order = await findOwnOrder((await params).number, typeof key === 'string' ? key : null);
  if (!order) notFound();
  const { amazonId } = (await fileOf(order)).payment.permission;
  if (standingOf(order) !== 'declined' || !amazonId) redirect(orderPath(order));

  const t = translator('checkout');
  const problems = translator('paymentProblems');
  // Until the checkout has come to an end, the goods are still in the cart.
  const exit = order.acceptedAt
    ? { href: orderPath(order), label: t('viewOrder') }
    : { href: '/cart', label: t('backToCart') };

  return (
    <ClientMessages namespaces={['checkout', 'bill']}>
      <WidgetsProvider config={widgetsConfig()}>
        <NewCard
          number={order.number}
          bill={billJson(order.bill)}
          referenceId={amazonId}
          agreementType={order.bill.plan && 'BillingAgreement'}
          cause={`${problems(`cause.${order.problem ?? 'card'}`)} ${problems('pickAnotherCard')}`}
          path={orderPath(order, '/payment')}
          exit={exit}
          language={buttonLanguage()}
          confirmationFlow={needsConfirmationFlow()}
        />
      </WidgetsProvider>
    </ClientMessages>
  );
}
