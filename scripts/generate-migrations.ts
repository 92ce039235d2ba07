import { execFileSync } from 'node:child_process';

// Writes the migration for a change in db/schema/, in both dialects. No database is contacted.
for (const DATABASE_URL of ['', 'postgres://unused']) {
  execFileSync(
    process.execPath,
    ['node_modules/drizzle-kit/bin.cjs', 'generate', ...process.argv.slice(2)],
    { env: { ...process.env, DATABASE_URL }, stdio: 'inherit' },
  );
}
