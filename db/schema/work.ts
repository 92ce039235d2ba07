import { boolean, index, integer, json, serial, table, text, time } from './columns';

export const jobs = table(
  'jobs',
  {
    id: serial(),
    kind: text().notNull(),
    /** A job with a key is queued once, however often its cause repeats. */
    key: text().unique(),
    /** Such a job gives up its key as it starts: a cause that comes after that needs a new run. */
    gathers: boolean().notNull().default(false),
    payload: json().notNull(),
    /** A `parked` job is for a payment that is out of reach. */
    state: text().$type<'waiting' | 'done' | 'dead' | 'parked'>().notNull(),
    runAt: time().notNull(),
    leasedUntil: time(),
    attempts: integer().notNull().default(0),
    lastError: text(),
  },
  (t) => [index('jobs_due').on(t.state, t.runAt), index('jobs_lane').on(t.state, t.kind, t.runAt)],
);

/** Token buckets that all shop processes share: Amazon's quotas and the shop's own rate limits. */
export const buckets = table('buckets', {
  key: text().primaryKey(),
  /** When the bucket will be full again, in milliseconds since 1970. */
  fullAt: integer().notNull(),
});
