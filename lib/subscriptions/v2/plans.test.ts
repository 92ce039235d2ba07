import { describe, expect, test } from 'vitest';
import { toRow } from '@/db/order-rows';
import { succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { changeTo, passUntil } from '@/test/subscriptions';
import { subscribeByRedirect } from '@/test/v2/driver';

const coffee = { 'SUB-250-2WEEKS': 1 };

describe('in the United States', () => {
  const sandbox = useSandbox({ seed: true });

  test('another size starts with the next parcel, and Amazon is told', async () => {
    const subscriber = await subscribeByRedirect(sandbox, coffee);
    const { renewsOn } = await subscriber.read();
    const wish = await changeTo(subscriber, 'SUB-1000-MONTHLY');
    expect(await subscriber.act({ ...wish, total: '1.00' })).toMatchObject({
      code: 'price-changed',
    });
    succeeded(await subscriber.act(wish));
    expect(await subscriber.charges()).toHaveLength(1);

    await passUntil(sandbox, renewsOn);
    expect((await subscriber.charges())[1]).toBe(wish.total);
    expect(
      await sandbox.control.call('GET', `/_control/permissions/${subscriber.amazonId}`),
    ).toMatchObject({ frequency: { unit: 'Month' } });
  });
});

describe('in the United Kingdom', () => {
  const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_REGION: 'uk' } });

  test('a cap that Amazon does not publish is taken from the permission', async () => {
    const subscriber = await subscribeByRedirect(sandbox, { 'CLUB-YEARLY': 30 }, { address: null });
    expect(toRow(subscriber.first.order)).toMatchObject({
      status: 'abandoned',
      problem: 'monthly-cap',
    });
    expect((await subscriber.read()).status).toBe('abandoned');
  });

  test('another plan takes a new checkout', async () => {
    const subscriber = await subscribeByRedirect(sandbox, coffee);
    const wish = {
      action: 'change-plan',
      sku: 'SUB-500-MONTHLY',
      total: '',
      firstCharge: '',
    } as const;
    expect(await subscriber.act(wish)).toMatchObject({ code: 'new-checkout' });
  });
});
