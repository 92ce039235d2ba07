import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { sum } from '@/lib/money';
import { findBrowser } from './browser';
import { ALREADY_LOADED } from './env/load';
import { isBuildCurrent } from './stack/build';

// Runs every check, even after one has failed, so that a single run shows all that is wrong.

interface Count {
  passed: number;
  failed: number;
}

const vitestReport = z
  .object({ numPassedTests: z.number(), numFailedTests: z.number() })
  .transform((report) => ({ passed: report.numPassedTests, failed: report.numFailedTests }));
const playwrightReport = z
  .object({ stats: z.object({ expected: z.number(), unexpected: z.number() }) })
  .transform(({ stats }) => ({ passed: stats.expected, failed: stats.unexpected }));

const scratch = mkdtempSync(join(tmpdir(), 'storefront-'));
const reportFile = join(scratch, 'report.json');
const results: (Count & { name: string; seconds: number })[] = [];

check('Formatting', 'prettier --check --cache .');
check('Types', 'next typegen && tsc');
check('Lint', 'npm run --silent lint');
check('Dead code and circles', 'knip');
check(
  'Vitest',
  `vitest run --reporter=default --reporter=json --outputFile="${reportFile}"`,
  vitestReport,
);
if (isBuildCurrent() || check('Build', 'npm run --silent build')) {
  await findBrowser().catch(() => check('Browser', 'playwright install chromium'));
  check('Playwright', 'playwright test --reporter=list,json', playwrightReport);
  check('Chaos', 'npm run --silent chaos -- --orders 60 --seed 1');
}

rmSync(scratch, { recursive: true });
printSummary();

/** A check counts as one test, unless it writes a report of its own tests. */
function check(name: string, command: string, report?: z.ZodType<Count>): boolean {
  console.log(`\n=== ${name}`);
  rmSync(reportFile, { force: true });
  const started = Date.now();
  const { status } = spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, ...ALREADY_LOADED, PLAYWRIGHT_JSON_OUTPUT_FILE: reportFile },
  });

  const ok = status === 0;
  const { passed, failed } =
    report && existsSync(reportFile)
      ? report.parse(JSON.parse(readFileSync(reportFile, 'utf8')))
      : { passed: Number(ok), failed: 0 };
  const seconds = Math.round((Date.now() - started) / 1000);
  // A runner can fail with no failed test, as when a file does not load.
  results.push({ name, seconds, passed, failed: ok ? failed : Math.max(failed, 1) });
  return ok;
}

function printSummary(): void {
  console.log();
  for (const { name, failed, seconds } of results) {
    console.log(`${failed ? 'FAIL' : 'ok  '} ${name} (${seconds} s)`);
  }
  const failed = sum(results, (result) => result.failed);
  console.log(`\n${sum(results, (result) => result.passed)} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}
