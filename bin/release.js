import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKED, root } from './dropped-files.js';

/**
 * @typedef {{ without?: string[] }} CopyOptions
 * @typedef {{ version: string, commit: string | null, options?: CopyOptions }} Release
 */

/** The file in which a copy records where it came from, and how it was written. */
export const RECORD = 'release.json';
export const PACKED_RECORD = join(PACKED, RECORD);

/** @returns {Release} */
export function thisRelease() {
  // A copy's own git history says nothing of the release.
  const inherited = readRecord(join(root, RECORD));
  if (inherited) return inherited;
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return { version, commit: checkedOut() ?? readRecord(PACKED_RECORD)?.commit ?? null };
}

function checkedOut() {
  // Git would otherwise answer for the repository that this package is installed in.
  if (!existsSync(join(root, '.git'))) return null;
  const git = spawnSync('git', ['rev-parse', 'HEAD'], { cwd: root, encoding: 'utf8' });
  return git.status === 0 ? git.stdout.trim() : null;
}

/**
 * @param {string} file
 * @returns {Release | null}
 */
export function readRecord(file) {
  if (!existsSync(file)) return null;
  try {
    const record = JSON.parse(readFileSync(file, 'utf8').trimStart());
    if (typeof record?.version === 'string') return record;
  } catch {
    // Reported below, like any other content that is not a record.
  }
  throw new Error(`${file} must be JSON such as {"version": "0.1.0", "options": {}}.`);
}

/** @param {string} file @param {Release} release */
export function writeRecord(file, release) {
  writeFileSync(file, `${JSON.stringify(release, null, 2)}\n`);
}

/** @param {Release} release */
export function nameOf({ version, commit }) {
  return commit ? `${version} (${commit.slice(0, 7)})` : version;
}
