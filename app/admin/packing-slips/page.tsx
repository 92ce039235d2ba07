import { z } from 'zod';
import { Slips } from '@/components/admin/warehouse/slips';
import { counted } from '@/components/admin/bulk/words';
import { PageHeading } from '@/components/ui/page-heading';
import { Pagination } from '@/components/ui/pagination';
import { listOrderNumbers } from '@/db/order-lists';
import { requireAdmin } from '@/lib/auth/admin';
import { limits } from '@/lib/bulk/request';
import { readPage } from '@/lib/http/paging';
import { filterFor, queryFor, searchSchema } from '@/lib/orders/search';
import { MOST_SLIPS } from '@/lib/warehouse/packing-slips';

export const metadata = { title: 'Packing slips' };

interface Props {
  searchParams: Promise<{ order?: unknown; all?: unknown; page?: unknown }>;
}

/** For each `order` in the query, or with `all` for whatever the order list's filters find. */
export default async function PackingSlipsPage({ searchParams }: Props) {
  await requireAdmin();
  const wanted = await searchParams;
  const search = searchSchema.parse(wanted);
  const query = queryFor(search);
  const named = z.array(z.string()).catch([]).parse([wanted.order].flat());
  const numbers = wanted.all
    ? (await listOrderNumbers(filterFor(search), limits.rows)).reverse()
    : named.slice(0, MOST_SLIPS);
  const { offset, ...paging } = readPage(wanted.page, numbers.length, MOST_SLIPS);
  const parts = paging.pageCount > 1 ? `, ${MOST_SLIPS} to a page. Print each page in turn` : '';

  return (
    <>
      <div className="print:hidden">
        <PageHeading title="Packing slips" description={counted(numbers.length, 'order') + parts} />
      </div>
      <Slips
        numbers={numbers.slice(offset, offset + MOST_SLIPS)}
        back={{ href: `/admin/orders?${query}`, label: 'Back to the orders' }}
      />
      <div className="print:hidden">
        <Pagination
          {...paging}
          hrefOf={(page) => `/admin/packing-slips?${query}&all=on&page=${page}`}
        />
      </div>
    </>
  );
}
