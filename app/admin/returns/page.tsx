import { OrderLink } from '@/components/admin/orders/order-table';
import { LOCALE } from '@/components/admin/orders/words';
import { RequestBadge } from '@/components/admin/returns/request-badge';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeading } from '@/components/ui/page-heading';
import { Pagination } from '@/components/ui/pagination';
import { Table, Td, Th } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import { countOpenBuyerRequests, listOpenBuyerRequests } from '@/db/buyer-requests';
import { requireAdmin } from '@/lib/auth/admin';
import { readPage } from '@/lib/http/paging';

const PAGE_SIZE = 50;

export const metadata = { title: 'Returns' };

interface Props {
  searchParams: Promise<{ page?: unknown }>;
}

export default async function ReturnsPage({ searchParams }: Props) {
  await requireAdmin();
  const total = await countOpenBuyerRequests();
  const { offset, ...paging } = readPage((await searchParams).page, total, PAGE_SIZE);

  return (
    <>
      <PageHeading
        title="Returns"
        description="Open returns and requests to cancel, oldest first."
      />
      {total === 0 ? (
        <EmptyState title="No open returns" icon="bag">
          What a buyer asks for on their order’s page appears here.
        </EmptyState>
      ) : (
        <Table label="Open returns">
          <thead>
            <tr>
              <Th>Order</Th>
              <Th>State</Th>
              <Th>Request</Th>
              <Th>Reason</Th>
              <Th>Asked on</Th>
            </tr>
          </thead>
          <tbody>
            {(await listOpenBuyerRequests(PAGE_SIZE, offset)).map(({ request, order }) => (
              <tr key={request.id}>
                <Td>
                  <OrderLink order={order} />
                </Td>
                <Td>
                  <RequestBadge request={request} />
                </Td>
                <Td className="min-w-44">
                  {request.kind === 'cancellation'
                    ? 'Cancel the order'
                    : request.units.map(({ sku, quantity }) => `${quantity} × ${sku}`).join(', ')}
                </Td>
                <Td className="min-w-56">
                  <p className="line-clamp-2 wrap-anywhere">{request.reason}</p>
                </Td>
                <Td className="whitespace-nowrap">
                  <Time date={request.createdAt} locale={LOCALE} />
                </Td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Pagination {...paging} hrefOf={(page) => `/admin/returns?page=${page}`} />
    </>
  );
}
