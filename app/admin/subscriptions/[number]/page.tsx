import { notFound } from 'next/navigation';
import { ReachNotice } from '@/components/admin/orders/reach-notice';
import { LOCALE } from '@/components/admin/orders/words';
import {
  ActionsCard,
  FactsCard,
  HistoryCard,
  PeriodTable,
} from '@/components/admin/subscriptions/cards';
import { SubscriptionBadge } from '@/components/admin/subscriptions/subscription-table';
import { describeProblem } from '@/components/admin/subscriptions/words';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { Time } from '@/components/ui/time';
import { isReachable } from '@/lib/amazon';
import { requireAdmin } from '@/lib/auth/admin';
import { findByNumber } from '@/lib/subscriptions/access';

export const metadata = { title: 'Subscription' };

export default async function SubscriptionPage({
  params,
}: {
  params: Promise<{ number: string }>;
}) {
  await requireAdmin();
  const record = (await findByNumber((await params).number)) ?? notFound();
  const { trouble, createdAt } = record.subscription;

  return (
    <>
      <PageHeading
        eyebrow="Subscription"
        title={record.firstOrder.number}
        description={
          <span className="flex flex-wrap items-center gap-3">
            <SubscriptionBadge record={record} />
            <Time date={createdAt} locale={LOCALE} withTime />
          </span>
        }
      />
      <ReachNotice venue={record.payment.permission} />
      {trouble && isReachable(record.payment.permission) && (
        <Notice tone="bad" title={describeProblem(trouble)} className="mb-6">
          The buyer has been told, and the shop tries again by itself.
        </Notice>
      )}
      <div className="grid items-start gap-6 xl:grid-cols-[20rem_minmax(0,1fr)]">
        <div className="min-w-0 space-y-6">
          <ActionsCard record={record} />
          <FactsCard record={record} />
        </div>
        <div className="min-w-0 space-y-6">
          <PeriodTable record={record} />
          <HistoryCard record={record} />
        </div>
      </div>
    </>
  );
}
