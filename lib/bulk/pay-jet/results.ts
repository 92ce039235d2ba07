import { transaction } from '@/db/connection';
import { findBatchFile, moveBatchFile } from '@/db/pay-jet/batch-files';
import { readPayJetBatchResult } from '@/lib/amazon-pay/pay-jet/batch';
import { decodeFile } from '@/lib/csv/decode';
import { giveWay } from '@/lib/jobs/background';
import { fail, type Result } from '@/lib/result';
import { causedBy } from '@/lib/wire-log/cause';
import { enterResult } from './enter';

/** Four times the result of the largest file. */
export const RESULT_BYTES = 2 ** 20;

/** Enters the gateway's P file. One that is not whole, or not ours, changes nothing. */
export async function readResultFile(
  givenName: string,
  bytes: Buffer,
): Promise<Result<{ name: string; records: number; entered: number; failed: number }>> {
  const refuse = (code: string, why: string) =>
    fail('invalid', code, `${givenName} was not read: ${why}.`);

  // A browser numbers a file that it downloads twice.
  const [, stem] = /^P(\S+?)(?: ?\(\d+\))?\.dat$/i.exec(givenName) ?? [];
  const file = stem && (await findBatchFile(`T${stem}.dat`));
  if (!file) {
    return refuse(
      'not-ours',
      'a result has the name of a file of this shop’s, with P in place of T',
    );
  }
  const decoded = decodeFile(bytes, 'windows-1252');
  if (!decoded.ok) return refuse('unreadable', 'it is not text. Upload it as the gateway gave it');
  const read = readPayJetBatchResult(file, decoded.text);
  if (!read.ok) return refuse('unreadable', read.why);

  let entered = 0;
  for (const result of read.results) {
    const enter = () => transaction(() => enterResult(file, result));
    if (await causedBy('bulk', enter)) entered += 1;
    await giveWay();
  }
  await moveBatchFile(file.name, ['out', 'withdrawn'], 'answered');
  const failed = read.results.filter(({ outcome }) => outcome === 'failed').length;
  return { ok: true, name: file.name, records: file.size, entered, failed };
}
