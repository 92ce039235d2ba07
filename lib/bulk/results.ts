import {
  eachResult,
  namesLines,
  tallyRows,
  type Outcome,
  type RowResult,
  type Run,
} from '@/db/bulk';
import { bulkActions } from '@/db/schema/shapes/kinds';
import type { Cell } from '@/lib/csv/write';
import { sum, toDecimal, toPrice } from '@/lib/money';
import { settings } from '@/lib/settings';
import { warningsAbout } from './file/unread-columns';

export type Progress = Awaited<ReturnType<typeof progressOf>>;

export const PROBLEMS: Outcome[] = ['refused', 'held', 'failed'];

export const outcomeLabels: Record<Outcome, string> = {
  unchecked: 'Not checked yet',
  ready: 'Ready',
  working: 'Waiting for Amazon',
  held: 'On hold',
  done: 'Done',
  skipped: 'Skipped',
  refused: 'Not possible',
  failed: 'Failed',
};

/** Where a run stands. It is also what the API answers. */
export async function progressOf({ id, name, stage, size, unreadColumns }: Run) {
  const tally = await tallyRows(id);
  const count = (...outcomes: Outcome[]) =>
    sum(tally, ({ outcome, rows }) => (outcomes.includes(outcome) ? rows : 0));
  const counts = {
    ready: count('ready'),
    working: count('working'),
    done: count('done'),
    skipped: count('skipped'),
    problems: count(...PROBLEMS),
  };

  const isStarted = stage === 'starting' || stage === 'started';
  const left = isStarted ? count('ready', 'working') : count('unchecked');
  const status = isStarted
    ? left > 0
      ? 'running'
      : 'finished'
    : stage === 'preview'
      ? 'preview'
      : 'checking';
  const plan = bulkActions.flatMap((wanted) =>
    tally
      .filter(({ outcome, action }) => outcome === 'ready' && action === wanted)
      .map(({ rows, amount }) => ({
        action: wanted,
        rows,
        total: toPrice(amount ?? 0, settings().currency),
      })),
  );
  const unread = {
    unreadColumns: unreadColumns ?? [],
    warnings: warningsAbout(unreadColumns ?? []),
  };
  return { id, name, status, size, handled: size - left, counts, plan, ...unread } as const;
}

export function explain({ row, outcome, refusal }: RowResult): string {
  const answer = refusal ? ` Amazon answered ${refusal}.` : '';
  if (outcome === 'held') return 'The order was put on hold. It ships once you release that.';
  if (outcome === 'failed')
    return `Amazon did not move the money.${answer} See the order’s timeline.`;
  // An instruction can get past a refusal. A cancellation stands whatever Amazon says.
  return row.instructionId ? row.message : row.message + answer;
}

/** The results as a table, header first. */
export async function* resultRows(runId: string): AsyncGenerator<Cell[]> {
  const asked = ['order number', 'action', 'amount', 'carrier', 'tracking number', 'reference'];
  const hasLines = await namesLines(runId);
  yield [...asked, 'row', 'result', 'details', ...(hasLines ? ['sku', 'quantity'] : [])];
  for await (const result of eachResult(runId)) {
    const { number, orderNumber, action, amount, carrier, trackingNumber, reference } = result.row;
    const decimal = amount === null ? null : toDecimal(amount, settings().currency);
    const cells = [orderNumber, action, decimal, carrier, trackingNumber, reference];
    const line = hasLines ? [result.row.sku, result.row.quantity] : [];
    yield [...cells, number, outcomeLabels[result.outcome], explain(result), ...line];
  }
}
