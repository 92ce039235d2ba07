import { BooksSummary } from '@/components/admin/books/summary';
import { ExportLink, PeriodForm, periodOfPage } from '@/components/admin/books/period-form';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { requireAdmin } from '@/lib/auth/admin';
import { summaryOf } from '@/lib/books/report';

export const metadata = { title: 'Books' };

interface Props {
  searchParams: Promise<Record<string, unknown>>;
}

export default async function BooksPage({ searchParams }: Props) {
  await requireAdmin();
  const { period, fault } = periodOfPage(await searchParams);
  const summary = await summaryOf(period);

  return (
    <>
      <PageHeading
        title="Books"
        description="Money counts on the day that it moved, so a month that is over never changes."
        actions={<ExportLink path="/api/admin/books/export" period={period} />}
      />
      <div className="space-y-6">
        {fault && <Notice tone="bad">{fault}</Notice>}
        <PeriodForm period={period} />
        {summary.isEmpty ? (
          <EmptyState title="Nothing is booked in this period" icon="search">
            A sale is booked when its money is captured.
          </EmptyState>
        ) : (
          <BooksSummary summary={summary} currency={period.currency} />
        )}
      </div>
    </>
  );
}
