import { Selection } from '@/components/admin/bulk/selection';
import { OrderFilters } from '@/components/admin/orders/order-filters';
import { OrderTable } from '@/components/admin/orders/order-table';
import { buttonClass } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeading } from '@/components/ui/page-heading';
import { Pagination } from '@/components/ui/pagination';
import { countOrders, listOrders } from '@/db/order-lists';
import { requireAdmin } from '@/lib/auth/admin';
import { readPage } from '@/lib/http/paging';
import { filterFor, queryFor, searchSchema } from '@/lib/orders/search';
import { previewSelected } from '../bulk/actions';

const PAGE_SIZE = 50;
/** The list counts this far past the page that it shows. */
const COUNT_AHEAD = 1000;

export const metadata = { title: 'Orders' };

export default async function OrdersPage({
  searchParams,
}: {
  searchParams: Promise<{ page?: unknown }>;
}) {
  await requireAdmin();
  const wanted = await searchParams;
  const search = searchSchema.parse(wanted);
  const filter = filterFor(search);
  const query = queryFor(search).toString();

  const most = readPage(wanted.page, 1e9, PAGE_SIZE).offset + COUNT_AHEAD;
  const total = await countOrders(filter, most);
  const { offset, ...paging } = readPage(wanted.page, total, PAGE_SIZE);

  return (
    <>
      <PageHeading
        title="Orders"
        description={`${total.toLocaleString('en')}${total === most ? ' or more' : ''} found`}
        actions={
          <a
            href={`/api/admin/orders/export?${query}`}
            download
            className={buttonClass({ variant: 'secondary' })}
          >
            Export as CSV
          </a>
        }
      />
      <OrderFilters search={search} />
      {total > 0 ? (
        <Selection
          key={`${query}&${paging.page}`}
          preview={previewSelected.bind(null, search)}
          hasMorePages={paging.pageCount > 1}
        >
          <OrderTable orders={await listOrders(filter, offset, PAGE_SIZE)} selectable />
        </Selection>
      ) : (
        <EmptyState
          title={query ? 'No order matches' : 'No orders yet'}
          icon={query ? 'search' : 'bag'}
        >
          {query
            ? 'Try fewer words, or another status.'
            : 'They appear here as soon as they are placed.'}
        </EmptyState>
      )}
      <Pagination {...paging} hrefOf={(page) => `/admin/orders?${query}&page=${page}`} />
    </>
  );
}
