import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findBrowser } from './browser';
import { exampleNames, PACKAGES } from './prove/support/packages';

// Runs an example where it lies, on this checkout's dependencies. The shop's `.env` is not read.

const [name = '', script = 'start', extra] = process.argv.slice(2);
if (!exampleNames().includes(name) || !['start', 'dev', 'test'].includes(script) || extra) {
  console.error(`Usage: npm run example -- <${exampleNames().join('|')}> [start|dev|test]`);
  process.exit(1);
}

console.log('Building the two packages.');
mkdirSync('examples/node_modules', { recursive: true });
for (const [folder, packageName] of Object.entries(PACKAGES)) {
  execFileSync(process.execPath, [join(folder, 'build.js')], { stdio: 'inherit' });
  const link = join('examples/node_modules', packageName);
  rmSync(link, { force: true });
  symlinkSync(resolve(folder), link, 'junction');
}

if (script === 'test') process.env.CHROMIUM_PATH = await findBrowser();
const { status } = spawnSync(`npm run ${script}`, {
  cwd: join('examples', name),
  shell: true,
  stdio: 'inherit',
});
process.exit(status ?? 1);
