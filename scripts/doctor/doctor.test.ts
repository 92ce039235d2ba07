import { execFile } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { MINUTE } from '@/lib/clock';
import { directWays } from '@/lib/payments/ways';
import { assertStore } from '@/lib/pricing/store';
import { temporaryEnvironment, withBlanks } from '@/scripts/stack/environment';
import { assertPortFree } from '@/scripts/stack/ports';
import { store } from '@/store.config';
import { changeSettings } from '@/test/database';
import { expectToLack, faults, live, pem } from '@/test/doctor';
import { useSandbox } from '@/test/sandbox';
import { checkAmazon } from './calls';
import { addressesToRegister, checkConfiguration } from './configuration';

describe('the settings of a live shop', () => {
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

  test('stop the start with all that the redirect checkout lacks', () => {
    expectToLack('redirect', 'PAY_MERCHANT_ID PAY_STORE_ID PAY_PUBLIC_KEY_ID PAY_PRIVATE_KEY');
  });

  test('give the addresses to register', () => {
    expect(addressesToRegister(live()).map(([, url]) => url)).toEqual([
      'https://shop.example',
      'https://shop.example/privacy',
      'https://shop.example/api/amazon-pay/ipn',
    ]);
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
});

describe('the calls', () => {
  const sandbox = useSandbox();

  test('pass with the right keys, and make nothing', async () => {
    const findings = await checkAmazon();
    expect(faults(findings)).toEqual([]);
    expect(findings.map(({ subject }) => subject)).toEqual(
      expect.arrayContaining(['Clock', ...directWays.map(({ name }) => name)]),
    );
    expect(await sandbox.control.ledger()).toEqual([]);
  });

  test.each([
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
