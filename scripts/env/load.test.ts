import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { withBlanks } from '../stack/environment';
import { likelySetting } from './misspelt';

/** Runs a script of the project, or a program, in a folder that has these files. */
function run(files, args, env = process.env) {
  const cwd = mkdtempSync(join(process.env.DATA_DIR, 'folder-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return spawnSync(process.execPath, ['--import', import.meta.resolve('tsx'), ...args], {
    cwd,
    env,
    encoding: 'utf8',
  });
}

/** Loads the settings as a command does, lets Next do what it does at start, and prints some. */
const printing = (...names) => [
  '--input-type=module',
  '--eval',
  `await import('${import.meta.resolve('../command.ts')}');
   (await import('${import.meta.resolve('@next/env')}')).default.loadEnvConfig('.');
   console.log(${JSON.stringify(names)}.map((name) => process.env[name]).join());`,
];

test('the environment wins over the file, and Next changes neither', () => {
  const files = { '.env': '\uFEFFADMIN_PASSWORD=pa$$word\nAUTH_SECRET=file' };
  const env = { ...process.env, AUTH_SECRET: 'a$b' };
  expect(run(files, printing('ADMIN_PASSWORD', 'AUTH_SECRET'), env).stdout).toBe('pa$$word,a$b\n');
});

test("a test's processes take nothing from the developer's file, however broken", () => {
  const files = { '.env': 'AMAZON_PAY_ENV=live\nMINE=1\nnonsense' };
  const ended = run(files, printing('AMAZON_PAY_ENV', 'MINE'), withBlanks(process.env));
  expect(ended).toMatchObject({ status: 0, stdout: ',\n', stderr: '' });
});

test('what would be ignored gets a warning', () => {
  const files = { '.env': 'AMAZON_PAY_CAPTUER=immediate', '.env.local': 'PORT=1\nMINE=2' };
  const { status, stdout, stderr } = run(files, printing('MINE'), {
    ...process.env,
    LOGLEVEL: 'warn',
  });
  expect([status, stdout]).toEqual([0, '2\n']);
  expect(stderr).toContain('AMAZON_PAY_CAPTUER is not a setting. Did you mean AMAZON_PAY_CAPTURE?');
  expect(stderr).toContain('LOGLEVEL is not a setting. Did you mean LOG_LEVEL?');
  expect(stderr).toContain('PORT in .env.local is not read');
});

test.each([
  ['an unreadable line', '\nADMIN_PASSWORD hunter2', 'line 2: is not NAME=value'],
  ['a level that the log lacks', 'LOG_LEVEL=verbose', 'LOG_LEVEL: Invalid option'],
  ["another machine's address", 'HOST=192.0.2.1', 'HOST: is not an address of this machine'],
])('%s stops the start, with no stack', (_, text, fault) => {
  const { LOG_LEVEL: _level, ...env } = process.env;
  const { status, stderr } = run({ '.env': text }, [resolve('scripts/start.ts')], env);
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining(fault) });
  expect(stderr).not.toMatch(/hunter2|^\s+at /m);
});

test.each([
  ['AMAZON_PAY_ENVIRONMENT', 'AMAZON_PAY_ENV'],
  ['amazon_pay_env', 'AMAZON_PAY_ENV'],
  ['AMAZONPAY_REGION', 'AMAZON_PAY_REGION'],
  ['AMAZON_MERCHANT_ID', 'AMAZON_PAY_MERCHANT_ID'],
  ['AMAZON_PAY_PUBLIC_KEY', 'AMAZON_PAY_PUBLIC_KEY_ID'],
  ['AMAZON_PAY_SELLER_ID', 'AMAZON_PAY_MERCHANT_ID'],
  ['AMAZON_PAY_MODE', 'AMAZON_PAY_ENV'],
  ['AMAZON_PAY_SANDBOX', 'AMAZON_PAY_ENV'],
  ['AMAZON_ENV', 'AMAZON_PAY_ENV'],
  ['ADMIN_TOKEN', 'ADMIN_API_TOKEN'],
  ['ADMIN_PASS', 'ADMIN_PASSWORD'],
  ['DATABASE_URI', 'DATABASE_URL'],
  ['SANDBOX_QUOTA', 'SANDBOX_QUOTAS'],
  ['PROT', 'PORT'],
])('%s was meant to be %s', (name, setting) => {
  expect(likelySetting(name)).toBe(setting);
});

test("settings, and other programs' variables, pass without a word", () => {
  const names = 'PORT HOME HOSTNAME PATH PWD MAIL LOGNAME NODE_ENV TEST_DATABASE_URL XDG_DATA_DIRS';
  expect(names.split(' ').filter(likelySetting)).toEqual([]);
});
