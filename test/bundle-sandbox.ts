import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import type { TestProject } from 'vitest/node';

// A run starts a hundred sandboxes, and one file starts in a quarter of the time of the source.

/** The sandbox finds its browser scripts beside its source. */
const keepPlaces: Plugin = {
  name: 'keep-places',
  setup: ({ onLoad }) =>
    onLoad({ filter: /sandbox.*\.ts$/ }, ({ path }) => {
      const place = JSON.stringify(pathToFileURL(path));
      const contents = readFileSync(path, 'utf8').replaceAll('import.meta.url', place);
      return { contents, loader: 'ts' };
    }),
};

/** The global setup of both test runners. `startSandbox` finds the bundle by a variable. */
export default async function bundleSandbox(runner: Partial<TestProject>) {
  // Here, so that it finds the two packages that cannot be bundled.
  mkdirSync('node_modules/.cache', { recursive: true });
  const folder = mkdtempSync(resolve('node_modules/.cache/sandbox-'));
  const outfile = join(folder, 'main.mjs');
  const bundle = async () =>
    void (await build({
      entryPoints: ['sandbox/main.ts'],
      outfile,
      bundle: true,
      platform: 'node',
      format: 'esm',
      external: ['better-sqlite3', 'esbuild'],
      plugins: [keepPlaces],
    }));

  await bundle();
  runner.onTestsRerun?.(bundle);
  process.env.TEST_SANDBOX_BUNDLE = outfile;
  return () => rmSync(folder, { recursive: true });
}
