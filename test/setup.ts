import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll } from 'vitest';
import { temporaryEnvironment } from '@/scripts/stack/environment';
import { forgetSingletons } from './singletons';

// Runs before each test file is loaded, so that no test sees the developer's settings or data.
const env = await temporaryEnvironment({
  LOG_LEVEL: process.env.LOG_LEVEL ?? 'silent',
  // The schema is built for one dialect as it loads. `useDatabase` names the database itself.
  DATABASE_URL: process.env.TEST_DATABASE_URL ?? '',
});
for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
Object.assign(process.env, env);
forgetSingletons();
afterAll(() => rmSync(env.DATA_DIR, { recursive: true, force: true }));

fc.configureGlobal({ seed: Number(process.env.TEST_SEED ?? 1) });
