import { boolean, index, integer, json, serial, table, text, time } from './columns';
import type { BulkAction } from './shapes/kinds';

/** One file or selection of orders. */
export const bulkRuns = table(
  'bulk_runs',
  {
    id: text().primaryKey(),
    name: text().notNull(),
    /** How the file was read. Null for a selection. */
    encoding: text(),
    /** The headings of the file's columns that were not read. */
    unreadColumns: json().$type<string[]>(),
    /** Nothing changes until the merchant has agreed to the `preview`. */
    stage: text().$type<'saving' | 'checking' | 'preview' | 'starting' | 'started'>().notNull(),
    size: integer().notNull(),
    /** Whether its calls go into a batch file, on a gateway that takes those. */
    byFile: boolean().notNull().default(false),
    createdAt: time().notNull(),
  },
  (t) => [index('bulk_runs_stage').on(t.stage, t.createdAt)],
);

export const bulkRows = table(
  'bulk_rows',
  {
    id: serial(),
    runId: text()
      .notNull()
      .references(() => bulkRuns.id, { onDelete: 'cascade' }),
    /** As the spreadsheet numbers it. */
    number: integer().notNull(),
    orderNumber: text().notNull(),
    orderId: text(),
    /** Null if it could not be read. */
    action: text().$type<BulkAction>(),
    /** Without them the row is about the whole order. */
    sku: text(),
    quantity: integer(),
    amount: integer(),
    carrier: text(),
    trackingNumber: text(),
    reference: text(),
    /** The same for the same row in any copy of the file. */
    key: text().notNull(),
    /** The key that the first release gave the row, which read fewer columns. */
    formerKey: text(),
    state: text().$type<'unchecked' | 'ready' | 'skipped' | 'refused' | 'started'>().notNull(),
    /** What the row does, or why it does not. */
    message: text().notNull().default(''),
    /** A started row has no outcome of its own: it is that of its instruction, or else its call. */
    instructionId: integer(),
    operationId: integer(),
  },
  (t) => [
    index('bulk_rows_number').on(t.runId, t.number),
    index('bulk_rows_state').on(t.runId, t.state, t.orderNumber, t.number),
  ],
);
