import { InvoiceTable } from '@/components/admin/books/invoice-table';
import {
  ExportLink,
  PeriodForm,
  periodOfPage,
  queryOf,
} from '@/components/admin/books/period-form';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { Pagination } from '@/components/ui/pagination';
import { countInvoices, listInvoices } from '@/db/invoices';
import { requireAdmin } from '@/lib/auth/admin';
import { readPage } from '@/lib/http/paging';
import { noSeller, sellerIn } from '@/lib/invoices/issue';
import { settings } from '@/lib/settings';

const PAGE_SIZE = 50;

export const metadata = { title: 'Invoices' };

interface Props {
  searchParams: Promise<Record<string, unknown>>;
}

export default async function InvoicesPage({ searchParams }: Props) {
  await requireAdmin();
  const query = await searchParams;
  const { period, fault } = periodOfPage(query);
  const total = await countInvoices(period);
  const { offset, ...paging } = readPage(query.page, total, PAGE_SIZE);
  const { region } = settings();

  return (
    <>
      <PageHeading
        title="Invoices"
        description="One for each sale, and a credit note for each refund."
        actions={<ExportLink path="/api/admin/invoices/export" period={period} />}
      />
      <div className="space-y-6">
        {!sellerIn(region) && <Notice tone="warn">{noSeller(region)}</Notice>}
        {fault && <Notice tone="bad">{fault}</Notice>}
        <PeriodForm period={period} />
        {total === 0 ? (
          <EmptyState title="Nothing was issued in this period" icon="search">
            An invoice is issued when its money is captured.
          </EmptyState>
        ) : (
          <InvoiceTable invoices={await listInvoices(period, PAGE_SIZE, offset)} />
        )}
      </div>
      <Pagination
        {...paging}
        hrefOf={(page) => `/admin/invoices?${queryOf(period)}&page=${page}`}
      />
    </>
  );
}
