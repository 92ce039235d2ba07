import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { createPostgresDatabase, query } from '@/test/postgres';
import { proxyTo } from '@/test/tcp-proxy';
import { openPostgres } from './postgres';

const LIMIT = 2000;
/** As many as the pool has connections. */
const POOL = 10;

/** The driver behind a proxy, on a database with one counter. */
async function open() {
  const { url, drop } = await createPostgresDatabase();
  onTestFinished(drop);
  await query(url, 'create table counter as select 0 as n');
  const proxy = await proxyTo(url);
  const driver = openPostgres(`${proxy.url}?query_timeout=${LIMIT}`);
  onTestFinished(driver.close);
  return {
    url,
    proxy,
    driver,
    count: () => driver.transaction((tx) => tx.execute(sql`update counter set n = n + 1`)),
    read: async () => (await driver.reader.execute(sql`select n from counter`)).rows[0].n,
  };
}

async function outcomesOf(work) {
  const settled = await Promise.allSettled(Array.from({ length: POOL }, work));
  return [...new Set(settled.map(({ status }) => status))];
}

test.each(
  ['reset', 'silence'].flatMap((fault) =>
    ['user', 'begin', 'insert', 'commit'].map((word) => [fault, word]),
  ),
)('writing goes on after a %s of every connection at "%s"', async (fault, word) => {
  const { proxy, driver, count, read } = await open();
  // With a row each, so that none of the ten waits for another's lock.
  const insert = () => driver.transaction((tx) => tx.execute(sql`insert into counter values (-1)`));
  proxy.judge = (sent) => (sent.includes(word) ? fault : 'pass');
  expect(await outcomesOf(insert)).toEqual(['rejected']);

  proxy.judge = () => 'pass';
  expect(await outcomesOf(count)).toEqual(['fulfilled']);
  expect(await read()).toBe(POOL);
  expect((await driver.reader.execute(sql`select from counter`)).rowCount).toBe(1);
});

test.each(['reset', 'silence'])('reading goes on after a %s of open connections', async (fault) => {
  const { proxy, read } = await open();
  await outcomesOf(read);
  proxy.judge = () => fault;
  expect(await outcomesOf(read)).toEqual(['rejected']);

  proxy.judge = () => 'pass';
  expect(await outcomesOf(read)).toEqual(['fulfilled']);
});

test('the server frees the locks of a connection that has gone silent', async () => {
  const { proxy, count, read } = await open();
  proxy.judge = (sent) => (sent.includes('commit') ? 'silence' : 'pass');
  await expect(count()).rejects.toThrow('timeout');

  proxy.judge = () => 'pass';
  await count();
  expect(await read()).toBe(1);
});

test('work that fails keeps its own error, even if the rollback is lost', async () => {
  const { proxy, driver, count } = await open();
  proxy.judge = (sent) => (sent.includes('rollback') ? 'reset' : 'pass');
  const failing = driver.transaction(() => Promise.reject(new Error('Out of stock')));
  await expect(failing).rejects.toThrow('Out of stock');
  await count();
});

test('a start gives up on a server that never answers', async () => {
  const { proxy, driver } = await open();
  proxy.judge = () => 'silence';
  await expect(driver.migrate()).rejects.toThrow('timeout');
});

test("a start waits for another process's migration, however long", async () => {
  const { url, driver } = await open();
  const other = new pg.Client(url);
  await other.connect();
  await other.query("select pg_advisory_lock(hashtext('migrations'))");
  await Promise.all([driver.migrate(), sleep(1.5 * LIMIT).then(() => other.end())]);
  expect(await query(url, 'select from orders')).toEqual([]);
});
