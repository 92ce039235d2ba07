import { execFileSync, spawnSync } from 'node:child_process';
import {
  copyFileSync,
  cpSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { findBrowser } from './browser';
import { exampleNames, PACKAGES } from './prove/support/packages';

// Runs an example where it lies, on this checkout's dependencies. The shop's `.env` is not read.

/** npm writes this file at the end of each install. */
const INSTALLED = '.package-lock.json';

const [name = '', script = 'start', extra] = process.argv.slice(2);
if (!exampleNames().includes(name) || !['start', 'dev', 'test'].includes(script) || extra) {
  console.error(`Usage: npm run example -- <${exampleNames().join('|')}> [start|dev|test]`);
  process.exit(1);
}

const modules = join('examples', name, 'node_modules');
if (installedAt(modules) < installedAt('node_modules')) {
  rmSync(modules, { recursive: true, force: true });
  linkFolder('node_modules', modules);
  copyFileSync(join('node_modules', INSTALLED), join(modules, INSTALLED));
}

console.log('Building the two packages.');
for (const [folder, packageName] of Object.entries(PACKAGES)) {
  execFileSync(process.execPath, [join(folder, 'build.js')], { stdio: 'inherit' });
  rmSync(join(modules, packageName), { recursive: true, force: true });
  cpSync(folder, join(modules, packageName), { recursive: true });
}

if (script === 'test') process.env.CHROMIUM_PATH = await findBrowser();
const cwd = join('examples', name);
process.exit(spawnSync(`npm run ${script}`, { cwd, shell: true, stdio: 'inherit' }).status ?? 1);

function installedAt(folder: string): number {
  return statSync(join(folder, INSTALLED), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** With hard links, which take no room. Next follows no symbolic link out of an app. */
function linkFolder(from: string, to: string): void {
  mkdirSync(to);
  const put = statSync(from).dev === statSync(to).dev ? linkSync : copyFileSync;
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) linkFolder(source, target);
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), target);
    else if (entry.name !== INSTALLED) put(source, target);
  }
}
