import { eq } from 'drizzle-orm';
import { beforeAll, describe, expect, test } from 'vitest';
import { transaction } from '@/db/connection';
import { prices, variants } from '@/db/schema/catalog';
import { subscriptions } from '@/db/schema/subscriptions';
import { updatePeriod } from '@/db/subscriptions';
import { refund } from '@/lib/orders/actions';
import { useBulkWork } from '@/test/bulk';
import { act, reload, succeeded } from '@/test/orders';
import { changeTo } from '@/test/subscriptions';
import { subscribe, waysWith } from '@/test/ways';
import { currentDownloadsOf } from './downloads';

/** The club at 100.00 a month and 200.00 a year, with no trial. */
function useClub(env = {}) {
  const work = useBulkWork({ env });
  const { sandbox } = work;
  beforeAll(() =>
    transaction(async (tx) => {
      await tx.update(variants).set({ trialDays: 0 });
      await tx.update(prices).set({ amount: 10_000 }).where(eq(prices.sku, 'CLUB-MONTHLY'));
      await tx.update(prices).set({ amount: 20_000 }).where(eq(prices.sku, 'CLUB-YEARLY'));
    }),
  );

  const join = (sku, { quantity = 1, ...choices } = {}) =>
    subscribe(sandbox, { [sku]: quantity }, { address: null }, choices);
  return { ...work, join };
}

const change = async (subscriber, sku) =>
  succeeded(await subscriber.act(await changeTo(subscriber, sku)));
const creditOf = async (subscriber) => (await subscriber.read()).credit.amount;

describe('where tax is added', () => {
  const { sandbox, letTimePass, join } = useClub();

  const chargeBack = ({ first }, options = {}) =>
    sandbox.control.raiseChargeback(first.payment.charges[0].amazonId, options);
  const takeBack = {
    refunded: async ({ first }) => succeeded(await act(first, refund('all', { amount: 22_050 }))),
    'charged back': chargeBack,
  };

  test('a discounted period is worth what was paid before tax', async () => {
    const subscriber = await join('CLUB-MONTHLY', { promoCode: 'WELCOME10' });
    await change(subscriber, 'CLUB-YEARLY');
    expect(await subscriber.charges()).toEqual(['99.23', '121.27']);
    expect(await creditOf(subscriber)).toBe('0.00');
  });

  describe.each(Object.entries(takeBack))('a year that is %s', (_, take) => {
    test('after the change leaves no credit, not even through a further change', async () => {
      const subscriber = await join('CLUB-YEARLY');
      await change(subscriber, 'CLUB-MONTHLY');
      expect(await creditOf(subscriber)).toBe('100.00');
      await take(subscriber);
      await letTimePass(60);
      expect(await creditOf(subscriber)).toBe('0.00');
      expect((await changeTo(subscriber, 'CLUB-YEARLY')).firstCharge).toBe('220.50');
    });

    test('before the change gives none', async () => {
      const subscriber = await join('CLUB-YEARLY');
      await take(subscriber);
      await letTimePass(60);
      expect((await changeTo(subscriber, 'CLUB-MONTHLY')).firstCharge).toBe('110.25');
      await change(subscriber, 'CLUB-MONTHLY');
      expect(await creditOf(subscriber)).toBe('0.00');
    });
  });

  test('a partial refund lowers it, from when it is asked for', async () => {
    const subscriber = await join('CLUB-YEARLY', { quantity: 2 });
    await change(subscriber, 'CLUB-MONTHLY');
    succeeded(await act(subscriber.first, refund('part', { amount: 4410 })));
    expect(await creditOf(subscriber)).toBe('160.00');
    await letTimePass(60);
    expect(await creditOf(subscriber)).toBe('160.00');
  });

  test('a chargeback that the merchant wins gives it back', async () => {
    const subscriber = await waysWith('dispute-answers')[0].subscribe(sandbox, {
      'CLUB-YEARLY': 1,
    });
    await change(subscriber, 'CLUB-MONTHLY');
    const id = await chargeBack(subscriber);
    await letTimePass(60);
    expect(await creditOf(subscriber)).toBe('0.00');
    await sandbox.control.resolveChargeback(id, 'won');
    await letTimePass(60);
    expect(await creditOf(subscriber)).toBe('100.00');
  });

  test('credit that the first release promised stands', async () => {
    const subscriber = await join('CLUB-YEARLY', { promoCode: 'WELCOME10' });
    await change(subscriber, 'CLUB-MONTHLY');
    expect(await creditOf(subscriber)).toBe('80.00');
    await updatePeriod(subscriber.id, { price: 19_845 });
    await transaction((tx) =>
      tx.update(subscriptions).set({ credit: 9845 }).where(eq(subscriptions.id, subscriber.id)),
    );
    expect(await creditOf(subscriber)).toBe('98.45');
  });

  test('days that have become credit open no download', async () => {
    const subscriber = await join('CLUB-YEARLY');
    await change(subscriber, 'CLUB-MONTHLY');
    succeeded(await subscriber.act({ action: 'cancel' }));
    const downloads = async () => currentDownloadsOf(await reload(subscriber.first));
    expect(await downloads()).toMatchObject([{ state: 'open' }]);
    await letTimePass(32 * 86_400);
    expect(await downloads()).toMatchObject([{ state: 'withdrawn' }]);
  });
});

describe('where prices include tax', () => {
  const { join } = useClub({ AMAZON_PAY_REGION: 'jp' });

  test('a period is worth what was paid with it', async () => {
    const subscriber = await join('CLUB-MONTHLY', { promoCode: 'WELCOME10' });
    await change(subscriber, 'CLUB-YEARLY');
    expect(await subscriber.charges()).toEqual(['9000', '11000']);
  });
});
