import { expect, test } from 'vitest';
import { fail } from '@/lib/result';
import { act, reload, timelineOf } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { placeOrder } from '@/test/ways';
import { cancel } from './actions';
import { handOver, isHandedOver } from './hand-over';

const sandbox = useSandbox({ seed: true });
const order = () => placeOrder(sandbox, { 'MUG-EVERYDAY': 1 });

test('an order is marked once, and a cancelled one is left out', async () => {
  const [open, canceled] = [await order(), await order()];
  await act(canceled, cancel);
  for (const kind of ['exported', 'slip-printed']) {
    const records = await handOver([open.order, canceled.order], kind);
    expect(records.map(({ order }) => order.id)).toEqual([open.order.id]);
  }
  expect(isHandedOver(await reload(open))).toBe(true);
  expect(isHandedOver(await reload(canceled))).toBe(false);
  expect(await timelineOf(open)).toContain('exported');
  expect(await timelineOf(open)).not.toContain('slip-printed');
});

test.for([0, 1])('of an export and a cancellation, one wins (%i first)', async (first) => {
  const record = await order();
  const racers = [
    async () => (await handOver([record.order], 'exported')).length === 1,
    async () => {
      const tooLate = fail('conflict', 'not-allowed', 'Too late.');
      return (await act(record, (locked) => (isHandedOver(locked) ? tooLate : cancel(locked)))).ok;
    },
  ];
  const wins = await Promise.all([racers[first](), racers[1 - first]()]);
  expect(wins.filter(Boolean)).toHaveLength(1);
});
