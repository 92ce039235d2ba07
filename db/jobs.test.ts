import { beforeEach, expect, test } from 'vitest';
import { fromNow, MINUTE, now } from '@/lib/clock';
import { useDatabase } from '@/test/database';
import { transaction } from './connection';
import { insertJob, leaseJobs, listDeadJobs, releaseJob, reviveJob } from './jobs';
import { jobs } from './schema/work';

useDatabase();
beforeEach(async () => {
  await transaction((tx) => tx.delete(jobs));
});

function queue(job = {}) {
  return insertJob({ kind: 'mail', payload: {}, state: 'waiting', runAt: now(), ...job });
}

function lease({ duration = MINUTE, limit = 100 } = {}) {
  return leaseJobs(now(), fromNow(duration), limit);
}

test('a job with a key is queued once, and jobs without one every time', async () => {
  await Promise.all([queue({ key: 'once' }), queue({ key: 'once' }), queue(), queue()]);
  expect(await lease()).toHaveLength(3);
});

test('the job that has been due longest goes first, and one not yet due waits', async () => {
  await queue({ payload: { name: 'recent' } });
  await queue({ payload: { name: 'old' }, runAt: fromNow(-MINUTE) });
  await queue({ payload: { name: 'future' }, runAt: fromNow(MINUTE) });
  expect(await lease({ limit: 1 })).toMatchObject([{ payload: { name: 'old' } }]);
  expect(await lease()).toMatchObject([{ payload: { name: 'recent' } }]);
});

test('workers that ask at the same moment never get the same job', async () => {
  await Promise.all(Array.from({ length: 20 }, () => queue()));
  const ids = (await Promise.all([lease(), lease(), lease()])).flat().map(({ id }) => id);
  expect(ids).toHaveLength(20);
  expect(new Set(ids).size).toBe(20);
});

test('a lease that has run out passes to the next worker, as another attempt', async () => {
  await queue();
  await lease({ duration: -MINUTE });
  expect(await lease()).toMatchObject([{ attempts: 2 }]);
  expect(await lease()).toEqual([]);
});

test('a job that is done stays done, whatever a slower worker reports', async () => {
  await queue();
  const [slow] = await lease({ duration: -MINUTE });
  const [quick] = await lease();
  await releaseJob(quick.id, { state: 'done' });
  await releaseJob(slow.id, { state: 'dead', lastError: 'timed out' });
  await reviveJob(slow.id, now());
  expect(await listDeadJobs()).toEqual([]);
  expect(await lease()).toEqual([]);
});

test('a dead job is listed, and starts afresh when it is revived', async () => {
  await queue();
  const [{ id }] = await lease();
  await releaseJob(id, { state: 'dead', lastError: 'no route' });
  expect(await listDeadJobs()).toMatchObject([{ id, lastError: 'no route' }]);
  expect(await lease()).toEqual([]);

  await reviveJob(id, now());
  expect(await lease()).toMatchObject([{ id, attempts: 1 }]);
});
