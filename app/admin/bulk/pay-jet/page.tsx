import { OrderWatcher } from '@/components/account/order-watcher';
import { BatchFileCard } from '@/components/admin/bulk/pay-jet/file-card';
import { ResultUpload } from '@/components/admin/bulk/pay-jet/result-upload';
import { PageHeading } from '@/components/ui/page-heading';
import { listBatchFiles } from '@/db/pay-jet/batch-files';
import { requireAdmin } from '@/lib/auth/admin';
import { RESULT_BYTES } from '@/lib/bulk/pay-jet/results';
import { withdraw } from './actions';

export const metadata = { title: 'Batch files' };

export default async function BatchFilesPage() {
  await requireAdmin();
  const files = await listBatchFiles(20);

  return (
    <>
      <PageHeading
        eyebrow="Bulk work"
        title="Batch files for Pay-Jet"
        description="Download a file, upload it in Pay-Jet’s back office, and bring its result here."
      />
      <OrderWatcher url="/api/admin/pay-jet/files" />
      <div className="space-y-6">
        <ResultUpload limit={RESULT_BYTES} />
        {files.map((file) => (
          <BatchFileCard key={file.name} file={file} withdraw={withdraw.bind(null, file.name)} />
        ))}
        {files.length === 0 && (
          <p className="text-muted">No files yet. Ask for one when you carry out bulk work.</p>
        )}
      </div>
    </>
  );
}
