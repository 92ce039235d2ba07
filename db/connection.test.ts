import { eq } from 'drizzle-orm';
import { expect, test, vi } from 'vitest';
import { useDatabase } from '@/test/database';
import { afterCommit, assertOutsideTransaction, db, driver, transaction } from './connection';
import { buckets } from './schema/work';

useDatabase();

const write = (key) => transaction((tx) => tx.insert(buckets).values({ key, fullAt: 0 }));

async function exists(key, database = db()) {
  return (await database.select().from(buckets).where(eq(buckets.key, key))).length > 0;
}

function thenFail(work) {
  return transaction(async () => {
    await work();
    throw new Error('changed my mind');
  });
}

test('a transaction sees its own writes, and others see them once it has landed', async () => {
  await transaction(async () => {
    await write('seen');
    expect(await exists('seen')).toBe(true);
    expect(await exists('seen', driver().reader)).toBe(false);
  });
  expect(await exists('seen')).toBe(true);
});

test('a throw undoes every write, those of inner transactions included', async () => {
  await expect(thenFail(() => write('undone'))).rejects.toThrow('changed my mind');
  expect(await exists('undone')).toBe(false);
});

test('a broken constraint undoes the writes before it', async () => {
  await write('taken');
  await expect(transaction(() => write('first').then(() => write('taken')))).rejects.toThrow();
  expect(await exists('first')).toBe(false);
});

test('the row that a transaction has failed over can be read afterwards', async () => {
  const [, isSeen] = await Promise.all([write('twin'), write('twin').catch(() => exists('twin'))]);
  expect(isSeen).toBe(true);
});

test('a rollback takes nothing from the transactions around it', async () => {
  const keys = Array.from({ length: 40 }, (_, index) => `crowd-${index}`);
  await Promise.allSettled(
    keys.map((key, index) => (index % 2 ? thenFail(() => write(key)) : write(key))),
  );
  const landed = await Promise.all(keys.map((key) => exists(key)));
  expect(landed).toEqual(keys.map((_, index) => index % 2 === 0));
});

test('work that outlives its transaction gets a new one', async () => {
  let resume;
  let late;
  const failed = thenFail(() => {
    late = new Promise((resolve) => (resume = resolve)).then(() => write('late'));
  });
  await expect(failed).rejects.toThrow();
  resume();
  await late;
  expect(await exists('late')).toBe(true);
});

test('afterCommit waits for the outermost commit, and a rollback cancels it', async () => {
  const callback = vi.fn();
  await expect(thenFail(() => afterCommit(callback))).rejects.toThrow();
  await transaction(async () => {
    await transaction(async () => afterCommit(callback));
    expect(callback).not.toHaveBeenCalled();
  });
  expect(callback).toHaveBeenCalledOnce();
});

test('a network call inside a transaction is refused', async () => {
  expect(assertOutsideTransaction).not.toThrow();
  await expect(transaction(async () => assertOutsideTransaction())).rejects.toThrow('network call');
});

test('migrating again keeps the data', async () => {
  await write('kept');
  await driver().migrate();
  expect(await exists('kept')).toBe(true);
});
