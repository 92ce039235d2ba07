import {
  and,
  asc,
  desc,
  eq,
  inArray,
  isNotNull,
  isNull,
  lt,
  lte,
  ne,
  notInArray,
  or,
  sql,
} from 'drizzle-orm';
import { db, transaction } from './connection';
import { preparedWrite } from './prepared';
import { jobs } from './schema/work';

export type Job = typeof jobs.$inferSelect;

export const insertJob = preparedWrite((tx, job: typeof jobs.$inferInsert) =>
  tx.insert(jobs).values(job).onConflictDoNothing().returning({ id: jobs.id }),
);

export const takeBackJob = preparedWrite((tx, { key }: { key: string }) =>
  tx.delete(jobs).where(eq(jobs.key, key)).returning(),
);

/** The kinds of job that a worker takes. */
export type Lane = { only: string } | { except: string[] };

/** Takes due jobs for this worker alone. A lease that runs out gives its job to the next. */
export async function leaseJobs(
  dueBy: Date,
  leasedUntil: Date,
  limit: number,
  lane: Lane = { except: [] },
): Promise<Job[]> {
  const isFree = and(
    'only' in lane ? eq(jobs.kind, lane.only) : notInArray(jobs.kind, lane.except),
    eq(jobs.state, 'waiting'),
    lte(jobs.runAt, dueBy),
    or(isNull(jobs.leasedUntil), lt(jobs.leasedUntil, new Date())),
  );
  const due = await db()
    .select({ id: jobs.id })
    .from(jobs)
    .where(isFree)
    .orderBy(asc(jobs.runAt))
    .limit(limit);
  if (due.length === 0) return [];

  const ids = due.map(({ id }) => id);
  return transaction((tx) =>
    tx
      .update(jobs)
      .set({
        leasedUntil,
        key: sql`case when ${jobs.gathers} then null else ${jobs.key} end`,
        attempts: sql`${jobs.attempts} + 1`,
      })
      .where(and(inArray(jobs.id, ids), isFree))
      .returning(),
  );
}

export async function renewJobLease(id: number, leasedUntil: Date): Promise<void> {
  await transaction((tx) =>
    tx
      .update(jobs)
      .set({ leasedUntil })
      .where(and(eq(jobs.id, id), isNotNull(jobs.leasedUntil))),
  );
}

/** Whether any job is due, including those that a worker is running or died over. */
export async function hasDueJobs(dueBy: Date): Promise<boolean> {
  const due = await db()
    .select({ id: jobs.id })
    .from(jobs)
    .where(and(eq(jobs.state, 'waiting'), lte(jobs.runAt, dueBy)))
    .limit(1);
  return due.length > 0;
}

type Outcome = Partial<Pick<Job, 'state' | 'runAt' | 'lastError'>>;

const changeJob = preparedWrite((tx, { id, ...outcome }: Outcome & { id: number }) =>
  tx
    .update(jobs)
    .set({ ...outcome, leasedUntil: null })
    .where(and(eq(jobs.id, id), ne(jobs.state, 'done'))),
);

/** A job that is done stays done, even if a worker whose lease ran out reports on it later. */
export async function releaseJob(id: number, outcome: Outcome): Promise<void> {
  await changeJob({ ...outcome, id });
}

export async function listDeadJobs(): Promise<Job[]> {
  return db().select().from(jobs).where(eq(jobs.state, 'dead')).orderBy(desc(jobs.id)).limit(100);
}

export async function reviveJob(id: number, runAt: Date): Promise<void> {
  await transaction((tx) =>
    tx
      .update(jobs)
      .set({ state: 'waiting', attempts: 0, runAt })
      .where(and(eq(jobs.id, id), eq(jobs.state, 'dead'))),
  );
}

/** Gives the parked jobs another try, since the settings may have changed back. */
export async function wakeParkedJobs(): Promise<void> {
  await transaction((tx) =>
    tx.update(jobs).set({ state: 'waiting', attempts: 0 }).where(eq(jobs.state, 'parked')),
  );
}
