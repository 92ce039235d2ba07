import { readFileSync } from 'node:fs';
import { join } from 'node:path';

// The ways to pay as tools see them, with no TypeScript at hand: a line, and folders.

export const REGISTRY = 'lib/payments/registry.ts';

/**
 * @typedef {object} RegisteredWay
 * @property {string} id
 * @property {string} line
 * @property {string[]} needs From `// needs a, b`.
 * @property {string} [stays] From `// stays: reason`, if it cannot be taken out.
 */

/**
 * @param {string} root
 * @returns {RegisteredWay[]}
 */
export function readRegistry(root) {
  const lines = readFileSync(join(root, REGISTRY), 'utf8').matchAll(
    /^export .* from '\.\/([\w-]+)\/way';(.*)\r?\n?/gm,
  );
  return [...lines].map(([line, id = '', comment = '']) => ({
    id,
    line,
    needs: /\/\/ needs (.+)/.exec(comment)?.[1]?.split(/, */) ?? [],
    stays: /\/\/ stays: (.+)/.exec(comment)?.[1],
  }));
}

/**
 * Those of the ways in whose folders a path lies. The sandbox stays whole, so it is nobody's.
 * @param {string} path From the project's root. A folder's ends with a slash.
 * @param {string[]} ids
 */
export function ownersOf(path, ids) {
  const folders = path.split('/').slice(0, -1);
  if (folders[0] === 'sandbox') return [];
  return ids.filter((id) => folders.includes(id) || folders.includes(`(${id})`));
}
