import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/browser';

const needNoShop = ['sandbox-*.spec.ts', '*-components.spec.ts', 'browser-setup.spec.ts'];

// Each worker starts its own shop and sandbox: see e2e/support/test.ts.
export default defineConfig({
  testDir: 'e2e',
  tsconfig: 'test/tsconfig.json',
  globalSetup: './test/bundle-sandbox.ts',
  projects: [
    { name: 'build', testMatch: 'build.setup.ts' },
    { name: 'sandbox', testMatch: needNoShop },
    { name: 'shop', testMatch: '*.spec.ts', testIgnore: needNoShop, dependencies: ['build'] },
  ],
  workers: Math.min(availableParallelism(), 2),
  retries: 0,
  forbidOnly: true,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 800 },
    actionTimeout: 10_000,
    navigationTimeout: 20_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: await findBrowser(),
      args: [
        '--test-third-party-cookie-phaseout',
        '--no-proxy-server',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
      ],
    },
  },
});
