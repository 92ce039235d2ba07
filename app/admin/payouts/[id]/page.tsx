import { notFound } from 'next/navigation';
import { PayoutSummary } from '@/components/admin/payouts/payout-summary';
import { Period } from '@/components/admin/payouts/parts';
import { RowTable } from '@/components/admin/payouts/row-table';
import { PageHeading } from '@/components/ui/page-heading';
import { Pagination } from '@/components/ui/pagination';
import { SubmitButton } from '@/components/ui/submit-button';
import { listRows } from '@/db/settlements/rows';
import { requireAdmin } from '@/lib/auth/admin';
import { readPage } from '@/lib/http/paging';
import { findPayout } from '@/lib/settlements/payouts';
import { remove } from '../actions';

const PAGE_SIZE = 100;

export const metadata = { title: 'Payout' };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<{ page?: unknown }>;
}

export default async function PayoutPage({ params, searchParams }: Props) {
  await requireAdmin();
  const payout = (await findPayout((await params).id)) ?? notFound();
  const { offset, ...paging } = readPage((await searchParams).page, payout.rowCount, PAGE_SIZE);

  return (
    <>
      <PageHeading
        eyebrow="Settlement"
        title={<span className="wrap-anywhere">{payout.amazonId}</span>}
        description={
          <>
            <Period {...payout} />, {payout.reportId ? 'fetched from Amazon' : 'uploaded'}
          </>
        }
        actions={
          !payout.reportId && (
            <form action={remove.bind(null, payout.id)}>
              <SubmitButton variant="danger">Remove this upload</SubmitButton>
            </form>
          )
        }
      />
      <PayoutSummary payout={payout} />
      <h2 className="mt-10 mb-4 font-display text-xl">Rows</h2>
      <RowTable label="Rows" rows={await listRows(payout.id, offset, PAGE_SIZE)} />
      <Pagination {...paging} hrefOf={(page) => `/admin/payouts/${payout.id}?page=${page}`} />
    </>
  );
}
