import { describe, expect, onTestFinished, test } from 'vitest';
import { changeSettings } from '@/test/database';
import { expectToLack, faults, live } from '@/test/doctor';
import { useSandbox } from '@/test/sandbox';
import { checkAmazon } from '../calls';
import { addressesToRegister, checkConfiguration } from '../configuration';

describe('the settings of a live shop', () => {
  test('have a missing half of the key named, with a fix', () => {
    const text = expect.stringContaining('AMAZON_MWS_SECRET_KEY: is not set');
    expect(faults(checkConfiguration(live({ AMAZON_MWS_ACCESS_KEY_ID: 'EXAMPLE' })))).toMatchObject(
      [{ verdict: 'FAIL', text, fix: expect.any(String) }],
    );
  });

  test('stop the start with all that the widgets lack', () => {
    expectToLack(
      'widgets',
      'PAY_MERCHANT_ID MWS_ACCESS_KEY_ID MWS_SECRET_KEY LOGIN_CLIENT_ID LOGIN_CLIENT_SECRET',
    );
  });

  test('give the return addresses of the login to register', () => {
    const addresses = addressesToRegister(live({ AMAZON_PAY_CHECKOUT: 'widgets' }));
    expect(addresses.slice(1, 3).map(([, url]) => url)).toEqual([
      'https://shop.example/login/return',
      'https://shop.example/api/auth/callback/amazon',
    ]);
  });
});

describe('the calls', () => {
  useSandbox();

  test('ask after the account and the service', async () => {
    expect((await checkAmazon()).filter(({ subject }) => subject === 'Checkout v1')).toMatchObject([
      { verdict: 'ok', text: expect.stringContaining('ACTIVE') },
      { verdict: 'ok', text: expect.stringContaining('GREEN') },
    ]);
  });

  test.each([
    ['AMAZON_MWS_ACCESS_KEY_ID', 'WRONG'],
    ['AMAZON_MWS_SECRET_KEY', 'wrong'],
    ['AMAZON_PAY_MERCHANT_ID', 'AWRONG'],
  ])('name a wrong %s', async (name, value) => {
    onTestFinished(changeSettings({ [name]: value }));
    expect(faults(await checkAmazon())).toMatchObject([{ fix: expect.stringContaining(name) }]);
  });
});
