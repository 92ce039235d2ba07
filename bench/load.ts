import { execFileSync } from 'node:child_process';

const ROUNDS = 5;

export interface Load {
  perSecond: number;
  p50: number;
  p95: number;
}

export interface Plan {
  clients: number;
  /** It ends with the first of these that is reached. */
  seconds?: number;
  turns?: number;
  /** Work that the load leaves behind. Its time counts against the rate. */
  finish?: () => Promise<unknown>;
}

/** Each client starts its next turn as soon as its last has ended. Any failure ends the run. */
export async function underLoad(turn: () => Promise<unknown>, plan: Plan): Promise<Load> {
  const times: number[] = [];
  const { seconds = Infinity, turns = Infinity } = plan;
  const started = performance.now();
  let begun = 0;
  async function client() {
    while (begun++ < turns && performance.now() - started < seconds * 1000) {
      const before = performance.now();
      await turn();
      times.push(performance.now() - before);
    }
  }
  await Promise.all(Array.from({ length: plan.clients }, client));
  await plan.finish?.();

  times.sort((a, b) => a - b);
  const percentile = (share: number) => times[Math.ceil(share * times.length) - 1] ?? NaN;
  const perSecond = (1000 * times.length) / (performance.now() - started);
  return { perSecond, p50: percentile(0.5), p95: percentile(0.95) };
}

/**
 * Measures each in turn, several times over, so that a machine whose speed drifts slows them all
 * alike. Gives each one's middle round, by its rate.
 */
export async function inRounds<T extends Load>(measures: (() => Promise<T>)[]): Promise<T[]> {
  const results = measures.map((): T[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, measure] of measures.entries()) results[index]?.push(await measure());
  }
  const middle = Math.floor(ROUNDS / 2);
  return results.flatMap(
    (rounds) => rounds.sort((a, b) => a.perSecond - b.perSecond)[middle] ?? [],
  );
}

/** Runs the work, and gives the most resident memory that the process had meanwhile, in MiB. */
export async function withPeakMemory<T>(pid: number | undefined, work: () => Promise<T>) {
  const read = () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;
  let peak = 0;
  const timer = setInterval(() => (peak = Math.max(peak, read())), 2000);
  try {
    const result = await work();
    return { ...result, mebibytes: Math.max(peak, read()) };
  } finally {
    clearInterval(timer);
  }
}

export function round(value: number, decimals = 0): number {
  return Number(value.toFixed(decimals));
}
