import { expect, test } from 'vitest';
import { useDatabase } from '@/test/database';
import { pace } from './quotas';

useDatabase({ env: { AMAZON_PAY_QUOTAS: 'live' } });

test('a buyer is served before background work that was waiting first', async () => {
  // Each call has a bucket of 20 here, and background work may empty only half of it.
  for (let call = 0; call < 20; call++) await pace('GetCharge', 'buyer');
  const served = [];
  await Promise.all(
    ['background', 'buyer', 'buyer'].map((urgency) =>
      pace('GetCharge', urgency).then(() => served.push(urgency)),
    ),
  );
  expect(served).toEqual(['buyer', 'buyer', 'background']);
});
