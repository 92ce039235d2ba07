import { tones } from '@/components/account/subscription/cards';
import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { Table, Td, Th } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import { isReachable } from '@/lib/amazon';
import { nextAttempt } from '@/lib/subscriptions/renewals';
import { standingOf } from '@/lib/subscriptions/states';
import type { SubscriptionFile } from '@/lib/subscriptions/subscription-file';
import { en } from '@/messages/en';
import { LOCALE } from '../orders/words';
import { describePrice } from './words';

export function SubscriptionTable({ files }: { files: SubscriptionFile[] }) {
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
        {files.map((file) => {
          const { id, number, name, email } = file.firstOrder;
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
                <SubscriptionBadge file={file} />
              </Td>
              <Td>
                {name}
                <span className="block text-muted">{email}</span>
              </Td>
              <Td>
                {file.subscription.plan.line.title}
                <span className="block whitespace-nowrap text-muted">{describePrice(file)}</span>
              </Td>
              <Td className="whitespace-nowrap">
                <NextCharge file={file} />
              </Td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}

export function SubscriptionBadge({ file }: { file: SubscriptionFile }) {
  const standing = standingOf(file.subscription);
  if (!isReachable(file.payment.permission)) {
    return <Badge>{en.subscription.standings[standing]}, out of reach</Badge>;
  }
  return <Badge tone={tones[standing]}>{en.subscription.standings[standing]}</Badge>;
}

export function NextCharge({ file }: { file: SubscriptionFile }) {
  const time = nextAttempt(file);
  if (time) return <Time date={time} locale={LOCALE} />;
  const isUnderWay = file.subscription.openOrderId && isReachable(file.payment.permission);
  return <span className="text-muted">{isUnderWay ? 'Under way' : 'None'}</span>;
}
