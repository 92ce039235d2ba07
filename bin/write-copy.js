import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { droppedFiles, PACKED, root } from './dropped-files.js';
import { RECORD, thisRelease, writeRecord } from './release.js';
import { takeOut, waysToDrop } from './without/take-out.js';

/** What building or trying the packages and examples leaves in a checkout. */
const LEFTOVERS =
  /^(node_modules|\.next|dist|data|test-results|next-env\.d\.ts|.*\.(tgz|tsbuildinfo))$/;

/**
 * @param {string} target
 * @param {import('./release.js').CopyOptions} options
 */
export function writeCopy(target, options) {
  if (existsSync(target) && !isEmptyFolder(target)) {
    throw new Error(`${target} exists, and is not empty.`);
  }

  const unwanted = waysToDrop(root, options.without ?? []);

  // A checkout has these files themselves. An installed package has their packed copies.
  const dropped = droppedFiles.map(({ name, packed }) => {
    const source = [join(root, name), packed].find(existsSync);
    if (source) return { name, source };
    throw new Error(`This package lacks ${name}. Install it without --ignore-scripts.`);
  });
  /** @type {string[]} */
  const files = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).files;
  const listed = ['package.json', ...files].map((name) => ({ name, source: join(root, name) }));

  for (const { name, source } of [...listed, ...dropped]) {
    if (!existsSync(source)) continue;
    /** @param {string} path */
    const filter = (path) =>
      path !== PACKED && !(['packages', 'examples'].includes(name) && isLeftover(path));
    cpSync(source, join(target, name), { recursive: true, filter });
  }
  takeOut(target, unwanted);
  writeRecord(join(target, RECORD), { ...thisRelease(), options });
}

/** @param {string} path */
export function isLeftover(path) {
  return LEFTOVERS.test(basename(path));
}

/** @param {string} path */
function isEmptyFolder(path) {
  try {
    return readdirSync(path).length === 0;
  } catch {
    return false;
  }
}
