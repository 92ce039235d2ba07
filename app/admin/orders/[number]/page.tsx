import { notFound } from 'next/navigation';
import { DisputeCards } from '@/components/admin/disputes/dispute-cards';
import { InvoicesCard } from '@/components/admin/orders/invoices-card';
import { OrderActions } from '@/components/admin/orders/order-actions';
import { OrderNotices } from '@/components/admin/orders/order-notices';
import { OutcomeCards } from '@/components/admin/orders/outcome-cards';
import { PaymentCard } from '@/components/admin/orders/payment-card';
import { ReachNotice } from '@/components/admin/orders/reach-notice';
import { ShipmentsCard } from '@/components/admin/orders/shipments-card';
import { StatusBadge } from '@/components/admin/orders/status-badge';
import { TimelineCard } from '@/components/admin/orders/timeline-card';
import { LOCALE } from '@/components/admin/orders/words';
import { SettlementCard } from '@/components/admin/payouts/settlement-card';
import { RequestCards } from '@/components/admin/returns/request-cards';
import { UnderTheHood } from '@/components/hood/under-the-hood';
import { OrderLines } from '@/components/orders/order-lines';
import { OrderTotals } from '@/components/orders/order-totals';
import { OrderWishes } from '@/components/orders/order-wishes';
import { PostalAddress } from '@/components/orders/postal-address';
import { RefundsCard } from '@/components/orders/refunds-card';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeading } from '@/components/ui/page-heading';
import { Time } from '@/components/ui/time';
import { findOrderByNumber } from '@/db/orders';
import { isReachable } from '@/lib/amazon';
import { requireAdmin } from '@/lib/auth/admin';
import { recordOf } from '@/lib/orders/order-record';
import { billJson } from '@/lib/pricing/bill';
import { whyNoSlip } from '@/lib/warehouse/packing-slips';
import { en } from '@/messages/en';

export const metadata = { title: 'Order' };

export default async function OrderPage({ params }: { params: Promise<{ number: string }> }) {
  await requireAdmin();
  const order = (await findOrderByNumber((await params).number)) ?? notFound();
  const record = await recordOf(order);
  const bill = billJson(order.bill);

  return (
    <>
      <PageHeading
        eyebrow="Order"
        title={order.number}
        description={
          <span className="flex flex-wrap items-center gap-3">
            <StatusBadge order={order} />
            <Time date={order.placedAt} locale={LOCALE} withTime />
          </span>
        }
        actions={
          !whyNoSlip(record) && (
            <LinkButton href={`/admin/orders/${order.number}/packing-slip`} variant="secondary">
              Packing slip
            </LinkButton>
          )
        }
      />
      <ReachNotice venue={record.payment.permission} />
      <OrderNotices record={record} />
      <div className="grid items-start gap-6 xl:grid-cols-[20rem_minmax(0,1fr)]">
        <div className="min-w-0 space-y-6">
          <OutcomeCards record={record} />
          <DisputeCards record={record} />
          <RequestCards record={record} />
          {isReachable(record.payment.permission) && <OrderActions record={record} />}
          <Card title="Buyer" className="text-sm">
            <p className="font-medium">{order.name ?? 'Not known yet'}</p>
            <p className="mb-3 break-words text-muted">{order.email}</p>
            {order.shippingAddress && (
              <PostalAddress address={order.shippingAddress} locale={LOCALE} />
            )}
          </Card>
          <PaymentCard record={record} />
          <InvoicesCard record={record} />
          <SettlementCard order={order} />
        </div>
        <div className="min-w-0 space-y-6">
          <Card title="Items">
            <OrderLines lines={bill.lines} locale="en" />
            <div className="mt-5 border-t pt-4">
              <OrderTotals bill={bill} labels={en.bill} locale="en" />
            </div>
          </Card>
          <OrderWishes order={order} texts={en.wishes} locale={LOCALE} />
          <ShipmentsCard record={record} />
          <RefundsCard record={record} messages={en} locale="en" />
          <TimelineCard record={record} />
          <UnderTheHood
            record={record}
            watchUrl={`/api/admin/orders/${order.number}/wire-log`}
            texts={en.hood}
            locale={LOCALE}
          />
        </div>
      </div>
    </>
  );
}
