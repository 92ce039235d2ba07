import { deleteRuns, findRun, insertRows, insertRun, moveRun, type Run } from '@/db/bulk';
import type { BulkAction } from '@/db/schema/shapes/kinds';
import { DAY, fromNow, now } from '@/lib/clock';
import { randomId } from '@/lib/ids';
import { giveWay } from '@/lib/jobs/background';
import { fail, type Result } from '@/lib/result';
import type { Draft } from './file/drafts';
import { readWarehouseFile, type FileOptions } from './read-file';
import { limits } from './request';

// A run is saved, checked, shown as a preview, and started only once the merchant agrees.

const ROWS_AT_ONCE = 250;

export const noSuchRun = fail('not-found', 'not-found', 'There is no such bulk work.');

export async function previewFile(
  name: string,
  bytes: Buffer,
  options: FileOptions = {},
): Promise<Result<{ id: string }>> {
  const file = readWarehouseFile(bytes, options);
  if (!file.ok) return file;
  const { encoding, size, unreadColumns, drafts } = file;
  const shownName = name.replace(/\p{Cc}/gu, '').slice(0, 200);
  return save({ name: shownName, encoding, size, unreadColumns }, drafts);
}

/** A refund by selection is of all that is left to refund. */
export async function previewSelection(
  action: BulkAction,
  orderNumbers: string[],
): Promise<Result<{ id: string }>> {
  const numbers = [...new Set(orderNumbers)];
  if (numbers.length === 0) return fail('invalid', 'no-rows', 'Select at least one order.');
  if (numbers.length > limits.rows) {
    const message = `Select at most ${limits.rows.toLocaleString('en')} orders.`;
    return fail('too-large', 'too-many-rows', message);
  }
  const key = randomId();
  const drafts = numbers.map((orderNumber, index): Draft => {
    return { number: index + 1, orderNumber, action, key, state: 'unchecked' };
  });
  return save(
    {
      name: `Selected orders to ${action}`,
      encoding: null,
      size: drafts.length,
      unreadColumns: null,
    },
    drafts,
  );
}

/** The merchant agrees to the preview. Agreeing twice does no harm. */
export async function startRun(id: string, byFile = false): Promise<Result> {
  const run = await findRun(id);
  if (!run) return noSuchRun;
  if (run.stage === 'saving' || run.stage === 'checking') {
    return fail('conflict', 'still-checking', 'The rows are still being checked.');
  }
  await moveRun(id, 'preview', 'starting', { byFile });
  return { ok: true };
}

export function deleteOldPreviews(): Promise<void> {
  return deleteRuns(['saving', 'preview'], fromNow(-DAY));
}

async function save(
  run: Omit<Run, 'id' | 'stage' | 'byFile' | 'createdAt'>,
  drafts: Iterable<Draft>,
) {
  const id = randomId(12);
  await insertRun({ ...run, id, stage: 'saving', createdAt: now() });
  const rows = [];
  for (const draft of drafts) {
    if (rows.push({ ...draft, runId: id }) < ROWS_AT_ONCE) continue;
    await insertRows(rows.splice(0));
    await giveWay();
  }
  if (rows.length > 0) await insertRows(rows);
  await moveRun(id, 'saving', 'checking');
  return { ok: true as const, id };
}
