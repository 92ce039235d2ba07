import { transaction } from '@/db/connection';
import { leaseJobs, releaseJob, renewJobLease, type Job, type Lane } from '@/db/jobs';
import { OutOfReach } from '@/lib/amazon';
import { fromNow, HOUR, SECOND } from '@/lib/clock';
import { errorMessage, log } from '@/lib/log';
import { alertMerchant } from '@/lib/mail/alert';
import { causedBy } from '@/lib/wire-log/cause';
import { leaseEnd, whileRenewing } from './lease';
import type { Jobs } from './queue';

/** A job can run twice, if its worker dies at the wrong moment. Each handler must bear that. */
export type Handlers<Kinds extends keyof Jobs> = {
  [Kind in Kinds]: (payload: Jobs[Kind]) => Promise<unknown>;
};
type SomeHandlers = Partial<Handlers<keyof Jobs>>;

const AT_ONCE = 16;
/** With the back-off below, a job is tried for about five hours before it is given up as dead. */
const MOST_ATTEMPTS = 14;

/** Runs a handful of the jobs that are due, and says whether there were any. */
export async function runJobs(handlers: SomeHandlers, dueBy: Date, lane?: Lane): Promise<boolean> {
  const jobs = await leaseJobs(dueBy, leaseEnd(), AT_ONCE, lane);
  await Promise.all(jobs.map((job) => run(job, handlers)));
  return jobs.length > 0;
}

async function run(job: Job, handlers: SomeHandlers): Promise<void> {
  // `enqueue` wrote this kind and this payload together.
  const handle = handlers[job.kind as keyof Jobs] as
    ((payload: unknown) => Promise<unknown>) | undefined;
  // Its way to pay has been taken out.
  if (!handle) return releaseJob(job.id, { state: 'parked' });
  try {
    await whileRenewing(
      (until) => renewJobLease(job.id, until),
      () => causedBy('job', () => handle(job.payload)),
    );
    await releaseJob(job.id, { state: 'done' });
  } catch (err) {
    if (err instanceof OutOfReach) return releaseJob(job.id, { state: 'parked' });
    log.warn({ err, job: job.kind, payload: job.payload, attempt: job.attempts }, 'A job failed');
    await noteFailure(job, errorMessage(err));
  }
}

function noteFailure({ id, kind, attempts }: Job, lastError: string): Promise<void> {
  const state = attempts < MOST_ATTEMPTS ? 'waiting' : 'dead';
  const runAt = fromNow(Math.min(2 ** attempts * 2 * SECOND, HOUR));
  return transaction(async () => {
    await releaseJob(id, { state, runAt, lastError });
    // A mail about a mail that could not be sent would die in turn, without end.
    if (state !== 'dead' || kind === 'merchant-mail') return;
    const title = `The job ${kind} failed ${attempts} times, and was given up`;
    await alertMerchant('dead-job', { title, text: lastError });
  });
}
