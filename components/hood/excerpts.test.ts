import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listExchanges } from '@/db/wire-log';
import { cancel, refund, ship } from '@/lib/orders/actions';
import { scriptEvents } from '@/lib/wire-log/amazon-script';
import { act, after } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { ways } from '@/test/ways';
import { excerptsOfCall, excerptsOfEvent, type Excerpt } from './excerpts';

const sandbox = useSandbox({ seed: true });
const MUG = { 'MUG-EVERYDAY': 1 };

function expectReal(excerpts: Excerpt[], name: string) {
  expect(excerpts, `${name} has no excerpt`).not.toEqual([]);
  for (const { path, line, lines, marked } of excerpts) {
    const real = readFileSync(path, 'utf8').split('\n')[line - 1];
    expect(real.trim()).toBe(lines[marked].trim());
    expect(real.toLowerCase()).toContain(name.toLowerCase());
  }
}

test.each(ways)('every call on $name has the lines that sent it', async (way) => {
  const [kept, canceled] = [await way.order(sandbox, MUG), await way.order(sandbox, MUG)];
  await act(kept, ship('all', { carrier: 'UPS', trackingNumber: '1Z999AA1' }));
  await act(kept, refund('some', { amount: 500 }));
  await act(canceled, cancel);
  const ids = [kept.order.id, canceled.order.id];
  if (way.has('subscriptions'))
    ids.push((await way.order(sandbox, { 'CLUB-MONTHLY': 1 })).order.id);
  await after(sandbox, 60, kept);

  const calls = (await Promise.all(ids.map(listExchanges))).flat();
  expect(calls.length).toBeGreaterThan(5);
  for (const { action, context } of calls) {
    const excerpts = excerptsOfCall(action, way.name, context.why);
    expectReal(excerpts, action);
    // The checkout and the gateway make the same read in different places.
    for (const { lines } of excerpts) {
      const [, reason = context.why] =
        /\bclientOptions\(.*'([\w-]+)'\)/.exec(lines.join('\n')) ?? [];
      expect(reason, action).toBe(context.why);
    }
  }
});

test.each(['Token', 'TokenInfo', 'Profile', 'GetBuyer'])('so has the login’s %s', (action) => {
  expectReal(excerptsOfCall(action, ''), action);
});

test('so has every call and callback of Amazon’s scripts', () => {
  for (const name of scriptEvents.keys()) {
    if (!name.endsWith('-callback')) expectReal(excerptsOfEvent(name, ''), name);
  }
});
