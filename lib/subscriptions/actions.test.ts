import { describe, expect, test } from 'vitest';
import { addDays, dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { reconcileNow } from '@/lib/worker';
import { simulate, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { changeTo, passDays, passUntil } from '@/test/subscriptions';
import { firstWay, subscribe, waysWith } from '@/test/ways';

const sandbox = useSandbox({ seed: true });
const coffee = { 'SUB-250-2WEEKS': 1 };

test('nothing is charged during a pause, nor for it afterwards', async () => {
  const subscriber = await subscribe(sandbox, coffee);
  const first = dayOf(now());
  succeeded(await subscriber.act({ action: 'pause' }));
  await passUntil(sandbox, addDays(first, 30));
  succeeded(await subscriber.act({ action: 'resume' }));
  await reconcileNow();
  expect(await subscriber.read()).toMatchObject({ status: 'active', renewsOn: addDays(first, 42) });
  expect(await subscriber.charges()).toHaveLength(1);
});

test('a form that is sent twice skips or bills once, and its key serves nothing else', async () => {
  const subscriber = await subscribe(sandbox, coffee);
  const twice = (action) => Promise.all([1, 2].map(() => subscriber.act({ action }, action)));
  expect(await twice('skip')).toMatchObject([{ ok: true }, { ok: true }]);
  expect(await twice('bill')).toMatchObject([{ ok: true }, { ok: true }]);
  expect(await subscriber.act({ action: 'cancel' }, 'skip')).toMatchObject({ code: 'key-reused' });

  expect((await subscriber.read()).periods[1]!.startsOn).toBe(addDays(dayOf(now()), 28));
  expect(await subscriber.charges()).toHaveLength(2);
});

describe.each(waysWith('subscriptions'))('$name', (way) => {
  test('cancelling calls off an unpaid renewal and closes the permission, despite a lost reply', async () => {
    const subscriber = await way.subscribe(sandbox, coffee);
    await simulate(sandbox, subscriber.amazonId, {
      operation: 'Authorize',
      outcome: 'InvalidPaymentMethod',
    });
    succeeded(await subscriber.act({ action: 'bill' }));
    await sandbox.control.setFaults({
      calls: [{ action: way.calls.endPlan, mode: 'drop-reply', times: 1 }],
    });
    succeeded(await subscriber.act({ action: 'cancel' }));

    expect(await subscriber.read()).toMatchObject({
      status: 'canceled',
      periods: [{ status: 'confirmed' }, { status: 'canceled' }],
    });
    expect(
      await sandbox.control.call('GET', `/_control/permissions/${subscriber.amazonId}`),
    ).toMatchObject({ status: { state: 'Closed' } });
    expect(await subscriber.act({ action: 'bill' })).toMatchObject({ code: 'over' });
  });

  test('an upgrade starts today, less the unused days, and a downgrade is paid from credit', async () => {
    // The trial ends on 1 April. On the 13th, 18 of its 30 days are left: 3.00 of 5.00, before tax.
    await passUntil(sandbox, `${now().getUTCFullYear() + 1}-03-18`);
    const subscriber = await way.subscribe(sandbox, { 'CLUB-MONTHLY': 1 }, { address: null });
    for (const days of [14, 12]) await passDays(sandbox, days);

    succeeded(await subscriber.act(await changeTo(subscriber, 'CLUB-YEARLY')));
    expect(await subscriber.charges()).toEqual(['5.51', '49.61']);

    succeeded(await subscriber.act(await changeTo(subscriber, 'CLUB-MONTHLY')));
    await passDays(sandbox, 31);
    expect(await subscriber.read()).toMatchObject({
      status: 'active',
      credit: { amount: '38.00' },
    });
    expect(await subscriber.charges()).toEqual(['5.51', '49.61']);
  });
});

test('a smaller plan replaces a renewal that is over the cap', async () => {
  const subscriber = await subscribe(sandbox, {
    'SUB-1000-MONTHLY': Math.floor(firstWay.monthlyCap / 80),
  });
  succeeded(await subscriber.act({ action: 'bill' }));
  expect((await subscriber.read()).problem).toBe('monthly-cap');

  succeeded(await subscriber.act(await changeTo(subscriber, 'SUB-250-MONTHLY')));
  succeeded(await subscriber.act({ action: 'bill' }));
  const { status, periods } = await subscriber.read();
  expect(status).toBe('active');
  expect(periods.slice(1)).toMatchObject([
    { status: 'canceled' },
    { status: 'confirmed', startsOn: periods[1]!.startsOn },
  ]);
});
