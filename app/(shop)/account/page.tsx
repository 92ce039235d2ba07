import { redirect } from 'next/navigation';
import { Downloads } from '@/components/account/downloads';
import { OrderHistory } from '@/components/account/order-history';
import { PointsCard } from '@/components/account/points-card';
import { SubscriptionList } from '@/components/account/subscription/cards';
import { Button } from '@/components/ui/button';
import { PageHeading } from '@/components/ui/page-heading';
import { listSubscriptionsOfCustomer } from '@/db/subscriptions';
import { currentCustomer } from '@/lib/auth/session';
import { translator } from '@/lib/i18n';
import { downloadsOfCustomer } from '@/lib/subscriptions/downloads';
import { recordOf } from '@/lib/subscriptions/subscription-record';

export function generateMetadata() {
  return { title: translator('account')('title') };
}

interface Props {
  searchParams: Promise<{ page?: unknown }>;
}

export default async function AccountPage({ searchParams }: Props) {
  const customer = await currentCustomer();
  if (!customer) redirect('/login');
  const t = translator('account');
  const subscriptions = await listSubscriptionsOfCustomer(customer);

  return (
    <div className="mx-auto max-w-3xl">
      <PageHeading
        eyebrow={customer.name && t('title')}
        title={customer.name ?? t('title')}
        description={customer.email}
        actions={
          <form method="post" action="/api/auth/logout">
            <Button variant="secondary">{t('logOut')}</Button>
          </form>
        }
      />
      <div className="space-y-6">
        <SubscriptionList records={await Promise.all(subscriptions.map(recordOf))} />
        <Downloads downloads={await downloadsOfCustomer(customer.id)} />
        <OrderHistory customerId={customer.id} page={(await searchParams).page} />
        <PointsCard customer={customer} />
      </div>
    </div>
  );
}
