import { existsSync } from 'node:fs';
import { check, checkWithVitest, printSummary } from './checks/run';
import { allTests, changedSince, testsTouchedBy } from './checks/touched';
import { runCommand } from './command';

// The quick checks, on what differs from the last commit, or from the revision that is named.

await runCommand(async ([revision = 'HEAD']) => {
  const changed = changedSince(revision);
  if (changed.length === 0) return console.log(`Nothing differs from ${revision}.`);
  const files = quoted(changed.filter(existsSync));
  const tests = quoted(testsTouchedBy(changed, allTests()));
  const beside = { isBeside: true };

  // First, since both the type check and lint read them.
  await check('Types of the routes', 'next typegen');
  await Promise.all([
    check('Types', 'tsc', beside),
    files && check('Formatting', `prettier --check --ignore-unknown ${files}`, beside),
    files && check('Lint', `eslint --max-warnings 0 --no-warn-ignored ${files}`, beside),
    tests && checkWithVitest(`--passWithNoTests ${tests}`, beside),
  ]);
  printSummary();
});

/** For the shell, as routes have brackets in their names. */
function quoted(files: string[]): string {
  return files.map((file) => `"./${file.replace(/["$`\\]/g, '\\$&')}"`).join(' ');
}
