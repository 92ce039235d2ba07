import { describe, expect, test } from 'vitest';
import { toRow } from '@/db/order-rows';
import { reconcileNow } from '@/lib/worker';
import { succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { waysWith } from '@/test/ways';
import { en } from '@/test/words';

const sandbox = useSandbox({ seed: true });
const coffee = { 'SUB-250-MONTHLY': 1 };
const mixed = { ...coffee, 'MUG-EVERYDAY': 1 };
const club = { 'CLUB-MONTHLY': 1 };

describe.each(waysWith('subscriptions'))('on $name', (way) => {
  test('one charge pays for the first period and the one-time goods, and renewals are for the plan alone', async () => {
    const subscriber = await way.subscribe(sandbox, mixed);
    const { status, plan, periods } = await subscriber.read();
    expect(status).toBe('active');
    expect(await subscriber.charges()).toEqual([periods[0]!.total.amount]);

    succeeded(await subscriber.act({ action: 'bill' }));
    expect((await subscriber.charges())[1]).toBe(plan.total.amount);
    expect(Number(plan.total.amount)).toBeLessThan(Number(periods[0]!.total.amount) - 24);
  });

  test('a free trial charges nothing, delivers the download and mails the terms', async () => {
    const subscriber = await way.subscribe(sandbox, club, { address: null });
    await reconcileNow();
    expect(toRow(subscriber.first.order)).toMatchObject({
      status: 'shipped',
      bill: { total: 0 },
    });
    expect(await subscriber.charges()).toEqual([]);
    expect((await subscriber.mails())[0]!.text).toContain(
      en('plan.every.month', { price: '$5.51', count: 1 }),
    );
  });

  test('a first order over the cap ends as that, and starts nothing', async () => {
    const subscriber = await way.subscribe(sandbox, { ...coffee, 'LEVER-MACHINE': 2 });
    expect(toRow(subscriber.first.order)).toMatchObject({
      status: 'abandoned',
      problem: 'monthly-cap',
    });
    expect((await subscriber.read()).status).toBe('abandoned');
  });

  test.each([
    ['two-subscriptions', { ...coffee, ...club }],
    ['subscription-and-preorder', { ...coffee, 'TEAPOT-WOOD': 1 }],
  ])('a cart is refused with %s', async (code, goods) => {
    await expect(way.review(sandbox, goods)).rejects.toThrow(code);
  });
});
