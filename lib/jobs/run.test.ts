import { expect, test } from 'vitest';
import { listDeadJobs, reviveJob } from '@/db/jobs';
import { DAY, fromNow, now } from '@/lib/clock';
import { useDatabase } from '@/test/database';
import { enqueue, gather } from './queue';
import { runJobs } from './run';

useDatabase();

test('a job with a key runs once, though it is queued twice and two workers look', async () => {
  const ran = [];
  const handlers = { 'sync-order': async ({ orderId }) => ran.push(orderId) };
  for (const orderId of ['first', 'second'])
    await enqueue('sync-order', { orderId }, { key: 'same' });
  await Promise.all([runJobs(handlers, now()), runJobs(handlers, now())]);
  expect(ran).toEqual(['first']);
});

test('a gathering job takes in the causes that come before it starts, and no later one', async () => {
  let runs = 0;
  const cause = () => enqueue('sync-order', { orderId: 'busy' }, { key: 'busy', gathers: true });
  const handlers = { 'sync-order': async () => ++runs === 1 && cause() };
  await Promise.all([cause(), cause()]);
  while (await runJobs(handlers, now()));
  expect(runs).toBe(2);
});

test('what is gathered at once, or while its job runs, is all handled', async () => {
  const runs = [];
  const add = (id) =>
    gather(
      'follow-notices',
      { orderId: 'busy', notices: [id] },
      { key: 'busy', runAt: now() },
      (waiting, added) => ({ ...waiting, notices: [...waiting.notices, ...added.notices] }),
    );
  const handlers = {
    'follow-notices': async ({ notices }) => runs.push(notices.sort()) === 1 && add(5),
  };
  await Promise.all([1, 2, 3, 4].map(add));
  while (await runJobs(handlers, now()));
  expect(runs).toEqual([[1, 2, 3, 4], [5]]);
});

test('a job that keeps failing backs off, ends on the dead list, and can be revived', async () => {
  const failing = { 'sync-order': () => Promise.reject(new Error('No luck')) };
  await enqueue('sync-order', { orderId: 'doomed' });
  expect(await runJobs(failing, now())).toBe(true);
  expect(await runJobs(failing, now())).toBe(false);

  while (await runJobs(failing, fromNow(DAY)));
  const dead = await listDeadJobs();
  expect(dead).toMatchObject([{ lastError: 'No luck', attempts: 14 }]);

  await reviveJob(dead[0].id, now());
  expect(await runJobs({ 'sync-order': async () => {} }, now())).toBe(true);
  expect(await listDeadJobs()).toEqual([]);
});
