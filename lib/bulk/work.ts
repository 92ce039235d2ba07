import { findOldestRun, listNextRows, moveRow, moveRun, type RunRow } from '@/db/bulk';
import { findOrderByNumber } from '@/db/orders';
import { giveWay } from '@/lib/jobs/background';
import { log } from '@/lib/log';
import { mustChange } from '@/lib/orders/change';
import { fileOf } from '@/lib/orders/order-file';
import { editFor, judge, type Verdict } from './judge';
import { together } from './together';

// Runs are worked through a few orders at a time, straight from the database. So a long one takes
// no more memory than a short one, and after a crash it goes on where it was.

const ORDERS_AT_ONCE = 20;

const noSuchOrder: Verdict = { state: 'refused', message: 'There is no such order.' };

/** Checks or starts a few rows, and says whether there were any. */
export async function workOnRuns(): Promise<boolean> {
  const checking = await findOldestRun('checking');
  if (checking) await checkSomeRows(checking.id);
  const starting = await findOldestRun('starting');
  if (starting) await startSomeRows(starting.id);
  return Boolean(checking ?? starting);
}

/** Works out the preview of a few rows, and says whether there were any. No order changes. */
export async function checkSomeRows(runId: string): Promise<boolean> {
  const rows = await listNextRows(runId, 'unchecked', 2 * ORDERS_AT_ONCE);
  if (rows.length === 0) await moveRun(runId, 'checking', 'preview');

  const ready: RunRow[] = [];
  const verdicts: [RunRow, Partial<RunRow>][] = [];
  for (const row of rows) {
    const order = await findOrderByNumber(row.orderNumber);
    const ahead = ready.filter(({ orderNumber }) => orderNumber === row.orderNumber);
    const verdict = order ? judge(row, await fileOf(order), ahead) : noSuchOrder;
    if (verdict.state === 'ready') ready.push({ ...row, ...verdict });
    verdicts.push([row, { ...verdict, orderId: order?.id }]);
  }
  await together(
    verdicts,
    ([row, verdict]) => moveRow(row, verdict),
    ([row], error) => giveUp(row, error),
  );
  await giveWay();
  return rows.length > 0;
}

async function startSomeRows(runId: string): Promise<void> {
  const rows = await listNextRows(runId, 'ready', ORDERS_AT_ONCE);
  if (rows.length === 0) return moveRun(runId, 'starting', 'started');
  await together(rows, start, giveUp);
  await giveWay();
}

/** Records the row's wish on its order, and queues the call that it needs. */
async function start(row: RunRow): Promise<void> {
  if (!row.orderId) throw new Error('A row is ready without an order');
  let outcome: Partial<RunRow> = {};

  const { operation } = await mustChange(
    row.orderId,
    async (file) => {
      outcome = judge(row, file);
      if (outcome.state !== 'ready') return;
      const known = file.instructions.length;
      // The merchant's actions check everything before they change anything.
      const failure = await editFor(row, file)(file);
      outcome = failure
        ? { state: 'refused', message: failure.message }
        : { state: 'started', instructionId: file.instructions[known]?.id };
    },
    { inBulk: true },
  );
  const operationId = outcome.state === 'started' ? operation?.id : undefined;
  // If another process got to the row first, the verdict here was "skipped", and changes nothing.
  await moveRow(row, { ...outcome, operationId });
}

async function giveUp(row: RunRow, err: unknown): Promise<void> {
  log.error({ err, orderNumber: row.orderNumber }, 'A row of bulk work failed');
  const message = 'The shop ran into an error, and changed nothing. Send this row again.';
  await moveRow(row, { state: 'refused', message });
}
