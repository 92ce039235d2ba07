import type { Metadata } from 'next';
import { OrderWatcher } from '@/components/account/order-watcher';
import { SubscriberActions } from '@/components/account/subscription/actions';
import {
  PaymentsCard,
  PlanFacts,
  SubscriptionNotice,
} from '@/components/account/subscription/cards';
import { PostalAddress } from '@/components/orders/postal-address';
import { PlayTheMerchant } from '@/components/stories/play-the-merchant';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { isReachable } from '@/lib/amazon';
import { requireOwnSubscription, type OwnPageProps } from '@/lib/http/own-pages';
import { localization, translator } from '@/lib/i18n';
import { linkToSubscription } from '@/lib/subscriptions/access';

export async function generateMetadata({ params }: OwnPageProps): Promise<Metadata> {
  // A guest's key is in the address, so no link or picture may pass the address on.
  return { title: translator('subscription')('title', await params), referrer: 'strict-origin' };
}

export default async function SubscriptionPage(props: OwnPageProps) {
  const record = await requireOwnSubscription(props);
  const { number } = record.firstOrder;
  const { saved } = await props.searchParams;

  const t = translator('subscription');
  const { plan, openOrderId } = record.subscription;
  const address = plan.line.ships ? record.payment.permission.shippingAddress : null;

  return (
    <div className="mx-auto max-w-5xl">
      <PageHeading eyebrow={t('title', { number })} title={plan.line.title} />
      {openOrderId && isReachable(record.payment.permission) && (
        <OrderWatcher url={`/api${await linkToSubscription(record)}`} />
      )}

      <div className="grid items-start gap-6 lg:grid-cols-[1fr_21rem] lg:grid-rows-[auto_1fr]">
        <div className="min-w-0 space-y-6">
          {saved !== undefined && <Notice>{t('saved')}</Notice>}
          <SubscriptionNotice record={record} />
          <Card title={t('plan')}>
            <PlanFacts record={record} />
          </Card>
        </div>
        <div className="min-w-0 space-y-6 empty:hidden lg:col-start-2 lg:row-span-2">
          <SubscriberActions record={record} />
          {address && (
            <Card title={translator('order')('address')}>
              <PostalAddress address={address} locale={localization().locale} />
            </Card>
          )}
        </div>
        <div className="min-w-0 space-y-6 lg:col-start-1">
          <PlayTheMerchant order={record.firstOrder} query={props.searchParams} only="renew" />
          <PaymentsCard record={record} />
        </div>
      </div>
    </div>
  );
}
