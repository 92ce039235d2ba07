import { findOldestRun, listNextRows, moveRow, moveRun, type Run, type RunRow } from '@/db/bulk';
import { findOrderByNumber } from '@/db/orders';
import { giveWay } from '@/lib/jobs/background';
import { log } from '@/lib/log';
import { mustChange } from '@/lib/orders/change';
import { recordOf, type OrderRecord } from '@/lib/orders/order-record';
import { instruct } from '@/lib/orders/progress';
import { causedBy } from '@/lib/wire-log/cause';
import { judge } from './judge/judge';
import { groupBy } from './judge/lines';
import { refused, verdictsOf, type Rows, type Ruling } from './judge/ruling';
import { together } from './together';

// Runs are worked through a few orders at a time, straight from the database. So a long one takes
// no more memory than a short one, and after a crash it goes on where it was.

const ORDERS_AT_ONCE = 20;

/** Checks or starts a few rows, and says whether there were any. */
export async function workOnRuns(): Promise<boolean> {
  const checking = await findOldestRun('checking');
  if (checking) await checkSomeRows(checking.id);
  const starting = await findOldestRun('starting');
  if (starting) await causedBy('bulk', () => startSomeRows(starting));
  return Boolean(checking ?? starting);
}

/** Works out the preview of a few rows, and says whether there were any. No order changes. */
export async function checkSomeRows(runId: string): Promise<boolean> {
  const rows = await listNextRows(runId, 'unchecked', 2 * ORDERS_AT_ONCE);
  if (rows.length === 0) await moveRun(runId, 'checking', 'preview');

  const verdicts: [RunRow, Partial<RunRow>][] = [];
  for (const ofOrder of byOrder(rows)) {
    const order = await findOrderByNumber(ofOrder[0].orderNumber);
    const rulings = order
      ? judge(ofOrder, await recordOf(order))
      : [refused(ofOrder, 'There is no such order.')];
    for (const [row, verdict] of rulings.flatMap(verdictsOf)) {
      verdicts.push([row, { ...verdict, orderId: order?.id }]);
    }
  }
  await together(
    verdicts,
    ([row, verdict]) => moveRow(row, verdict),
    ([row], error) => giveUp([row], error),
  );
  await giveWay();
  return rows.length > 0;
}

async function startSomeRows({ id: runId, byFile }: Run): Promise<void> {
  const rows = await listNextRows(runId, 'ready', ORDERS_AT_ONCE);
  if (rows.length === 0) return moveRun(runId, 'starting', 'started');
  await together(byOrder(rows), (ofOrder) => start(ofOrder, byFile), giveUp);
  await giveWay();
}

/** Records what an order's rows ask for, and queues the call that this needs. */
async function start(rows: Rows, byFile: boolean): Promise<void> {
  const [{ orderId }] = rows;
  if (!orderId) throw new Error('A row is ready without an order');
  const outcomes: [RunRow[], Partial<RunRow>][] = [];

  const { operation } = await mustChange(
    orderId,
    async (record) => {
      for (const ruling of judge(rows, record))
        outcomes.push([ruling.rows, await carryOut(ruling, record)]);
    },
    { inBulk: true, byFile },
  );
  const first = outcomes.find(([, { state }]) => state === 'started')?.[1];
  for (const [some, outcome] of outcomes) {
    // One capture is for all of the parcels, but each refund has its own call.
    const isCall = outcome === first || (outcome.state === 'started' && some[0]?.action === 'ship');
    const operationId = isCall ? operation?.id : undefined;
    // If another process got to a row first, the ruling here was "skipped", and changes nothing.
    for (const row of some) await moveRow(row, { ...outcome, operationId });
  }
}

async function carryOut(ruling: Ruling, record: OrderRecord): Promise<Partial<RunRow>> {
  if (ruling.state !== 'ready') return { state: ruling.state, message: ruling.message };
  const known = record.instructions.length;
  if (ruling.request) await instruct(record, ruling.request);
  // The merchant's actions check everything before they change anything.
  const failure = await ruling.edit?.(record);
  return failure
    ? { state: 'refused', message: failure.message }
    : { state: 'started', instructionId: record.instructions[known]?.id };
}

function byOrder(rows: RunRow[]): Rows[] {
  return [...groupBy(rows, ({ orderNumber }) => orderNumber).values()];
}

async function giveUp(rows: RunRow[], err: unknown): Promise<void> {
  log.error({ err, orderNumber: rows[0]?.orderNumber }, 'A row of bulk work failed');
  const message = 'The shop ran into an error, and changed nothing. Send this row again.';
  for (const row of rows) await moveRow(row, { state: 'refused', message });
}
