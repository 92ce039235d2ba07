import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import tsconfig from './test/tsconfig.json' with { type: 'json' };

const hasPostgres = Boolean(process.env.TEST_DATABASE_URL);
const inTests = (path: string) => join(import.meta.dirname, 'test', path);

// These put the tests' own store and catalogue in the place of the shop's.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path = '']]) => ({
  find: name.replace('/*', ''),
  replacement: inTests(path.replace('/*', '')),
}));

const include = ['**/*.test.{ts,tsx}'];
/** A file that calls `vi.mock`, `vi.hoisted` or `vi.resetModules` needs modules of its own. */
const replaceModules = [
  '**/restore*.test.ts',
  'components/admin/navigation.test.tsx',
  'db/copy-to-postgres.postgres.test.ts',
  'db/migrations.test.ts',
  'test/store/own-store.test.ts',
  'test/upgrade/**/*.test.ts',
];

export default defineConfig({
  resolve: { alias },
  test: {
    projects: [
      // Loading the shop anew for each file would take a third of the run.
      { extends: true, test: { name: 'shared', include, exclude: replaceModules, isolate: false } },
      { extends: true, test: { name: 'apart', include: replaceModules } },
    ],
    exclude: [
      'node_modules',
      '.next*',
      'data',
      'examples',
      ...(hasPostgres ? [] : ['**/*.postgres.test.ts']),
    ],
    globalSetup: ['test/bundle-sandbox.ts'],
    setupFiles: ['test/setup.ts'],
    // The same for the commands that tests run.
    env: { TSX_TSCONFIG_PATH: inTests('tsconfig.json') },
    // Tests wait a good deal, for the sandbox and between retries, so two cores can feed three.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
