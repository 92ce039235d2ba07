import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll } from 'vitest';
import { driver } from '@/db/connection';
import { setClockOffset } from '@/lib/clock';
import type { Variables } from '@/scripts/stack/environment';
import { createPostgresDatabase } from './postgres';
import { forgetSingletons } from './singletons';

export interface DatabaseOptions {
  /** Loads the demo catalogue. */
  seed?: boolean;
  /** Settings, by the names in `.env.example`. */
  env?: Variables;
}

/** Gives the file, or the `describe` block, a new and migrated database. */
export function useDatabase({ seed = false, env = {} }: DatabaseOptions = {}): void {
  beforeAll(async () => {
    const postgres = await createPostgresDatabase();
    const restoreSettings = changeSettings({
      DATA_DIR: mkdtempSync(join(process.env.DATA_DIR!, 'suite-')),
      DATABASE_URL: postgres?.url ?? '',
      ...env,
    });
    await driver().migrate();
    if (seed) await (await import('@/db/demo/seed')).seedDemoCatalog();

    return async () => {
      await driver().close();
      await postgres?.drop();
      restoreSettings();
      forgetSingletons();
      setClockOffset(0);
    };
  });
}

/** Changes settings, but not the database, and gives a function that changes them back. */
export function changeSettings(variables: Variables): () => void {
  const before = Object.fromEntries(Object.keys(variables).map((key) => [key, process.env[key]]));
  for (const [name, value] of Object.entries(variables)) process.env[name] = value ?? '';
  forgetSingletons({ keep: 'storefront.database' });
  return () => void changeSettings(before);
}
