import { existsSync, readFileSync } from 'node:fs';
import { likelySetting } from './misspelt';
import { parseEnvFile } from './parse';

/**
 * Tells a child process that its settings are complete. The name is Next's, which would otherwise
 * read `.env` by its own rules, and take each `$` in a password for the start of a variable.
 */
export const ALREADY_LOADED = { __NEXT_PROCESSED_ENV: 'true' };

const NEXT_FILES = [
  '.env.local',
  '.env.production',
  '.env.production.local',
  '.env.development',
  '.env.development.local',
];

/** Fills what the environment leaves unset from `.env`, or ends the process if it is unreadable. */
export function loadEnv(): void {
  if (process.env.__NEXT_PROCESSED_ENV) return;
  for (const [name, value] of Object.entries(readEnvFile())) process.env[name] ??= value;
  Object.assign(process.env, ALREADY_LOADED);

  for (const name of Object.keys(process.env)) {
    const likely = likelySetting(name);
    if (likely) console.warn(`Warning: ${name} is not a setting. Did you mean ${likely}?`);
  }
  for (const file of NEXT_FILES.filter(existsSync)) {
    console.warn(`Warning: ${file} is not read. Put its lines into .env.`);
  }
}

function readEnvFile(): Record<string, string> {
  try {
    return existsSync('.env') ? parseEnvFile(readFileSync('.env')) : {};
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    console.error(code ? `.env cannot be read. ${message}` : message);
    process.exit(1);
  }
}
