import { Discrepancies } from '@/components/admin/payouts/discrepancies';
import { NewReports } from '@/components/admin/payouts/new-reports';
import { PayoutTable } from '@/components/admin/payouts/payout-table';
import { UnlistedOrders } from '@/components/admin/payouts/unlisted-orders';
import { buttonClass, LinkButton } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeading } from '@/components/ui/page-heading';
import { Pagination } from '@/components/ui/pagination';
import { listAccounts } from '@/db/settlements/periods';
import { requireAdmin } from '@/lib/auth/admin';
import { readPeriod } from '@/lib/books/report';
import { readPage } from '@/lib/http/paging';
import { settings } from '@/lib/settings';
import { canFetch } from '@/lib/settlements/fetch';
import { reviewPayouts } from '@/lib/settlements/review';

const PAGE_SIZE = 31;

export const metadata = { title: 'Payouts' };

interface Props {
  searchParams: Promise<{ page?: unknown }>;
}

export default async function PayoutsPage({ searchParams }: Props) {
  await requireAdmin();
  const wanted = await searchParams;
  const read = readPeriod(wanted);
  const { environment, currency } = read.ok ? read.period : settings();
  const account = { environment, currency };
  const query = String(new URLSearchParams(account));
  const others = (await listAccounts()).filter(
    (other) => other.environment !== environment || other.currency !== currency,
  );
  const review = await reviewPayouts(account);
  const { offset, ...paging } = readPage(wanted.page, review.payouts.length, PAGE_SIZE);

  return (
    <>
      <PageHeading
        title="Payouts"
        description={`Whether the bank got what the shop sold, by Amazon’s settlement reports (${environment}, ${currency}).`}
        actions={
          <>
            {others.map((other) => (
              <LinkButton
                key={other.environment + other.currency}
                href={`/admin/payouts?${new URLSearchParams(other)}`}
                variant="quiet"
              >
                Show {other.environment}, {other.currency}
              </LinkButton>
            ))}
            <a
              href={`/api/admin/payouts/export?${query}`}
              download
              className={buttonClass({ variant: 'secondary' })}
            >
              Export
            </a>
          </>
        }
      />
      <div className="space-y-10">
        <UnlistedOrders account={account} />
        <NewReports canFetch={canFetch()} />
        <Discrepancies review={review} currency={currency} />
        {review.payouts.length > 0 ? (
          <PayoutTable payouts={review.payouts.slice(offset, offset + PAGE_SIZE)} />
        ) : (
          <EmptyState title="No settlements yet" icon="download">
            Amazon settles for the first time about two weeks after the first payment.
          </EmptyState>
        )}
      </div>
      <Pagination {...paging} hrefOf={(page) => `/admin/payouts?${query}&page=${page}`} />
    </>
  );
}
