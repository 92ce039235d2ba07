import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

// `node scripts/launch.js FILE …` runs a TypeScript file, installing the dependencies first if
// need be. It runs on a fresh clone, so it is plain JavaScript and imports no package up here.

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  quit(`This project needs Node 20.19 or later, and this is ${process.version}.`);
}

process.env.NEXT_TELEMETRY_DISABLED = '1';
if (!matchesLockfile() || !canOpenSqlite()) install();

// The file sees the arguments that it would see if it were run directly.
process.argv.splice(1, 1);
(await import('tsx/esm/api')).register();
await import(pathToFileURL(resolve(process.argv[1] ?? '')).href);

function matchesLockfile() {
  // npm writes this file last, so an install that was cut short has none.
  if (!existsSync('node_modules/.package-lock.json')) return false;
  /** @type {Record<string, {version: string, optional?: boolean}>} */
  const packages = readJson('package-lock.json').packages;
  return Object.entries(packages).every(([folder, { version, optional }]) => {
    if (folder === '' || optional) return true;
    const manifest = `${folder}/package.json`;
    return existsSync(manifest) && readJson(manifest).version.replace(/^v/, '') === version;
  });
}

// The driver is compiled for one major version of Node.
function canOpenSqlite() {
  const probe = "new (require('better-sqlite3'))(':memory:')";
  return spawnSync(process.execPath, ['--eval', probe]).status === 0;
}

function install() {
  console.log('Installing the dependencies. This can take a few minutes.');
  // Compiling the SQLite driver takes Node's headers. Those beside Node itself need no download.
  const prefix = resolve(process.execPath, '../..');
  if (existsSync(resolve(prefix, 'include/node/node.h'))) process.env.npm_config_nodedir ??= prefix;
  // The build needs the development packages too, whatever NODE_ENV says.
  const { status } = spawnSync('npm ci --include=dev', { shell: true, stdio: 'inherit' });
  if (status !== 0) {
    quit(
      'The install failed, for the reason above. ' +
        'Where no ready-made SQLite driver can be fetched, it needs Python, make and a C++ compiler.',
    );
  }
}

/** @param {string} file */
function readJson(file) {
  return JSON.parse(readFileSync(file, 'utf8'));
}

/** @param {string} message */
function quit(message) {
  console.error(message);
  process.exit(1);
}
