import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Progress } from '@/lib/bulk/results';
import { MINUTE, SECOND } from '@/lib/clock';
import { startTemporaryStack, type Stack } from '@/scripts/stack/temporary';
import { round } from '../load';

/** One from the cache, and one that is rendered each time. */
const PAGES = ['/', '/cart'];
const LONGEST_STANDSTILL = 10 * MINUTE;

export async function benchFeeds(): Promise<void> {
  const rows = [];
  const totals = [];
  for (const size of [6_000, 60_000]) {
    const result = await benchFeed(size);
    totals.push(result.previewSeconds + result.journalSeconds + result.feedSeconds);
    const figures = Object.entries(result);
    rows.push(Object.fromEntries(figures.map(([name, value]) => [name, value && round(value, 1)])));
  }
  console.table(rows);
  const [small = NaN, large = NaN] = totals;
  console.log(`Ten times the orders took ${round(large / small, 1)} times as long.`);
}

/** Ships `size` orders from a file on the built shop, by one feed of captures. */
async function benchFeed(size: number) {
  const stack = await startTemporaryStack();
  try {
    const file = await makeOrders(stack, size);
    for (const path of PAGES) await timePage(stack, path);

    const finished = new AbortController();
    const [seconds, pageTimes] = await Promise.all([
      ship(stack, file).finally(() => finished.abort()),
      visitPages(stack, finished.signal),
    ]);
    const peakMiB = peakMemory(stack);
    await checkBooks(stack, size);

    pageTimes.sort((a, b) => a - b);
    const medianPageMs = pageTimes[Math.floor(pageTimes.length / 2)] ?? 0;
    return { size, ...seconds, peakMiB, medianPageMs, slowestPageMs: pageTimes.at(-1) ?? 0 };
  } finally {
    await stack.stop();
  }
}

async function makeOrders({ env, control, newShopper }: Stack, size: number): Promise<string> {
  const shopper = newShopper();
  await shopper.addToCart('MUG-EVERYDAY', 1);
  const model = await shopper.payWithWidgets(control);
  const file = join(env.DATA_DIR, 'warehouse.csv');

  await control.setFaults({ ipn: 'drop' });
  const args = ['--import', 'tsx', 'bench/v1/feed-orders.ts', model, String(size), file];
  await promisify(execFile)(process.execPath, args, { env });
  await control.setFaults();
  return readFileSync(file, 'utf8');
}

async function ship({ merchant }: Stack, file: string) {
  let lapStart = performance.now();
  const id = await merchant.uploadBulk(file);

  async function secondsUntil(isReached: (progress: Progress) => boolean): Promise<number> {
    let last = { seen: '', at: Date.now() };
    for (;;) {
      const progress = await merchant.bulkProgress(id);
      const seen = JSON.stringify(progress);
      if (progress.counts.problems > 0) throw new Error(`Some rows have problems: ${seen}`);
      if (isReached(progress)) break;
      if (seen !== last.seen) last = { seen, at: Date.now() };
      if (Date.now() - last.at > LONGEST_STANDSTILL) throw new Error(`The run is stuck: ${seen}`);
      // Counting the rows is work for the shop too, so a long run is asked less often.
      await sleep(Math.max(SECOND / 4, progress.size / 20));
    }
    const lap = performance.now() - lapStart;
    lapStart += lap;
    return lap / SECOND;
  }

  const previewSeconds = await secondsUntil(({ status }) => status === 'preview');
  await merchant.startBulk(id);
  /** From the merchant's click until every call is in the journal. */
  const journalSeconds = await secondsUntil(({ counts }) => counts.ready === 0);
  /** From building the feed until its report is entered. */
  const feedSeconds = await secondsUntil(({ status }) => status === 'finished');
  return { previewSeconds, journalSeconds, feedSeconds };
}

async function visitPages(stack: Stack, finished: AbortSignal): Promise<number[]> {
  const times = [];
  while (!finished.aborted) {
    for (const path of PAGES) times.push(await timePage(stack, path));
    await sleep(SECOND / 2);
  }
  return times;
}

async function timePage({ shop }: Stack, path: string): Promise<number> {
  const start = performance.now();
  const response = await fetch(shop.url + path);
  await response.text();
  if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  return performance.now() - start;
}

/** The most memory that the shop has had resident. Only Linux keeps that figure. */
function peakMemory({ shop }: Stack): number | null {
  const path = `/proc/${shop.pid}/status`;
  const kibibytes = existsSync(path) && /VmHWM:\s*(\d+)/.exec(readFileSync(path, 'utf8'))?.[1];
  return kibibytes ? Number(kibibytes) / 1024 : null;
}

async function checkBooks({ control }: Stack, size: number): Promise<void> {
  const paid = (await control.ledger()).filter((entry) => entry.captured === entry.authorized);
  const byFeed = (await control.feeds()).at(-1)?.successful;
  if (paid.length === size && byFeed === size) return;
  throw new Error(`Of ${size} orders, Amazon captured ${paid.length}, and ${byFeed} by the feed.`);
}
