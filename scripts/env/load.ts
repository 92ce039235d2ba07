import { existsSync, readFileSync } from 'node:fs';
import { settingNames } from '@/lib/settings';
import { likelySetting } from './misspelt';
import { parseEnvFile } from './parse';

/**
 * Tells a child process that its settings are complete. The name is Next's, which would otherwise
 * read `.env` by its own rules, and take each `$` in a password for the start of a variable.
 */
export const ALREADY_LOADED = { __NEXT_PROCESSED_ENV: 'true' };

const mode = process.argv.includes('--dev') ? 'development' : 'production';
/** A fork's own variables can also be in Next's other files. The first that has one counts. */
const NEXT_FILES = [`.env.${mode}.local`, '.env.local', `.env.${mode}`];

/** Fills what the environment leaves unset from `.env`, or ends the process if it is unreadable. */
export function loadEnv(): void {
  if (process.env.__NEXT_PROCESSED_ENV) return;
  for (const [name, value] of Object.entries(readEnvFile('.env'))) process.env[name] ??= value;
  for (const file of NEXT_FILES) {
    for (const [name, value] of Object.entries(readEnvFile(file))) {
      if (!settingNames.includes(name)) process.env[name] ??= value;
      else console.warn(`Warning: ${name} in ${file} is not read. Put it into .env.`);
    }
  }
  Object.assign(process.env, ALREADY_LOADED);

  for (const name of Object.keys(process.env)) {
    const likely = likelySetting(name);
    if (likely) console.warn(`Warning: ${name} is not a setting. Did you mean ${likely}?`);
  }
}

export function readEnvFile(file: string): Record<string, string> {
  try {
    return existsSync(file) ? parseEnvFile(readFileSync(file), file) : {};
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    console.error(code ? `${file} cannot be read. ${message}` : message);
    process.exit(1);
  }
}
