import { SubscriptionTable } from '@/components/admin/subscriptions/subscription-table';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeading } from '@/components/ui/page-heading';
import { Pagination } from '@/components/ui/pagination';
import { countSubscriptions, listSubscriptions } from '@/db/subscriptions';
import { requireAdmin } from '@/lib/auth/admin';
import { readPage } from '@/lib/http/paging';
import { recordOf } from '@/lib/subscriptions/subscription-record';

const PAGE_SIZE = 50;

export const metadata = { title: 'Subscriptions' };

export default async function SubscriptionsPage({
  searchParams,
}: {
  searchParams: Promise<{ page?: unknown }>;
}) {
  await requireAdmin();
  const total = await countSubscriptions();
  const { offset, ...paging } = readPage((await searchParams).page, total, PAGE_SIZE);
  const records = await Promise.all((await listSubscriptions(PAGE_SIZE, offset)).map(recordOf));

  return (
    <>
      <PageHeading title="Subscriptions" description={`${total.toLocaleString('en')} in all`} />
      {total > 0 ? (
        <SubscriptionTable records={records} />
      ) : (
        <EmptyState title="No subscriptions yet" icon="repeat">
          They appear here as soon as their first order is placed.
        </EmptyState>
      )}
      <Pagination {...paging} hrefOf={(page) => `/admin/subscriptions?page=${page}`} />
    </>
  );
}
