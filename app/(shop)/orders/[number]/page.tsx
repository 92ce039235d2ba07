import type { Metadata } from 'next';
import { Downloads } from '@/components/account/downloads';
import { InvoicesCard } from '@/components/account/invoices-card';
import { ClaimCard, ParcelsCard, PaymentCard } from '@/components/account/order-cards';
import { StandingNotice } from '@/components/account/order-standing';
import { OrderTimeline } from '@/components/account/order-timeline';
import { OrderWatcher } from '@/components/account/order-watcher';
import { CancelCard, CancellationNotice } from '@/components/account/requests/cancellation';
import { ReturnsCard } from '@/components/account/requests/returns-card';
import { SubscriptionList } from '@/components/account/subscription/cards';
import { UnderTheHood } from '@/components/hood/under-the-hood';
import { OrderLines } from '@/components/orders/order-lines';
import { OrderTotals } from '@/components/orders/order-totals';
import { OrderWishes } from '@/components/orders/order-wishes';
import { PostalAddress } from '@/components/orders/postal-address';
import { RefundsCard } from '@/components/orders/refunds-card';
import { PlayTheMerchant } from '@/components/stories/play-the-merchant';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeading } from '@/components/ui/page-heading';
import { Time } from '@/components/ui/time';
import type { Order } from '@/db/orders';
import { isReachable } from '@/lib/amazon';
import { currentCustomer } from '@/lib/auth/session';
import { fromNow, HOUR } from '@/lib/clock';
import { requireOwnOrder, type OwnPageProps } from '@/lib/http/own-pages';
import { localization, translator } from '@/lib/i18n';
import { linkTo, linkToOrder } from '@/lib/orders/links';
import { recordOf, isSettling } from '@/lib/orders/order-record';
import { isCalledOff, isWaitingOnSomebody } from '@/lib/orders/states';
import { billJson } from '@/lib/pricing/bill';
import { settings } from '@/lib/settings';
import { currentDownloadsOf } from '@/lib/subscriptions/downloads';
import { loadRecord } from '@/lib/subscriptions/subscription-record';

export async function generateMetadata({ params }: OwnPageProps): Promise<Metadata> {
  // A guest's key is in the address, so no link or picture may pass the address on.
  return { title: translator('order')('title', await params), referrer: 'strict-origin' };
}

export default async function OrderPage(props: OwnPageProps) {
  const order = await requireOwnOrder(props);
  const t = translator('order');
  const { locale, messages } = localization();
  const record = await recordOf(order);
  const bill = billJson(order.bill);
  const downloads = await Promise.all(
    (await currentDownloadsOf(record)).map(async (download) => ({
      ...download,
      href: await linkTo(download.href, order),
    })),
  );
  const customer = await currentCustomer();
  const isRecurring =
    record.payment.permission.kind === 'recurring' && order.stage.acceptedAt !== null;

  return (
    <div className="mx-auto max-w-5xl">
      <Heading order={order} isInAccount={order.customerId === customer?.id} />
      {isSettling(record) && isReachable(record.payment.permission) && (
        <OrderWatcher url={`/api${await linkToOrder(order)}`} />
      )}

      <div className="grid items-start gap-6 lg:grid-cols-[1fr_21rem]">
        <div className="min-w-0 space-y-6">
          <StandingNotice order={order} />
          <CancellationNotice record={record} />
          {isRecurring && (
            <SubscriptionList
              records={[await loadRecord(order.permissionId)]}
              title={translator('plan')('title')}
            />
          )}
          <Downloads downloads={downloads} />
          <ParcelsCard record={record} />
          <ReturnsCard record={record} />
          <Card title={t('items')}>
            <OrderLines lines={bill.lines} locale={locale} />
            <hr className="my-5" />
            <OrderTotals bill={bill} labels={messages.bill} locale={locale} />
          </Card>
          <RefundsCard record={record} messages={messages} locale={locale} />
          <ClaimCard order={order} />
        </div>

        <div className="min-w-0 space-y-6">
          {order.shippingAddress && (
            <Card title={t('address')}>
              <PostalAddress address={order.shippingAddress} locale={locale} />
            </Card>
          )}
          <OrderWishes order={order} texts={messages.wishes} locale={locale} />
          <PaymentCard record={record} />
          <InvoicesCard order={order} />
          <CancelCard record={record} />
          <OrderTimeline record={record} />
        </div>

        <PlayTheMerchant order={order} query={props.searchParams} className="lg:col-span-2" />
        {settings().sandbox && (
          <div id="calls" className="min-w-0 lg:col-span-2">
            <UnderTheHood
              record={record}
              watchUrl={`/api${await linkToOrder(order, '/wire-log')}`}
              texts={messages.hood}
              locale={locale}
            />
          </div>
        )}
      </div>
    </div>
  );
}

function Heading({ order, isInAccount }: { order: Order; isInAccount: boolean }) {
  const t = translator('order');
  const title = t('title', { number: order.number });
  const isJustPlaced = order.stage.acceptedAt !== null && order.stage.acceptedAt > fromNow(-HOUR);
  const thanks = isJustPlaced && !isWaitingOnSomebody(order) && !isCalledOff(order);

  return (
    <PageHeading
      eyebrow={thanks && title}
      title={thanks ? t('thanks') : title}
      description={t.rich('placedOn', { date: () => <Time date={order.placedAt} /> })}
      actions={
        isInAccount && (
          <LinkButton href="/account" variant="secondary" size="sm">
            {t('allOrders')}
          </LinkButton>
        )
      }
    />
  );
}
