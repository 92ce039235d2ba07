import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';

const systemBrowsers = [
  // First, as it opens a page in a fraction of the time.
  '/usr/bin/chromium-headless-shell',
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The configured browser, Playwright's, the system's, or else the one that npm installed. */
export async function findBrowser(): Promise<string> {
  const found =
    process.env.CHROMIUM_PATH || [chromium.executablePath(), ...systemBrowsers].find(existsSync);
  if (found) return found;
  if (process.platform !== 'linux') {
    throw new Error('No browser found. Run "npx playwright install chromium".');
  }
  // Told that it is on Lambda, it also unpacks the libraries and fonts that a bare system lacks.
  process.env.AWS_LAMBDA_JS_RUNTIME = 'nodejs20.x';
  // Only its program is taken: its own arguments would switch web security off.
  return (await import('@sparticuz/chromium')).default.executablePath();
}
