import assert from 'node:assert/strict';
import type Sqlite from 'better-sqlite3';
import type { Way } from '@/lib/payments/way';
import { directWays } from '@/lib/payments/ways';
import type { Stack } from '../scripts/stack/temporary';
import { inRounds, round, underLoad, withPeakMemory, type Plan } from './load';
import { checkOut, settle, withShop } from './shop';
import { withVendure } from './vendure';

const BUYERS = 8;
const FIRST_CHECKOUTS = 500;
const WARM_UP_SECONDS = 20;
const ROUND_SECONDS = 10;

interface Runner {
  name: string;
  pid?: number;
  checkOut: () => Promise<unknown>;
  /** Waits for the work that the checkouts have left behind. */
  finish?: () => Promise<unknown>;
}

export function benchCheckouts({ withPeer }: { withPeer: boolean }): Promise<void> {
  return withAll(directWays, (ours) =>
    withPeer ? withVendure((peer) => compare(ours, peer)) : compare(ours),
  );
}

/** Each way to pay gets a shop of its own. */
function withAll([way, ...rest]: Way[], work: (runners: Runner[]) => Promise<void>): Promise<void> {
  if (!way) return work([]);
  return withOurs(way, (first) => withAll(rest, (others) => work([first, ...others])));
}

async function compare(ours: Runner[], peer?: Runner): Promise<void> {
  const runners = peer ? [...ours, peer] : ours;
  const firsts: number[] = [];
  for (const runner of runners) {
    firsts.push((await measure(runner, { turns: FIRST_CHECKOUTS })).perSecond);
  }
  for (const runner of runners) await measure(runner, { seconds: WARM_UP_SECONDS });
  const results = await inRounds(
    runners.map((runner) => () => measure(runner, { seconds: ROUND_SECONDS })),
  );

  const theirs = peer && results.at(-1);
  console.table(
    results.map(({ name, perSecond, p95, mebibytes }, index) => ({
      name,
      'at first': round(firsts[index] ?? NaN, 1),
      'checkouts/s': round(perSecond, 1),
      'p95 ms': round(p95),
      MiB: round(mebibytes),
      ...(theirs && {
        'at first ×': round((firsts[index] ?? NaN) / (firsts.at(-1) ?? NaN), 2),
        'rate ×': round(perSecond / theirs.perSecond, 2),
        'p95 ×': round(p95 / theirs.p95, 2),
        'memory ×': round(mebibytes / theirs.mebibytes, 2),
      }),
    })),
  );
}

async function measure(
  { name, pid, checkOut: turn, finish }: Runner,
  length: Pick<Plan, 'seconds' | 'turns'>,
) {
  const load = () => underLoad(turn, { clients: BUYERS, ...length, finish });
  return { name, ...(await withPeakMemory(pid, load)) };
}

function withOurs({ name, flows }: Way, work: (runner: Runner) => Promise<void>): Promise<void> {
  return withShop(async (stack, database) => {
    let checkouts = 0;
    await work({
      name,
      pid: stack.shop.pid,
      checkOut: () => checkOut(stack, flows[0]).then(() => checkouts++),
      finish: () => settle(stack),
    });
    await checkBooks(stack, database, checkouts);
  });
}

async function checkBooks({ control }: Stack, database: Sqlite.Database, checkouts: number) {
  const count = (from: string) => database.prepare(`select count(*) from ${from}`).pluck().get();
  const captured = (await control.ledger()).filter((payment) => Number(payment.captured) > 0);
  assert.equal(captured.length, checkouts, 'payments captured at Amazon');
  assert.equal(count("orders where status = 'confirmed'"), checkouts, 'orders confirmed');
  assert.equal(count("jobs where state != 'done'"), 0, 'jobs left');
  assert.equal(count("notifications where outcome = 'accepted'"), 3 * checkouts, 'notifications');
}
