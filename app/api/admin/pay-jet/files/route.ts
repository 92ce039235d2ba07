import { listBatchFiles } from '@/db/pay-jet/batch-files';
import { adminRoute } from '@/lib/http/admin';
import { json } from '@/lib/http/route';

export const GET = adminRoute(async () => json({ files: await listBatchFiles(100) }));
