import { defineConfig } from '@playwright/test';

export default defineConfig({
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: { launchOptions: { executablePath: process.env.CHROMIUM_PATH || undefined } },
});
