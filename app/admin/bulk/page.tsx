import { FeedTable, RunTable } from '@/components/admin/bulk/history';
import { UploadForm } from '@/components/admin/bulk/upload-form';
import { ExportButton } from '@/components/admin/warehouse/export-button';
import { LinkButton } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { PageHeading } from '@/components/ui/page-heading';
import { listRuns } from '@/db/bulk';
import { listFeeds } from '@/db/feeds';
import { waysInUse } from '@/lib/amazon-keys';
import { requireAdmin } from '@/lib/auth/admin';
import { encodings } from '@/lib/csv/decode';
import { settings } from '@/lib/settings';

export const metadata = { title: 'Bulk work' };

export default async function BulkPage() {
  await requireAdmin();
  const runs = await listRuns(30);
  const feeds = await listFeeds(10);

  return (
    <>
      <PageHeading
        title="Bulk work"
        description={
          <>
            Ship, refund, cancel or close many orders at once. Upload the warehouse’s file, or{' '}
            <Link href="/admin/orders?view=to-ship" className="link">
              select them in the order list
            </Link>
            .
          </>
        }
        actions={<ExportButton>Export what is to ship</ExportButton>}
      />
      <div className="space-y-10">
        <UploadForm encodings={encodings} />
        {waysInUse(settings()).map(
          ({ name, filesPage }) =>
            filesPage && (
              <LinkButton key={name} href={filesPage} variant="secondary">
                Batch files for {name}
              </LinkButton>
            ),
        )}
        {runs.length > 0 && <RunTable runs={runs} />}
        {feeds.length > 0 && <FeedTable feeds={feeds} />}
      </div>
    </>
  );
}
