import { mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { localSecrets } from './local-secrets';
import { flows } from './payments/ways';
import { readSettings, settingNames } from './settings';

let DATA_DIR;
beforeEach(() => {
  DATA_DIR = mkdtempSync(join(process.env.DATA_DIR, 'settings-'));
});

const read = (variables = {}) => readSettings({ DATA_DIR, ...variables });
const live = {
  AMAZON_PAY_ENV: 'live',
  ADMIN_PASSWORD: 'a password for this test',
  ADMIN_API_TOKEN: 'a token that is for this test only',
  AUTH_SECRET: 'x'.repeat(32),
};

describe('local mode', () => {
  test('needs no settings, and takes a blank as unset', () => {
    expect(read({ PORT: '', AMAZON_PAY_ENV: '' })).toMatchObject({
      environment: 'local',
      currency: 'USD',
      checkout: flows[0],
      capture: 'on-shipment',
      quotas: 'off',
      appUrl: 'http://localhost:3000',
      sandbox: { url: 'http://127.0.0.1:4000' },
    });
  });

  test('generates its secrets once, for one data folder and one user', () => {
    const { adminPassword } = read();
    expect(read().adminPassword).toBe(adminPassword);
    expect(read({ DATA_DIR: join(DATA_DIR, 'other') }).adminPassword).not.toBe(adminPassword);
    expect(statSync(join(DATA_DIR, 'secrets.json')).mode & 0o077).toBe(0);
  });

  test('prefers a variable to what it saved', () => {
    localSecrets(DATA_DIR, { AMAZON_PAY_MERCHANT_ID: 'SAVED' });
    expect(read().account.merchantId()).toBe('SAVED');
    expect(read({ AMAZON_PAY_MERCHANT_ID: 'GIVEN' }).account.merchantId()).toBe('GIVEN');
  });

  test('names a damaged secrets file, quotes none of it and leaves it alone', () => {
    const file = join(DATA_DIR, 'secrets.json');
    writeFileSync(file, '{"ADMIN_PASSWORD": hunter2');
    expect(read).toThrow(`${file} is damaged`);
    expect(read).not.toThrow('hunter2');
    expect(readFileSync(file, 'utf8')).toBe('{"ADMIN_PASSWORD": hunter2');
  });
});

describe('outside local mode', () => {
  test('there is no sandbox, Checkout v2 is the default, and nothing is generated', () => {
    expect(read(live)).toMatchObject({ sandbox: null, checkout: 'redirect', quotas: 'live' });
    expect(readdirSync(DATA_DIR)).toEqual([]);
  });

  test('the secrets and keys of local mode do not carry over', () => {
    localSecrets(DATA_DIR, { AMAZON_PAY_MERCHANT_ID: 'SAVED' });
    expect(() => read({ AMAZON_PAY_ENV: 'live' })).toThrow('ADMIN_PASSWORD: is not set');
    expect(read(live).account.merchantId).toThrow('AMAZON_PAY_MERCHANT_ID is not set');
  });
});

test.each([
  ['sandbox', { _SANDBOX: 'test', _LIVE: 'real' }, 'test'],
  ['live', { _SANDBOX: 'test', _LIVE: 'real', '': 'any' }, 'real'],
  ['live', { _SANDBOX: 'test' }, undefined],
  ['live', { '': 'any' }, 'any'],
  ['local', { _SANDBOX: 'test', _LIVE: 'real' }, undefined],
])('%s with the topics %j takes %s', (AMAZON_PAY_ENV, topics, topic) => {
  const named = Object.entries(topics).map(([end, arn]) => [`AMAZON_PAY_IPN_TOPIC${end}`, arn]);
  expect(read({ ...live, AMAZON_PAY_ENV, ...Object.fromEntries(named) }).ipnTopic).toBe(topic);
});

test('the public address follows the port, and loses a trailing slash', () => {
  expect(read({ PORT: '8080' }).appUrl).toBe('http://localhost:8080');
  expect(read({ APP_URL: 'https://shop.example/' }).appUrl).toBe('https://shop.example');
});

test.each([
  ['PORT', 'eighty', 'must be a port'],
  ['SANDBOX_PORT', '70000', 'must be a port'],
  ['APP_URL', 'localhost:3000', 'http://'],
  ['AMAZON_PAY_REGION', 'fr', '"us"|"uk"|"de"|"jp"'],
  ['AUTH_SECRET', 'short', '32 characters'],
  ['DATABASE_URL', 'mysql://localhost/shop', 'postgres://'],
  ['SMTP_URL', 'localhost:25', 'smtp://'],
  ['LOG_LEVEL', 'verbose', '"debug"|"info"'],
  ['HOST', '0.0.0.0:3000', 'an IP address'],
  ['DATA_DIR', 'package.json', 'a folder'],
  ['DATA_DIR', 'package.json/data', 'a folder'],
  ['SANDBOX_QUOTAS', 'on', '"off"|"sandbox"|"live"'],
  ['SANDBOX_ALLOWED_ORIGINS', 'http://localhost:1, localhost:2', 'http://'],
])('%s=%s is refused, with what would do', (name, value, hint) => {
  expect(() => read({ [name]: value })).toThrow(`${name}: `);
  expect(() => read({ [name]: value })).toThrow(hint);
});

test('every fault is reported at once', () => {
  expect(() => read({ AMAZON_PAY_CAPTURE: 'later', PORT: '0' })).toThrow(/CAPTURE.*\n.*PORT/);
});

test('.env.example lists every setting of shop and sandbox, and no other', () => {
  const namesIn = (file, pattern) => new Set(readFileSync(file, 'utf8').match(pattern));
  const ofSandbox = namesIn('sandbox/config.ts', /(?<=^ {2})[A-Z_]+(?=:)/gm);
  const listed = namesIn('.env.example', /(?<=^# )[A-Z_]+(?==)/gm);
  expect(listed).toEqual(new Set(settingNames));
  expect(settingNames).toEqual(expect.arrayContaining([...ofSandbox]));
});
