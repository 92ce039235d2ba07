import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { allTests, changedSince, testsTouchedBy } from './touched';

// In a git hook, these would point at the developer's repository.
for (const name of Object.keys(process.env)) if (name.startsWith('GIT_')) delete process.env[name];

const AUTHOR = ['-c', 'user.name=Tess Test', '-c', 'user.email=tess@example.com'];
const git = (...args) => execFileSync('git', [...AUTHOR, '-c', 'commit.gpgsign=false', ...args]);
const touched = () => testsTouchedBy(changedSince('HEAD'), allTests()).sort();

function write(file, text = '// changed\n') {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

beforeEach(() => {
  const checkout = process.cwd();
  process.chdir(mkdtempSync(join(process.env.DATA_DIR, 'repository-')));
  write('lib/tea/pot.ts', '');
  write('lib/tea/cup.test.ts', '');
  write('lib/tea/saucer.test.ts', '');
  write('lib/table/near.test.ts', "import { pot } from '../tea/pot';");
  write('app/[größe]/far.test.ts', "await import('@/lib/tea/pot');");
  write('app/other.test.ts', "import { potter } from '@/lib/tea/potter';");
  git('init', '--quiet');
  git('add', '.');
  git('commit', '--quiet', '--no-verify', '--message=Lay the table');
  return () => process.chdir(checkout);
});

test.each([write, rmSync])('code touches the tests beside it and those that import it', (edit) => {
  edit('lib/tea/pot.ts');
  expect(touched()).toEqual([
    'app/[größe]/far.test.ts',
    'lib/table/near.test.ts',
    'lib/tea/cup.test.ts',
    'lib/tea/saucer.test.ts',
  ]);
});

test('a changed or new test touches only itself, and a deleted one or a text touches none', () => {
  write('lib/tea/cup.test.ts');
  write('lib/new.test.ts');
  write('lib/tea/README.md');
  rmSync('app/other.test.ts');
  expect(touched()).toEqual(['lib/new.test.ts', 'lib/tea/cup.test.ts']);
});

test('a revision that git does not know is named', () => {
  expect(() => changedSince('mian')).toThrow(/Git cannot tell.*mian/);
});
