import { runCommand } from '../scripts/command';
import { cpus } from 'node:os';
import { buildIfStale } from '../scripts/stack/build';

// The measurements write to the shop's SQLite file themselves, whatever the developer's `.env` says.
process.env.DATABASE_URL = '';

const benchmarks: Record<string, () => Promise<void>> = {
  checkout: async () => (await import('./checkout')).benchCheckouts({ withPeer: false }),
  peer: async () => (await import('./checkout')).benchCheckouts({ withPeer: true }),
  page: async () => (await import('./page')).benchProductPage(),
  lighthouse: async () => (await import('./page')).benchLighthouse(),
  feed: async () => (await import('./v1/feed')).benchFeeds(),
  search: async () => (await import('./search')).benchSearch(),
  scale: async () => {
    await (await import('./scale')).benchScale();
    await (await import('./search')).benchSearch();
  },
};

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
