import { notFound } from 'next/navigation';
import { OrderWatcher } from '@/components/account/order-watcher';
import { ResultTable } from '@/components/admin/bulk/result-table';
import { RunSummary } from '@/components/admin/bulk/run-summary';
import { counted } from '@/components/admin/bulk/words';
import { buttonClass, LinkButton } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { Pagination } from '@/components/ui/pagination';
import { findRun, listProtocols, listResults } from '@/db/bulk';
import { requireAdmin } from '@/lib/auth/admin';
import { PROBLEMS, progressOf } from '@/lib/bulk/results';
import { readPage } from '@/lib/http/paging';
import { findWay } from '@/lib/payments/ways';
import { start } from '../actions';

const PAGE_SIZE = 100;

export const metadata = { title: 'Bulk work' };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<{ page?: unknown; only?: unknown }>;
}

export default async function RunPage({ params, searchParams }: Props) {
  await requireAdmin();
  const run = await findRun((await params).id);
  if (!run) notFound();
  const progress = await progressOf(run);
  const { status, counts } = progress;

  const wanted = await searchParams;
  const onlyProblems = wanted.only === 'problems' && counts.problems > 0;
  const total = onlyProblems ? counts.problems : run.size;
  const { offset, ...paging } = readPage(wanted.page, total, PAGE_SIZE);
  const results = await listResults(run.id, onlyProblems ? PROBLEMS : undefined, offset, PAGE_SIZE);
  const fileWay = (await listProtocols(run.id)).map(findWay).find((way) => way?.filesPage);
  const path = `/admin/bulk/${run.id}`;
  const query = onlyProblems ? 'only=problems&' : '';

  return (
    <>
      <PageHeading
        eyebrow="Bulk work"
        title={<span className="wrap-anywhere">{run.name}</span>}
        description={counted(run.size, 'row') + (run.encoding ? `, read as ${run.encoding}` : '')}
        actions={
          <a
            href={`/api${path}/results`}
            download
            className={buttonClass({ variant: 'secondary' })}
          >
            Download results
          </a>
        }
      />
      {(status === 'checking' || status === 'running') && (
        <OrderWatcher key={status} url={`/api${path}`} />
      )}
      {run.byFile && fileWay?.filesPage && status === 'running' && (
        <Notice tone="warn" className="mb-6">
          <Link href={fileWay.filesPage} className="link">
            Take the batch file to {fileWay.name}, and bring its result back.
          </Link>
        </Notice>
      )}
      <RunSummary progress={progress} filesGoTo={fileWay?.name} start={start.bind(null, run.id)} />
      <div className="mt-10 mb-4 flex flex-wrap items-center justify-between gap-3">
        <h2 className="font-display text-xl">{onlyProblems ? 'Rows with problems' : 'Rows'}</h2>
        {counts.problems > 0 && (
          <LinkButton
            href={onlyProblems ? path : `${path}?only=problems`}
            variant="secondary"
            size="sm"
          >
            {onlyProblems ? 'Show all rows' : 'Show only problems'}
          </LinkButton>
        )}
      </div>
      <ResultTable results={results} />
      <Pagination {...paging} hrefOf={(page) => `${path}?${query}page=${page}`} />
    </>
  );
}
