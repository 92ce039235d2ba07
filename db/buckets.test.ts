import { afterEach, expect, test, vi } from 'vitest';
import { useDatabase } from '@/test/database';
import { takeToken } from './buckets';

useDatabase();
afterEach(() => vi.useRealTimers());

const rate = { burst: 3, everyMs: 60_000 };

async function granted(key, attempts) {
  const answers = await Promise.all(Array.from({ length: attempts }, () => takeToken(key, rate)));
  return answers.filter(Boolean).length;
}

function wait(milliseconds) {
  vi.setSystemTime(Date.now() + milliseconds);
}

test('callers at the same moment get the burst between them, and no more', async () => {
  expect(await granted('crowd', 20)).toBe(3);
});

test('each key has a bucket of its own', async () => {
  await granted('one', 3);
  expect(await granted('other', 3)).toBe(3);
});

test('tokens come back one at a time, and a refusal does not delay them', async () => {
  wait(0);
  await granted('steady', 3);
  wait(59_999);
  expect(await granted('steady', 5)).toBe(0);
  wait(1);
  expect(await granted('steady', 5)).toBe(1);
  wait(120_000);
  expect(await granted('steady', 5)).toBe(2);
});

test('a long rest saves up no more than the burst', async () => {
  await granted('rested', 1);
  wait(100 * 60_000);
  expect(await granted('rested', 10)).toBe(3);
});
