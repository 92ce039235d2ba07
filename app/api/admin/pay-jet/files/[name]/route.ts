import { findBatchFile } from '@/db/pay-jet/batch-files';
import { writePayJetBatch } from '@/lib/amazon-pay/pay-jet/batch';
import { noSuchFile } from '@/lib/bulk/pay-jet/withdraw';
import { adminRoute } from '@/lib/http/admin';
import { fail } from '@/lib/result';

export const GET = adminRoute<{ name: string }>(async (_, { name }) => {
  const file = await findBatchFile(name);
  if (!file) return noSuchFile;
  if (file.state !== 'out') {
    return fail('conflict', file.state, `${name} is ${file.state}, and must not be sent again.`);
  }
  return new Response(writePayJetBatch(file), {
    headers: {
      'content-type': 'text/plain; charset=iso-8859-1',
      'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(name)}`,
      'cache-control': 'no-store',
    },
  });
});
