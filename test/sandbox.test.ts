import { expect, test } from 'vitest';
import { settings } from '@/lib/settings';
import { useSandbox } from './sandbox';

const sandbox = useSandbox({ env: { AMAZON_PAY_REGION: 'de' } });

test("the shop's settings hold the sandbox's keys, which outlive a crash", async () => {
  await sandbox.server.kill();
  await sandbox.server.start();
  const { sellerId, secretKey, privateKey } = await sandbox.control.merchant();
  const { account, currency } = settings();
  expect(currency).toBe('EUR');
  expect(account.merchantId()).toBe(sellerId);
  expect(account.need('AMAZON_MWS_SECRET_KEY')).toBe(secretKey);
  expect(account.need('AMAZON_PAY_PRIVATE_KEY')).toBe(privateKey.trim());
});

test('a refusal reaches the test with its status and code', async () => {
  await expect(sandbox.control.changeOrderReference('S02-0-0', {})).rejects.toMatchObject({
    status: 404,
    code: expect.any(String),
  });
});
