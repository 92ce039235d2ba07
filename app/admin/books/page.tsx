import { BooksSummary } from '@/components/admin/books/summary';
import { PeriodForm } from '@/components/admin/books/period-form';
import { buttonClass } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { requireAdmin } from '@/lib/auth/admin';
import { readPeriod, summaryOf } from '@/lib/books/report';
import { dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { settings } from '@/lib/settings';

export const metadata = { title: 'Books' };

interface Props {
  searchParams: Promise<Record<string, unknown>>;
}

export default async function BooksPage({ searchParams }: Props) {
  await requireAdmin();
  const today = dayOf(now());
  const thisMonth = { from: `${today.slice(0, 7)}-01`, to: today };
  const query = await searchParams;
  const read = readPeriod('from' in query || 'to' in query ? query : { ...thisMonth, ...query });
  const { environment, currency } = settings();
  const period = read.ok ? read.period : { ...thisMonth, environment, currency };
  const summary = await summaryOf(period);
  const exportQuery = new URLSearchParams({
    ...period,
    from: period.from ?? '',
    to: period.to ?? '',
  });

  return (
    <>
      <PageHeading
        title="Books"
        description="Money counts on the day that it moved, so a month that is over never changes."
        actions={
          <a
            href={`/api/admin/books/export?${exportQuery}`}
            download
            className={buttonClass({ variant: 'secondary' })}
          >
            Export as CSV
          </a>
        }
      />
      <div className="space-y-6">
        {!read.ok && <Notice tone="bad">{read.message} This month is shown instead.</Notice>}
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
