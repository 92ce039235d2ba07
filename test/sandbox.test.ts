import { expect, test } from 'vitest';
import { directWays } from '@/lib/payments/ways';
import { settings } from '@/lib/settings';
import { useSandbox } from './sandbox';

const sandbox = useSandbox({ env: { AMAZON_PAY_REGION: 'de' } });

test("the shop's settings hold the sandbox's keys, which outlive a crash", async () => {
  await sandbox.server.kill();
  await sandbox.server.start();
  const merchant = await sandbox.control.merchant();
  const { account, currency } = settings();
  expect(currency).toBe('EUR');
  expect(account.merchantId()).toBe(merchant.sellerId);
  for (const [name, field] of directWays.flatMap((way) => Object.entries(way.localKeys))) {
    expect(account.need(name)).toBe(merchant[field].trim());
  }
});

test('a refusal reaches the test with its status and code', async () => {
  await expect(sandbox.control.changeOrderReference('S02-0-0', {})).rejects.toMatchObject({
    status: 404,
    code: expect.any(String),
  });
});
