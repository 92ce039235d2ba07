#!/usr/bin/env node
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { commitRelease } from './vendor-branch.js';
import { writeCopy } from './write-copy.js';

const USAGE = `Usage:
  amazon-pay-storefront <folder>   Writes a copy of the shop into a new folder
    --without <way>[,<way>]        Leaves out ways to pay, by their names in lib/payments/registry.ts
  amazon-pay-storefront sandbox    Runs the Amazon Pay sandbox alone, for a shop of your own
  amazon-pay-storefront --vendor [<folder>]
                                   In a copy: commits this release, or the unedited copy in that
                                   folder, to the git branch "vendor". See docs/later-release.md`;

try {
  await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}

async function main() {
  const { values, positionals } = readArguments();
  const { help, vendor, ...options } = values;
  const [name, extra] = positionals;

  if (help) return console.log(USAGE);
  if (extra) throw new Error(USAGE);
  if (vendor) return console.log(commitRelease(name, options));
  if (!name) throw new Error(USAGE);
  if (name === 'sandbox') return runSandbox();
  writeCopy(resolve(name), options);
  console.log(`Wrote ${resolve(name)}. Next:\n\n  cd ${name}\n  npm start\n`);
}

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        help: { type: 'boolean', short: 'h' },
        vendor: { type: 'boolean' },
        without: { type: 'string', multiple: true },
      },
    });
  } catch {
    throw new Error(USAGE);
  }
}

async function runSandbox() {
  (await import('tsx/esm/api')).register({ tsconfig: false });
  await import(new URL('../sandbox/main.ts', import.meta.url).href);
}
