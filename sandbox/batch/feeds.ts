import { z } from 'zod';
import { defineSchema } from '../store';
import { Table } from '../table';

export const FEED_TYPE = '_POST_TRANSACTION_PAYMENTS_BATCH_DATA_';

export interface Feed {
  id: string;
  /** `_DONE_` means accepted. The requests are carried out after that. */
  status: '_SUBMITTED_' | '_IN_PROGRESS_' | '_DONE_' | '_CANCELLED_';
  /** What is still to do. */
  step: 'read' | 'run' | null;
  /** Why it was cancelled. */
  rejection?: string;
  /** How many requests have been carried out, by result. */
  successful: number;
  failed: number;
  reportId: string | null;
  submittedAt: number;
  startedAt?: number;
  completedAt?: number;
}

export const feeds = new Table<Feed, 'step' | 'reportId'>('feeds', ['step', 'reportId']);

// A request has either a validation problem, or parameters and in time its part of the report.
// Its turn is random, because Amazon promises no order.
defineSchema(`
  CREATE TABLE IF NOT EXISTS feed_bodies (feedId PRIMARY KEY, xml);
  CREATE TABLE IF NOT EXISTS feed_requests
    (feedId, turn, sellerRequestId, problem, action, params, report);
  CREATE INDEX IF NOT EXISTS feed_requests_turn ON feed_requests (feedId, turn);
  CREATE INDEX IF NOT EXISTS feed_requests_waiting ON feed_requests (feedId, turn)
    WHERE params NOTNULL`);

/**
 * What becomes of feeds. `hold` with `after` stops each once that many requests have run, and
 * `invalid` fails the first requests of each with these validation errors.
 */
export const feedPlanSchema = z.strictObject({
  mode: z.enum(['normal', 'hold', 'cancel']),
  after: z.int().min(0).optional(),
  invalid: z.array(z.enum(['0001', '0002', '0003', '0004'])).optional(),
});

export type FeedPlan = z.infer<typeof feedPlanSchema>;
