import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const TEST = /\.test\.tsx?$/;
const IMPORT = /(?:from |import\()'([.@][^']*)'/g;

/** What differs from a git revision: new and deleted files too, committed or not. */
export function changedSince(revision: string): string[] {
  const changed = git('diff', '--name-only', '--relative', '--end-of-options', revision, '--');
  return [...changed, ...git('ls-files', '--others', '--exclude-standard')];
}

export function allTests(): string[] {
  const files = git('ls-files', '--cached', '--others', '--exclude-standard');
  return files.filter((file) => TEST.test(file) && existsSync(file));
}

/**
 * A test that has changed, lies beside changed code, or imports it. Following imports any further
 * would reach most tests from most files, since a test that places an order loads the whole shop.
 */
export function testsTouchedBy(changed: string[], tests: string[]): string[] {
  const code = changed.filter((file) => /\.(tsx?|js)$/.test(file) && !TEST.test(file));
  const folders = new Set(code.map(posix.dirname));
  const modules = new Set(code.map(withoutExtension));
  return tests.filter(
    (test) =>
      changed.includes(test) ||
      folders.has(posix.dirname(test)) ||
      importsOf(test).some((name) => modules.has(name)),
  );
}

function importsOf(file: string): string[] {
  return [...readFileSync(file, 'utf8').matchAll(IMPORT)].map(([, name = '']) =>
    withoutExtension(name.startsWith('@/') ? name.slice(2) : posix.join(file, '..', name)),
  );
}

function withoutExtension(path: string): string {
  return path.replace(/\.(tsx?|js)$/, '');
}

function git(command: string, ...args: string[]): string[] {
  const { status, stdout, stderr, error } = spawnSync('git', [command, '-z', ...args], {
    encoding: 'utf8',
  });
  if (status === 0) return stdout.split('\0').filter(Boolean);
  const reason = error?.message ?? stderr.split('\n')[0];
  throw new Error(`Git cannot tell what has changed: ${reason}\n\`npm test\` checks everything.`);
}
