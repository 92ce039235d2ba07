import { tones } from '@/components/account/subscription/cards';
import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { Table, Td, Th } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import { isReachable } from '@/lib/amazon';
import { nextAttempt } from '@/lib/subscriptions/renewals';
import { standingOf } from '@/lib/subscriptions/states';
import type { SubscriptionRecord } from '@/lib/subscriptions/subscription-record';
import { en } from '@/messages/en';
import { LOCALE } from '../orders/words';
import { describePrice } from './words';

export function SubscriptionTable({ records }: { records: SubscriptionRecord[] }) {
  return (
    <Table label="Subscriptions">
      <thead>
        <tr>
          <Th>Subscription</Th>
          <Th>Status</Th>
          <Th>Subscriber</Th>
          <Th>Plan</Th>
          <Th>Next charge</Th>
        </tr>
      </thead>
      <tbody>
        {records.map((record) => {
          const { id, number, name, email } = record.firstOrder;
          return (
            <tr key={id}>
              <Td>
                <Link
                  href={`/admin/subscriptions/${number}`}
                  className="link font-medium whitespace-nowrap"
                >
                  {number}
                </Link>
              </Td>
              <Td>
                <SubscriptionBadge record={record} />
              </Td>
              <Td>
                {name}
                <span className="block text-muted">{email}</span>
              </Td>
              <Td>
                {record.subscription.plan.line.title}
                <span className="block whitespace-nowrap text-muted">{describePrice(record)}</span>
              </Td>
              <Td className="whitespace-nowrap">
                <NextCharge record={record} />
              </Td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}

export function SubscriptionBadge({ record }: { record: SubscriptionRecord }) {
  const standing = standingOf(record.subscription);
  if (!isReachable(record.payment.permission)) {
    return <Badge>{en.subscription.standings[standing]}, out of reach</Badge>;
  }
  return <Badge tone={tones[standing]}>{en.subscription.standings[standing]}</Badge>;
}

export function NextCharge({ record }: { record: SubscriptionRecord }) {
  const time = nextAttempt(record);
  if (time) return <Time date={time} locale={LOCALE} />;
  const isUnderWay = record.subscription.openOrderId && isReachable(record.payment.permission);
  return <span className="text-muted">{isUnderWay ? 'Under way' : 'None'}</span>;
}
