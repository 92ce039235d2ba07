import { generateKeyPairSync } from 'node:crypto';
import { expect } from 'vitest';
import { assertKeys } from '@/lib/amazon-keys';
import { readSettings } from '@/lib/settings';

const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
export const pem = privateKey.export({ type: 'pkcs8', format: 'pem' });

export const faults = (findings) => findings.filter(({ verdict }) => verdict !== 'ok');

// These settings are only read and compared. Nothing is called with them.
/** @public */
export const withoutKeys = {
  AMAZON_PAY_ENV: 'live',
  APP_URL: 'https://shop.example',
  TRUSTED_PROXIES: '1',
  SMTP_URL: 'smtp://mail.example',
  ADMIN_PASSWORD: 'p'.repeat(32),
  ADMIN_API_TOKEN: 't'.repeat(32),
  AUTH_SECRET: 's'.repeat(32),
};

export const live = (variables = {}) =>
  readSettings({
    ...withoutKeys,
    AMAZON_PAY_MERCHANT_ID: 'A0EXAMPLE',
    AMAZON_PAY_STORE_ID: 'amzn1.application-oa2-client.example',
    AMAZON_PAY_PUBLIC_KEY_ID: 'LIVE-EXAMPLE',
    AMAZON_PAY_PRIVATE_KEY: pem,
    ...variables,
  });

/** `names` are those of the settings, without their `AMAZON_`. */
export function expectToLack(AMAZON_PAY_CHECKOUT: string, names: string) {
  const list = names.split(' ').map((name) => `  AMAZON_${name}: is not set\n`);
  const settings = readSettings({ ...withoutKeys, AMAZON_PAY_CHECKOUT });
  expect(() => assertKeys(settings)).toThrow(`keys:\n${list.join('')}See`);
}
