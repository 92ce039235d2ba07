import { afterEach, expect, test, vi } from 'vitest';
import { useDatabase } from '@/test/database';
import { LONGEST_TURN, NoTurn, pace } from './quotas';

useDatabase({ env: { AMAZON_PAY_QUOTAS: 'live' } });
afterEach(() => void vi.useRealTimers());

async function empty(action, tokens) {
  for (let call = 0; call < tokens; call++) await pace(action, 'buyer');
}

test('a buyer is served before background work that was waiting first', async () => {
  // Each call has a bucket of 20 here, and background work may empty only half of it.
  await empty('GetCharge', 20);
  const served = [];
  await Promise.all(
    ['background', 'buyer', 'buyer'].map((urgency) =>
      pace('GetCharge', urgency).then(() => served.push(urgency)),
    ),
  );
  expect(served).toEqual(['buyer', 'buyer', 'background']);
});

test('checkouts are served in the order of their coming', async () => {
  await empty('GetCheckoutSession', 30);
  const served = [];
  const places = [0, 1, 2, 3, 4, 5];
  await Promise.all(
    places.map((place) => pace('GetCheckoutSession', 'checkout').then(() => served.push(place))),
  );
  expect(served).toEqual(places);
});

test('a checkout whose turn has not come in time is turned away, and an order is not', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  await empty('Authorize', 10);
  const wait = (urgency) =>
    pace('Authorize', urgency).then(
      () => 'served',
      (error) => error,
    );
  const checkouts = Promise.all(Array.from({ length: 10 }, () => wait('checkout')));
  // Nine tokens come back meanwhile, and two of them are kept for orders.
  vi.advanceTimersByTime(LONGEST_TURN);
  expect(await checkouts).toEqual([
    ...Array(7).fill('served'),
    ...Array(3).fill(expect.any(NoTurn)),
  ]);
  expect(await wait('buyer')).toBe('served');
});
