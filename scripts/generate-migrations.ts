import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { RECORD } from '@/bin/release';
import { generateForFork } from './migrations/fork';

// Writes the migration for a change in db/schema/, in both dialects. No database is contacted.

const args = process.argv.slice(2);
const isFork = args.includes('--fork') || existsSync(RECORD) || existsSync('db/migrations/fork');

for (const [dialect, DATABASE_URL] of Object.entries({
  sqlite: '',
  postgres: 'postgres://unused',
})) {
  const generate = (MIGRATIONS_FOLDER: string) =>
    execFileSync(
      process.execPath,
      ['node_modules/drizzle-kit/bin.cjs', 'generate', ...args.filter((arg) => arg !== '--fork')],
      { env: { ...process.env, DATABASE_URL, MIGRATIONS_FOLDER }, stdio: 'inherit' },
    );
  if (isFork) generateForFork(`db/migrations/${dialect}`, generate);
  else generate(`db/migrations/${dialect}`);
}
if (!isFork)
  console.log(
    '\nThese are the upstream folders. A fork adds --fork, to keep its migrations apart.',
  );
