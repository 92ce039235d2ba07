#!/usr/bin/env node
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { droppedFiles, PACKED, root } from './dropped-files.js';

const USAGE = `Usage:
  amazon-pay-storefront <folder>   Writes a copy of the shop into a new folder
  amazon-pay-storefront sandbox    Runs the Amazon Pay sandbox alone, for a shop of your own`;

const [name, extra] = process.argv.slice(2);
if (name === '--help' || name === '-h') console.log(USAGE);
else if (!name || extra || name.startsWith('-')) quit(USAGE);
else if (name === 'sandbox') await runSandbox();
else writeCopy(name);

async function runSandbox() {
  (await import('tsx/esm/api')).register({ tsconfig: false });
  await import(new URL('../sandbox/main.ts', import.meta.url).href);
}

/** @param {string} folder */
function writeCopy(folder) {
  const target = resolve(folder);
  if (existsSync(target) && !isEmptyFolder(target)) quit(`${target} exists, and is not empty.`);

  // A checkout has these files themselves. An installed package has their packed copies.
  const dropped = droppedFiles.map(({ name, packed }) => {
    const source = [join(root, name), packed].find(existsSync);
    if (!source) quit(`This package lacks ${name}. Install it without --ignore-scripts.`);
    return { name, source };
  });
  /** @type {string[]} */
  const files = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).files;
  const listed = ['package.json', ...files].map((name) => ({ name, source: join(root, name) }));

  for (const { name, source } of [...listed, ...dropped]) {
    if (!existsSync(source)) continue;
    cpSync(source, join(target, name), { recursive: true, filter: (path) => path !== PACKED });
  }
  console.log(`Wrote ${target}. Next:\n\n  cd ${folder}\n  npm start\n`);
}

/** @param {string} path */
function isEmptyFolder(path) {
  try {
    return readdirSync(path).length === 0;
  } catch {
    return false;
  }
}

/**
 * @param {string} message
 * @returns {never}
 */
function quit(message) {
  console.error(message);
  process.exit(1);
}
