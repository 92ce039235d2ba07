import { amountOf, DisputeBadge, reasonOf } from '@/components/admin/disputes/words';
import { OrderLink } from '@/components/admin/orders/order-table';
import { LOCALE } from '@/components/admin/orders/words';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeading } from '@/components/ui/page-heading';
import { Pagination } from '@/components/ui/pagination';
import { Table, Td, Th } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import { countDisputes, listDisputesByDeadline } from '@/db/disputes';
import { requireAdmin } from '@/lib/auth/admin';
import { readPage } from '@/lib/http/paging';

const PAGE_SIZE = 50;

export const metadata = { title: 'Disputes' };

interface Props {
  searchParams: Promise<{ page?: unknown }>;
}

export default async function DisputesPage({ searchParams }: Props) {
  await requireAdmin();
  const total = await countDisputes();
  const { offset, ...paging } = readPage((await searchParams).page, total, PAGE_SIZE);

  return (
    <>
      <PageHeading title="Disputes" description="The nearest deadline comes first." />
      {total === 0 ? (
        <EmptyState title="No disputes" icon="bag">
          A chargeback appears here as soon as Amazon tells of it.
        </EmptyState>
      ) : (
        <Table label="Disputes">
          <thead>
            <tr>
              <Th>Order</Th>
              <Th>State</Th>
              <Th>Answer by</Th>
              <Th>Reason</Th>
              <Th numeric>Amount</Th>
            </tr>
          </thead>
          <tbody>
            {(await listDisputesByDeadline(PAGE_SIZE, offset)).map(({ dispute, order }) => (
              <tr key={dispute.id}>
                <Td>
                  <OrderLink order={order} />
                </Td>
                <Td>
                  <DisputeBadge dispute={dispute} />
                </Td>
                <Td className="whitespace-nowrap">
                  {dispute.turn === 'merchant' && dispute.respondBy && (
                    <Time date={dispute.respondBy} locale={LOCALE} withTime />
                  )}
                </Td>
                <Td>{reasonOf(dispute)}</Td>
                <Td numeric>{amountOf(order, dispute)}</Td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Pagination {...paging} hrefOf={(page) => `/admin/disputes?page=${page}`} />
    </>
  );
}
