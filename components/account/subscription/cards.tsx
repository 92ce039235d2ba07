import { StandingBadge } from '@/components/account/order-standing';
import { Badge, type Tone } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { Picture } from '@/components/ui/picture';
import { listPeriods } from '@/db/subscriptions';
import { isReachable } from '@/lib/amazon';
import { translator } from '@/lib/i18n';
import { linkToOrder } from '@/lib/orders/links';
import { linkToSubscription } from '@/lib/subscriptions/access';
import { creditOf } from '@/lib/subscriptions/credit';
import { nextAttempt } from '@/lib/subscriptions/renewals';
import { hasEnded, standingOf, type Standing } from '@/lib/subscriptions/states';
import type { SubscriptionRecord } from '@/lib/subscriptions/subscription-record';
import { describePrice, describeTrouble, formatDay, money } from '@/lib/subscriptions/words';

interface Props {
  record: SubscriptionRecord;
}

export const tones: Record<Standing, Tone> = {
  starting: 'neutral',
  active: 'good',
  'past-due': 'bad',
  delayed: 'warn',
  paused: 'warn',
  canceled: 'neutral',
  ended: 'neutral',
  lapsed: 'neutral',
  abandoned: 'neutral',
};

/** Where the subscription stands, in plain words. */
export function SubscriptionNotice({ record }: Props) {
  const t = translator('subscription');
  if (isStranded(record)) {
    return (
      <Notice tone="warn" title={translator('order')('outOfReach.title')} className="sm:p-5">
        <p>{t('outOfReach')}</p>
      </Notice>
    );
  }
  const { subscription } = record;
  const { status, trouble } = subscription;
  const standing = standingOf(subscription);
  const sentences =
    status === 'active' && trouble ? describeTrouble(trouble) : [t(`explanations.${status}`)];
  return (
    <Notice tone={tones[standing]} title={t(`standings.${standing}`)} className="sm:p-5">
      {sentences.map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
    </Notice>
  );
}

export async function PlanFacts({ record }: Props) {
  const t = translator('subscription');
  const { plan } = record.subscription;
  const credit = await creditOf(record.subscription);
  const next = nextAttempt(record);
  const facts = [
    [t('price'), describePrice(record, plan)],
    [t('nextCharge'), next && formatDay(next)],
    [t('credit'), credit > 0 && money(record, credit * plan.line.quantity)],
  ] as const;

  return (
    <div>
      <div className="flex items-center gap-4">
        <Picture src={plan.line.image} alt="" className="size-16 shrink-0 rounded-control" />
        <p className="min-w-0">
          <span className="block font-medium">
            {plan.line.quantity} × {plan.line.title}
          </span>
          <span className="text-sm text-muted">{plan.line.variantTitle}</span>
        </p>
      </div>
      <dl className="mt-5 space-y-2 border-t pt-5 text-sm">
        {facts.map(
          ([label, value]) =>
            value && (
              <div key={label} className="flex justify-between gap-4">
                <dt className="text-muted">{label}</dt>
                <dd className="text-right font-medium">{value}</dd>
              </div>
            ),
        )}
      </dl>
    </div>
  );
}

export async function PaymentsCard({ record }: Props) {
  const periods = await listPeriods(record.subscription.id);
  return (
    <Card title={translator('subscription')('periods')}>
      <ul className="-mb-3 text-sm">
        {periods.toReversed().map(async ({ period, order }) => (
          <li
            key={order.id}
            className="flex flex-wrap items-center gap-x-5 gap-y-1.5 border-t py-3"
          >
            <span className="grow basis-full sm:basis-0">
              <Link href={await linkToOrder(order)} className="link font-medium">
                {translator('order')('title', { number: order.number })}
              </Link>
              <span className="block text-muted">
                {translator('subscription')('from', { day: formatDay(period.startsOn) })}
              </span>
            </span>
            <StandingBadge order={order} />
            <span className="ml-auto tabular-nums sm:min-w-20 sm:text-right">
              {money(record, order.bill.total)}
            </span>
          </li>
        ))}
      </ul>
    </Card>
  );
}

/** The way to each subscription's page. */
export function SubscriptionList({
  records,
  title,
}: {
  records: SubscriptionRecord[];
  title?: string;
}) {
  const t = translator('subscription');
  if (records.length === 0) return null;
  return (
    <Card title={title ?? t('list')}>
      <ul className="-mb-4">
        {records.map(async (record) => {
          const { id, plan } = record.subscription;
          const standing = standingOf(record.subscription);
          const href = await linkToSubscription(record);
          return (
            <li key={id} className="flex flex-wrap items-center gap-x-4 gap-y-2 border-t py-4">
              <Picture src={plan.line.image} alt="" className="size-16 shrink-0 rounded-control" />
              <span className="min-w-0 flex-1 basis-40">
                <span className="block font-medium">{plan.line.title}</span>
                <span className="block text-sm text-muted">{describePrice(record, plan)}</span>
                <Link href={href} className="link text-sm">
                  {t('manage')}
                </Link>
              </span>
              {isStranded(record) ? (
                <Badge>{translator('order')('outOfReach.title')}</Badge>
              ) : (
                <Badge tone={tones[standing]}>{t(`standings.${standing}`)}</Badge>
              )}
            </li>
          );
        })}
      </ul>
    </Card>
  );
}

/** To its buyer, one that has ended is just that, wherever it was made. */
function isStranded({ subscription, payment }: SubscriptionRecord): boolean {
  return !isReachable(payment.permission) && !hasEnded(subscription);
}
