import {
  and,
  asc,
  count,
  desc,
  eq,
  gt,
  inArray,
  isNotNull,
  lt,
  ne,
  or,
  sql,
  sum,
  type SQL,
} from 'drizzle-orm';
import { db, transaction } from './connection';
import { lookupText } from './rows';
import { bulkRows, bulkRuns } from './schema/bulk';
import { instructions, orders } from './schema/orders';
import { operations, permissions } from './schema/payments';

export type Run = typeof bulkRuns.$inferSelect;
export type RunRow = typeof bulkRows.$inferSelect;
export type NewRunRow = typeof bulkRows.$inferInsert;
export type Outcome = Exclude<RunRow['state'], 'started'> | 'working' | 'held' | 'done' | 'failed';
export type RowResult = Awaited<ReturnType<typeof selectResults>>[number];

export async function insertRun(run: typeof bulkRuns.$inferInsert): Promise<void> {
  await transaction((tx) => tx.insert(bulkRuns).values(run));
}

export async function findRun(id: string): Promise<Run | undefined> {
  const rows = await db()
    .select()
    .from(bulkRuns)
    .where(eq(bulkRuns.id, lookupText(id)));
  return rows[0];
}

export async function findOldestRun(stage: Run['stage']): Promise<Run | undefined> {
  const rows = await db()
    .select()
    .from(bulkRuns)
    .where(eq(bulkRuns.stage, stage))
    .orderBy(asc(bulkRuns.createdAt))
    .limit(1);
  return rows[0];
}

export async function listRuns(limit: number): Promise<Run[]> {
  return db()
    .select()
    .from(bulkRuns)
    .where(ne(bulkRuns.stage, 'saving'))
    .orderBy(desc(bulkRuns.createdAt))
    .limit(limit);
}

export async function moveRun(
  id: string,
  from: Run['stage'],
  to: Run['stage'],
  changes: Partial<Run> = {},
): Promise<void> {
  await transaction((tx) =>
    tx
      .update(bulkRuns)
      .set({ ...changes, stage: to })
      .where(and(eq(bulkRuns.id, id), eq(bulkRuns.stage, from))),
  );
}

export async function deleteRuns(stages: Run['stage'][], before: Date): Promise<void> {
  await transaction((tx) =>
    tx.delete(bulkRuns).where(and(inArray(bulkRuns.stage, stages), lt(bulkRuns.createdAt, before))),
  );
}

export async function insertRows(rows: NewRunRow[]): Promise<void> {
  await transaction((tx) => tx.insert(bulkRows).values(rows));
}

/** The rows in a state for the next few orders. An order's rows come together, in the file's order. */
export async function listNextRows(runId: string, state: RunRow['state'], limit: number) {
  const isInState = and(eq(bulkRows.runId, runId), eq(bulkRows.state, state));
  const next = db()
    .selectDistinct({ orderNumber: bulkRows.orderNumber })
    .from(bulkRows)
    .where(isInState)
    .orderBy(asc(bulkRows.orderNumber))
    .limit(limit);
  return db()
    .select()
    .from(bulkRows)
    .where(and(isInState, inArray(bulkRows.orderNumber, next)))
    .orderBy(asc(bulkRows.orderNumber), asc(bulkRows.number));
}

/** Whether any of a run's rows has a SKU or a quantity. */
export async function namesLines(runId: string): Promise<boolean> {
  const hasLine = or(isNotNull(bulkRows.sku), isNotNull(bulkRows.quantity));
  const rows = await db()
    .select({ id: bulkRows.id })
    .from(bulkRows)
    .where(and(eq(bulkRows.runId, runId), hasLine))
    .limit(1);
  return rows.length > 0;
}

/** The ways to pay of a run's orders. */
export async function listProtocols(runId: string): Promise<string[]> {
  const rows = await db()
    .selectDistinct({ protocol: permissions.protocol })
    .from(bulkRows)
    .innerJoin(orders, eq(orders.id, bulkRows.orderId))
    .innerJoin(permissions, eq(permissions.id, orders.permissionId))
    .where(eq(bulkRows.runId, runId));
  return rows.map(({ protocol }) => protocol);
}

/** Changes a row, unless somebody else has moved it on since it was read. */
export async function moveRow({ id, state }: RunRow, changes: Partial<RunRow>): Promise<boolean> {
  const rows = await transaction((tx) =>
    tx
      .update(bulkRows)
      .set(changes)
      .where(and(eq(bulkRows.id, id), eq(bulkRows.state, state)))
      .returning({ id: bulkRows.id }),
  );
  return rows.length > 0;
}

const isWaitingOrder = and(eq(instructions.state, 'waiting'), eq(orders.id, instructions.orderId));

const outcome = sql<Outcome>`case
  when ${bulkRows.state} <> 'started' then ${bulkRows.state}
  when ${instructions.state} = 'failed' then 'failed'
  when ${instructions.kind} = 'shipment' and ${orders.waitingFor} is not null then 'held'
  when ${instructions.state} = 'waiting' or ${operations.state} = 'unresolved' then 'working'
  else 'done' end`;

/** How many of a run's rows have each outcome, and for how much, by action. */
export async function tallyRows(runId: string) {
  return db()
    .select({
      outcome,
      action: bulkRows.action,
      rows: count(),
      amount: sum(bulkRows.amount).mapWith(Number),
    })
    .from(bulkRows)
    .leftJoin(instructions, eq(instructions.id, bulkRows.instructionId))
    .leftJoin(orders, isWaitingOrder)
    .leftJoin(operations, eq(operations.id, bulkRows.operationId))
    .where(eq(bulkRows.runId, runId))
    .groupBy(outcome, bulkRows.action);
}

export async function listResults(
  runId: string,
  outcomes: Outcome[] | undefined,
  offset: number,
  limit: number,
): Promise<RowResult[]> {
  return selectResults(runId, outcomes && inArray(outcome, outcomes))
    .limit(limit)
    .offset(offset);
}

/** Every row of a run, read a few hundred at a time. */
export async function* eachResult(runId: string): AsyncGenerator<RowResult> {
  let last: RowResult | undefined;
  do {
    const page: RowResult[] = await selectResults(
      runId,
      last && gt(bulkRows.number, last.row.number),
    ).limit(500);
    yield* page;
    last = page.at(-1);
  } while (last);
}

function selectResults(runId: string, condition: SQL | undefined) {
  const refusal = sql<
    string | null
  >`case when ${operations.state} = 'refused' then ${operations.error} end`;
  return db()
    .select({ row: bulkRows, outcome, refusal })
    .from(bulkRows)
    .leftJoin(instructions, eq(instructions.id, bulkRows.instructionId))
    .leftJoin(orders, isWaitingOrder)
    .leftJoin(operations, eq(operations.id, bulkRows.operationId))
    .where(and(eq(bulkRows.runId, runId), condition))
    .orderBy(asc(bulkRows.number));
}
