import { inParallel } from '@/lib/jobs/background';
import { ways } from '@/lib/payments/ways';
import type { Finding } from './faults';
import type { Options } from './options';
import { play } from './play';
import { describeFindings, describeRound } from './report';
import { roundsFor } from './rounds';

/** A round needs so many orders to be worth starting its servers. */
const SMALLEST_ROUND = 50;

/** Gives whether the audit found nothing. */
export async function runChaos(options: Options): Promise<boolean> {
  const wanted = Math.max(Math.floor(options.orders / SMALLEST_ROUND), 2);
  const unfit = ways.find(({ gateway }) => gateway === options.gateway)?.unfitFor;
  const rounds = roundsFor(options.seed)
    .filter(({ region }) => !unfit?.[region])
    .slice(0, Math.min(wanted, options.orders));
  const findings: Finding[] = [];

  // On SQLite each round has its own database, so they run side by side.
  const atOnce = options.database ? 1 : rounds.length;
  await inParallel(rounds.entries(), atOnce, async ([index, round]) => {
    const orders = Math.floor((options.orders + index) / rounds.length);
    const { recording, counts, found } = await play(round, { ...options, orders });
    console.log(describeRound(round, recording, counts));
    for (const finding of found) findings.push(finding);
  });
  console.log(describeFindings(findings));
  return findings.length === 0;
}
