import { findBrowser } from './browser';
import { check, checkWithVitest, playwrightReport, printSummary } from './checks/run';

// First, since both the type check and lint read them.
await check('Types of the routes', 'next typegen');
await Promise.all([
  check('Formatting', 'prettier --check --cache .', { isBeside: true }),
  check('Types', 'tsc', { isBeside: true }),
  check('Lint', 'npm run --silent lint', { isBeside: true }),
  check('Dead code and circles', 'knip', { isBeside: true }),
  // The others leave a core idle, and the unit tests wait a good deal.
  checkWithVitest('', { isBeside: true }),
]);
await findBrowser().catch(() => check('Browser', 'playwright install chromium'));
// These two build the shop, unless its build is current.
await check('Playwright', 'playwright test --reporter=list,json', { report: playwrightReport });
await check('Chaos', 'npm run --silent chaos -- --orders 60 --seed 1');

printSummary();
