import { integer, json, table, text, time } from './columns';
import type { BatchRecord } from './shapes/payment';

/** Calls of the journal that the merchant carries to a gateway by hand, as one file. */
export const batchFiles = table('batch_files', {
  name: text().primaryKey(),
  head: text().notNull(),
  records: json().$type<BatchRecord[]>().notNull(),
  size: integer().notNull(),
  /** A file that is `out` may be with the gateway, and no inquiry can tell. */
  state: text().$type<'out' | 'withdrawn' | 'answered'>().notNull(),
  createdAt: time().notNull(),
});
