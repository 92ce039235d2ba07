import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { regionNames } from '@/lib/regions';
import { settingNames } from '@/lib/settings';
import { store } from '@/store.config';
import { ALREADY_LOADED } from '../env/load';
import { freePort } from './ports';

/** Settings by the names in `.env.example`. */
export type Variables = Record<string, string | undefined>;

/** For a process that must take nothing from `.env`. A blank setting means its default. */
export function withBlanks(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(settingNames.map((name) => [name, ''])),
    ...env,
    ...ALREADY_LOADED,
  };
}

/** Local mode on free ports and a new data folder, whatever the developer's own settings are. */
export async function temporaryEnvironment(variables: Variables = {}) {
  return {
    ...withoutSettings(process.env),
    // A fork may have dropped the default region.
    AMAZON_PAY_REGION: regionNames.find((name) => store.regions[name]),
    PORT: String(await freePort()),
    SANDBOX_PORT: String(await freePort()),
    ...variables,
    DATA_DIR: mkdtempSync(join(tmpdir(), 'storefront-')),
  };
}

export function withoutSettings(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const rest = { ...env };
  for (const name of [...settingNames, ...Object.keys(ALREADY_LOADED)]) delete rest[name];
  return rest;
}
