import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { nameOf, readRecord, RECORD } from './release.js';
import { writeCopy } from './write-copy.js';

// A copy shares no history with the project. A branch of unedited releases gives git the common
// ancestor that a merge needs. Neither the working tree nor the current branch is touched.

const BRANCH = 'vendor';
/** Finds the last release in the shop's own history, so the branch need never be pushed. */
const MARK = 'Vendored-From: amazon-pay-storefront';

/**
 * Commits this release to the branch, and says what to do next.
 * @param {string | undefined} folder An unedited copy to commit in its place.
 * @param {import('./release.js').CopyOptions} options In place of the recorded ones.
 */
export function commitRelease(folder, options) {
  if (folder && Object.keys(options).length > 0) {
    throw new Error(`${folder} is committed as it is, so it takes no options.`);
  }
  if (!existsSync('.git') || !existsSync('store.config.ts')) {
    throw new Error('Run this at the top of your shop, once that is a git repository of its own.');
  }
  if (!git(['branch', '--list'])) throw new Error('Commit your shop first.');
  const lastRelease = (/** @type {string} */ ref) =>
    git(['log', '-1', '--format=%H', `--grep=^${MARK}$`, ref, '--']);
  if (git(['branch', '--list', BRANCH]) && lastRelease(BRANCH) !== git(['rev-parse', BRANCH])) {
    throw new Error(`Your branch "${BRANCH}" has commits of your own. Give it another name first.`);
  }
  const parent = lastRelease('HEAD');
  const scratch = mkdtempSync(join(tmpdir(), 'storefront-'));
  try {
    const copy = folder ? resolve(folder) : join(scratch, 'copy');
    if (!folder) writeCopy(copy, { ...readRecord(RECORD)?.options, ...options });
    if (copy === resolve() || !existsSync(join(copy, 'store.config.ts'))) {
      throw new Error(`${copy} is not an unedited copy of the shop.`);
    }
    if (!parent) assertIsOrigin(copy);

    const env = { GIT_INDEX_FILE: join(scratch, 'index'), GIT_WORK_TREE: copy };
    git(['add', '--all'], env);
    const subject = `Release ${releaseIn(copy) ?? '0.1.0'}`;
    const tree = git(['write-tree'], env);
    const commit = git([
      'commit-tree',
      tree,
      '-m',
      subject,
      '-m',
      MARK,
      ...(parent ? ['-p', parent] : []),
    ]);
    git(['branch', '--force', BRANCH, commit]);

    const flags = parent ? '' : '--strategy=ours --allow-unrelated-histories ';
    return `${subject} is on the branch "${BRANCH}". Next:\n\n  git merge ${flags}${BRANCH}\n`;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/**
 * The first merge changes no file. With a later release, it would skip all that is new for good.
 * @param {string} copy
 */
function assertIsOrigin(copy) {
  const [origin, given] = [releaseIn('.'), releaseIn(copy)];
  if (origin === given) return;
  throw new Error(
    `Begin with the release that this shop came from, ${origin ?? 'the first (625e78c)'}. ` +
      `This is ${given ?? 'the first'}. See docs/later-release.md.`,
  );
}

/** @param {string} folder */
function releaseIn(folder) {
  const record = readRecord(join(folder, RECORD));
  return record && nameOf(record);
}

/** @param {string[]} args @param {Record<string, string>} [env] */
function git(args, env) {
  const run = spawnSync('git', args, { env: { ...process.env, ...env }, encoding: 'utf8' });
  if (run.status === 0) return run.stdout.trim();
  throw new Error(`git ${args[0]} failed: ${run.error?.message ?? run.stderr.trim()}`);
}
