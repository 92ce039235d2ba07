import { deleteSettlement } from '@/db/settlements/periods';
import { fail, type Result } from '@/lib/result';
import { matchSettlements } from './match';
import { saveFile, type Saved } from './save';

/** Takes a file that was downloaded from Seller Central. */
export async function uploadSettlements(bytes: Buffer): Promise<Result<{ saved: Saved[] }>> {
  const result = await saveFile(bytes);
  if (!result.ok) return result;
  if (result.saved.length === 0) return fail('invalid', 'no-rows', 'The report has no rows.');
  await matchSettlements();
  return result;
}

/** What it had matched is free for the rows of other settlements. */
export async function removeSettlement(id: string): Promise<void> {
  await deleteSettlement(id);
  await matchSettlements();
}
