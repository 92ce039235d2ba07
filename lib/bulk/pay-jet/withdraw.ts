import { transaction } from '@/db/connection';
import { findBatchFile, moveBatchFile, takeOutOfFile } from '@/db/pay-jet/batch-files';
import { fail, type Result } from '@/lib/result';

export const noSuchFile = fail('not-found', 'not-found', 'There is no such batch file.');

/**
 * On the merchant's word that they never sent the file. They may be wrong, so its calls still count
 * as sent: only what cannot happen twice goes out again, and the rest becomes a question.
 */
export async function withdrawFile(name: string): Promise<Result> {
  const file = await findBatchFile(name);
  if (!file) return noSuchFile;
  return transaction(async () => {
    if (!(await moveBatchFile(name, ['out', 'withdrawn'], 'withdrawn'))) {
      return fail('conflict', 'answered', `${name} was sent: its result has been read.`);
    }
    for (const { referenceId } of file.records) await takeOutOfFile(referenceId);
    return { ok: true };
  });
}
