import { execFile } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { assertKeys } from '@/lib/amazon-keys';
import { MINUTE } from '@/lib/clock';
import { assertStore } from '@/lib/pricing/store';
import { readSettings } from '@/lib/settings';
import { store } from '@/store.config';
import { changeSettings } from '@/test/database';
import { useSandbox } from '@/test/sandbox';
import { temporaryEnvironment, withBlanks } from '../stack/environment';
import { assertPortFree } from '../stack/ports';
import { checkAmazon } from './calls';
import { addressesToRegister, checkConfiguration } from './configuration';

const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const pem = privateKey.export({ type: 'pkcs8', format: 'pem' });
const faults = (findings) => findings.filter(({ verdict }) => verdict !== 'ok');

// These settings are only read and compared. Nothing is called with them.
describe('the settings of a live shop', () => {
  const withoutKeys = {
    AMAZON_PAY_ENV: 'live',
    APP_URL: 'https://shop.example',
    TRUSTED_PROXIES: '1',
    SMTP_URL: 'smtp://mail.example',
    ADMIN_PASSWORD: 'p'.repeat(32),
    ADMIN_API_TOKEN: 't'.repeat(32),
    AUTH_SECRET: 's'.repeat(32),
  };
  const live = (variables = {}) =>
    readSettings({
      ...withoutKeys,
      AMAZON_PAY_MERCHANT_ID: 'A0EXAMPLE',
      AMAZON_PAY_STORE_ID: 'amzn1.application-oa2-client.example',
      AMAZON_PAY_PUBLIC_KEY_ID: 'LIVE-EXAMPLE',
      AMAZON_PAY_PRIVATE_KEY: pem,
      ...variables,
    });

  test.each([
    ['as it is', pem],
    ['in quotes', `"${pem}"`],
    ['with its line breaks escaped', `'${pem.replaceAll('\n', '\\n')}'`],
    ['with Windows line ends', pem.replaceAll('\n', '\r\n')],
    ['as a path', join(process.env.DATA_DIR, 'key.pem')],
  ])('take the private key %s', (_, AMAZON_PAY_PRIVATE_KEY) => {
    writeFileSync(join(process.env.DATA_DIR, 'key.pem'), pem);
    expect(faults(checkConfiguration(live({ AMAZON_PAY_PRIVATE_KEY })))).toEqual([]);
  });

  test('take an id with its quotes and line end', () => {
    const { account } = live({ AMAZON_PAY_MERCHANT_ID: ' "A0EXAMPLE"\r' });
    expect(account.merchantId()).toBe('A0EXAMPLE');
  });

  test.each([
    [{ AMAZON_PAY_PRIVATE_KEY: pem.slice(0, 200) }, 'FAIL', 'no END line'],
    [{ AMAZON_PAY_PUBLIC_KEY_ID: 'SANDBOX-EXAMPLE' }, 'FAIL', 'is a sandbox key'],
    [{ AMAZON_PAY_ENV: 'sandbox' }, 'FAIL', 'is a live key'],
    [{ AMAZON_MWS_ACCESS_KEY_ID: 'EXAMPLE' }, 'FAIL', 'AMAZON_MWS_SECRET_KEY: is not set'],
    [{ AMAZON_PAY_STORE_ID: 'A0EXAMPLE' }, 'warn', 'AMAZON_PAY_STORE_ID'],
    [{ APP_URL: 'http://shop.example' }, 'FAIL', 'only HTTPS'],
    [{ APP_URL: '' }, 'FAIL', 'cannot reach'],
    [{ APP_URL: 'https://example.com/shop' }, 'FAIL', 'no path'],
    [{ TRUSTED_PROXIES: '0' }, 'warn', 'one rate limit'],
    [{ ADMIN_PASSWORD: 'short' }, 'warn', 'ADMIN_PASSWORD'],
    [{ SMTP_URL: '' }, 'warn', 'unsent'],
  ])('have their fault named, with a fix: %#', (variables, verdict, words) => {
    expect(faults(checkConfiguration(live(variables)))).toMatchObject([
      { verdict, text: expect.stringContaining(words), fix: expect.any(String) },
    ]);
  });

  test.each([
    ['redirect', 'PAY_MERCHANT_ID PAY_STORE_ID PAY_PUBLIC_KEY_ID PAY_PRIVATE_KEY'],
    [
      'widgets',
      'PAY_MERCHANT_ID MWS_ACCESS_KEY_ID MWS_SECRET_KEY LOGIN_CLIENT_ID LOGIN_CLIENT_SECRET',
    ],
  ])('stop the start with all that the %s checkout lacks', (AMAZON_PAY_CHECKOUT, names) => {
    const list = names.split(' ').map((name) => `  AMAZON_${name}: is not set\n`);
    const settings = readSettings({ ...withoutKeys, AMAZON_PAY_CHECKOUT });
    expect(() => assertKeys(settings)).toThrow(`keys:\n${list.join('')}See`);
  });

  test('have a fault of store.config.ts named, which also stops the start', () => {
    const [standard] = store.regions.us.delivery;
    const { price } = standard;
    onTestFinished(() => void (standard.price = price));
    standard.price = 6.95;

    const path = 'store.regions.us.delivery[0].price';
    const text = expect.stringContaining(path);
    expect(faults(checkConfiguration(live()))).toMatchObject([{ verdict: 'FAIL', text }]);
    expect(() => assertStore('us')).toThrow(path);

    const german = live({ AMAZON_PAY_REGION: 'de' });
    expect(faults(checkConfiguration(german))).toMatchObject([{ verdict: 'warn', text }]);
    expect(() => assertStore('de')).not.toThrow();
  });

  test('give the addresses to register, with return addresses for Checkout v1 alone', () => {
    const addresses = (variables) => addressesToRegister(live(variables)).map(([, url]) => url);
    expect(addresses()).toEqual([
      'https://shop.example',
      'https://shop.example/privacy',
      'https://shop.example/api/amazon-pay/ipn',
    ]);
    expect(addresses({ AMAZON_PAY_CHECKOUT: 'widgets' }).slice(1, 3)).toEqual([
      'https://shop.example/login/return',
      'https://shop.example/api/auth/callback/amazon',
    ]);
  });
});

describe('the calls', () => {
  const sandbox = useSandbox();

  test('pass with the right keys, and make nothing', async () => {
    expect(await checkAmazon()).toMatchObject([
      { verdict: 'ok', subject: 'Clock' },
      { verdict: 'ok', text: expect.stringContaining('ACTIVE') },
      { verdict: 'ok', text: expect.stringContaining('GREEN') },
      { verdict: 'ok', subject: 'Checkout v2' },
    ]);
    expect(await sandbox.control.ledger()).toEqual([]);
  });

  test.each([
    ['AMAZON_MWS_ACCESS_KEY_ID', 'WRONG'],
    ['AMAZON_MWS_SECRET_KEY', 'wrong'],
    ['AMAZON_PAY_MERCHANT_ID', 'AWRONG'],
    ['AMAZON_PAY_PUBLIC_KEY_ID', 'SANDBOX-WRONG'],
    ['AMAZON_PAY_PRIVATE_KEY', pem],
    ['AMAZON_PAY_REGION', 'de'],
  ])('name a wrong %s', async (name, value) => {
    onTestFinished(changeSettings({ [name]: value }));
    expect(faults(await checkAmazon())).toMatchObject([{ fix: expect.stringContaining(name) }]);
  });

  test('find a clock that is ahead', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60 * MINUTE });
    onTestFinished(() => vi.useRealTimers());
    const [clock] = await checkAmazon();
    expect(clock).toMatchObject({ verdict: 'FAIL', text: expect.stringContaining('s ahead of') });
  });
});

test('the command brings its own sandbox, and stops it again', async () => {
  const env = withBlanks(await temporaryEnvironment());
  onTestFinished(() => rmSync(env.DATA_DIR, { recursive: true }));
  const args = ['--import', 'tsx', 'scripts/doctor.ts'];
  const { stdout } = await promisify(execFile)(process.execPath, args, { env });
  expect(stdout).toContain(`http://localhost:${env.PORT}/api/amazon-pay/ipn`);
  expect(stdout).toContain('No fault was found.');
  await assertPortFree(Number(env.SANDBOX_PORT), 'SANDBOX_PORT');
});
