import { runCommand } from '../scripts/command';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { loader } from '@/lib/payments/loader';
import { ways } from '@/lib/payments/ways';
import { buildIfStale } from '../scripts/stack/build';

// The measurements write to the shop's SQLite file themselves, whatever the developer's `.env` says.
process.env.DATABASE_URL = '';

type Benchmarks = Record<string, () => Promise<void>>;

const benchmarks: Benchmarks = {
  checkout: async () => (await import('./checkout')).benchCheckouts({ withPeer: false }),
  peer: async () => (await import('./checkout')).benchCheckouts({ withPeer: true }),
  quota: async () => (await import('./quota')).benchQuotas(),
  page: async () => (await import('./page')).benchProductPage(),
  lighthouse: async () => (await import('./page')).benchLighthouse(),
  ...(await benchmarksOfWays()),
  search: async () => (await import('./search')).benchSearch(),
  scale: async () => {
    await (await import('./scale')).benchScale();
    await (await import('./search')).benchSearch();
  },
};

/** A way to pay can have some of its own, in its folder's `benchmarks.ts`. */
async function benchmarksOfWays(): Promise<Benchmarks> {
  const load = loader<{ benchmarks: Benchmarks }>((id) => import(`./${id}/benchmarks.ts`));
  const all = {};
  for (const { id } of ways) {
    if (existsSync(`bench/${id}`)) Object.assign(all, (await load(id)).benchmarks);
  }
  return all;
}

await runCommand(async (args) => {
  const chosen = (args.length > 0 ? args : ['checkout']).map((name) => {
    const run = benchmarks[name];
    if (!run)
      throw new Error(
        `No benchmark is called "${name}". Try: ${Object.keys(benchmarks).join(', ')}.`,
      );
    return run;
  });
  buildIfStale();
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
  for (const run of chosen) await run();
});
