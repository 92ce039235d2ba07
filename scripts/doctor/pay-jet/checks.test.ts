import { describe, expect, onTestFinished, test } from 'vitest';
import { assertKeys } from '@/lib/amazon-keys';
import { readSettings } from '@/lib/settings';
import { changeSettings } from '@/test/database';
import { faults, withoutKeys } from '@/test/doctor';
import { useSandbox } from '@/test/sandbox';
import { checkAmazon } from '../calls';
import { checkConfiguration } from '../configuration';

const onGateway = { ...withoutKeys, AMAZON_PAY_GATEWAY: 'pay-jet', AMAZON_PAY_REGION: 'de' };
const live = (variables = {}) =>
  readSettings({
    ...onGateway,
    AMAZON_PAY_MERCHANT_ID: 'A0EXAMPLE',
    AMAZON_LOGIN_CLIENT_ID: 'amzn1.application-oa2-client.example',
    AMAZON_LOGIN_CLIENT_SECRET: 'secret',
    PAY_JET_MERCHANT_ID: 'example_shop',
    PAY_JET_ENCRYPTION_PASSWORD: 'b'.repeat(16),
    PAY_JET_HMAC_PASSWORD: 'h'.repeat(32),
    ...variables,
  });

test('a live shop on the gateway has the widgets, and needs no MWS keys', () => {
  expect(live().checkout).toBe('widgets');
  expect(faults(checkConfiguration(live()))).toEqual([]);
  expect(() => assertKeys(readSettings(onGateway))).toThrow(/^(?!.*MWS).*PAY_JET_HMAC_PASSWORD/s);
});

test.each([
  [{ AMAZON_PAY_REGION: 'jp' }, 'cannot serve the region jp: Pay-Jet carries only ISO-8859-1'],
  [{ PAY_JET_URL: 'http://gateway.example/' }, 'PAY_JET_URL: must start with https://'],
  [{ PAY_JET_MERCHANT_ID: 'a&b' }, 'PAY_JET_MERCHANT_ID'],
  [{ PAY_JET_ENCRYPTION_PASSWORD: 'b'.repeat(57) }, 'PAY_JET_ENCRYPTION_PASSWORD'],
])('%j stops the start', (variables, reason) => {
  expect(() => assertKeys(live(variables))).toThrow(reason);
});

describe('against the sandbox', () => {
  useSandbox({ env: { AMAZON_PAY_GATEWAY: 'pay-jet' } });

  test('the keys are accepted', async () => {
    expect(await checkAmazon()).toContainEqual(
      expect.objectContaining({ verdict: 'ok', subject: 'Pay-Jet' }),
    );
  });

  test.each(['PAY_JET_MERCHANT_ID', 'PAY_JET_ENCRYPTION_PASSWORD', 'PAY_JET_HMAC_PASSWORD'])(
    'a wrong %s is named',
    async (name) => {
      onTestFinished(changeSettings({ [name]: 'mistyped' }));
      expect(faults(await checkAmazon())).toMatchObject([{ fix: expect.stringContaining(name) }]);
    },
  );
});
