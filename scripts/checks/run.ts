import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { sum } from '@/lib/money';
import { ALREADY_LOADED } from '../env/load';

// A check that fails stops no other, so that a single run shows all that is wrong.

interface Count {
  passed: number;
  failed: number;
}

interface Options {
  report?: z.ZodType<Count>;
  /** It runs beside others, so its output waits until it has ended. */
  isBeside?: boolean;
}

const vitestReport = z
  .object({ numPassedTests: z.number(), numFailedTests: z.number() })
  .transform((report) => ({ passed: report.numPassedTests, failed: report.numFailedTests }));
export const playwrightReport = z
  .object({ stats: z.object({ expected: z.number(), unexpected: z.number() }) })
  .transform(({ stats }) => ({ passed: stats.expected, failed: stats.unexpected }));

const scratch = mkdtempSync(join(tmpdir(), 'storefront-'));
const reportFile = join(scratch, 'report.json');
const results: (Count & { name: string; seconds: number })[] = [];

/** A check counts as one test, unless it writes a report of its own tests. */
export async function check(name: string, command: string, { report, isBeside }: Options = {}) {
  const heading = `\n=== ${name}`;
  if (!isBeside) console.log(heading);
  if (report) rmSync(reportFile, { force: true });
  const started = Date.now();
  const child = spawn(command, {
    shell: true,
    stdio: isBeside ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    env: { ...process.env, ...ALREADY_LOADED, PLAYWRIGHT_JSON_OUTPUT_FILE: reportFile },
  });
  const output: Buffer[] = [];
  child.stdout?.on('data', (part: Buffer) => output.push(part));
  child.stderr?.on('data', (part: Buffer) => output.push(part));
  await once(child, 'close');
  if (isBeside) console.log(`${heading}\n${Buffer.concat(output).toString()}`.trimEnd());

  const ok = child.exitCode === 0;
  const { passed, failed } =
    report && existsSync(reportFile)
      ? report.parse(JSON.parse(readFileSync(reportFile, 'utf8')))
      : { passed: Number(ok), failed: 0 };
  const seconds = Math.round((Date.now() - started) / 1000);
  // A runner can fail with no failed test, as when a file does not load.
  results.push({ name, seconds, passed, failed: ok ? failed : Math.max(failed, 1) });
}

/** All of Vitest's files, or those that are named. */
export function checkWithVitest(files = '', options: Options = {}) {
  const reporters = `--reporter=default --reporter=json --outputFile="${reportFile}"`;
  return check('Vitest', `vitest run ${reporters} ${files}`, { ...options, report: vitestReport });
}

export function printSummary(): void {
  rmSync(scratch, { recursive: true });
  console.log();
  for (const { name, failed, seconds } of results) {
    console.log(`${failed ? 'FAIL' : 'ok  '} ${name} (${seconds} s)`);
  }
  const failed = sum(results, (result) => result.failed);
  console.log(`\n${sum(results, (result) => result.passed)} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}
