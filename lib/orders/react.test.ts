import { expect, test } from 'vitest';
import { timelineOf } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { placeOrder } from '@/test/ways';
import { mustChange } from './change';
import { takeReading } from './react';

const sandbox = useSandbox({ seed: true });
const order = () => placeOrder(sandbox, { 'MUG-EVERYDAY': 1 });

async function hear({ order }, observation, seenAt = new Date()) {
  const { record } = await mustChange(order.id, (fresh) =>
    takeReading(fresh, { ...observation, seenAt }),
  );
  return record;
}

test('a repeat changes nothing, and nothing moves backwards', async () => {
  const placed = await order();
  const [{ id: _id, ...charge }] = placed.payment.charges;
  const before = await timelineOf(placed);
  const record = await hear(placed, {
    permission: { state: 'draft' },
    charges: [charge, { ...charge, state: 'pending' }],
  });
  expect(record.payment).toMatchObject({
    permission: { state: 'open' },
    charges: [{ state: 'authorized' }],
  });
  expect(await timelineOf(placed)).toEqual(before);
});

test('a slow reply does not undo a newer one', async () => {
  const placed = await order();
  const earlier = new Date(Date.now() + 1);
  await hear(placed, { permission: { state: 'suspended' } }, new Date(Date.now() + 2));
  const record = await hear(placed, { permission: { state: 'open' } }, earlier);
  expect(record.payment.permission.state).toBe('suspended');
});
