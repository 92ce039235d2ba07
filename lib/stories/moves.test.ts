import { describe, expect, test } from 'vitest';
import { listPeriods } from '@/db/subscriptions';
import { directWays } from '@/lib/payments/ways';
import { after, agreedBooks, reload, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { passUntil } from '@/test/subscriptions';
import { ways } from '@/test/ways';
import { factsOf } from './facts';
import { play } from './moves';
import { progressOf } from './progress';
import { findStory } from './list';

const sandbox = useSandbox({ seed: true });
const direct = ways.filter(({ name }) => directWays.some(({ id }) => id === name));
const MUGS = { 'MUG-EVERYDAY': 2 };

const move = async (name, record, key = name) => play(name, await reload(record), key);
const kindsOf = async (record) => (await factsOf(await reload(record))).map(({ kind }) => kind);

describe.each(direct)('on $name', (way) => {
  test('a double click ships one parcel, and a refund gives back just that', async () => {
    const record = await way.order(sandbox, MUGS);
    const twins = await Promise.all([move('ship-one', record), move('ship-one', record)]);
    expect([...twins, await move('ship-one', record)].map(({ ok }) => ok)).toEqual([
      true,
      true,
      true,
    ]);
    expect((await reload(record)).order.stage.status).toBe('partly-shipped');

    succeeded(await move('refund', record));
    const { entries } = await after(sandbox, 31, record);
    const { captured, refunded } = await agreedBooks(sandbox, record);
    expect(captured).toBeLessThan(record.order.bill.total);
    expect(refunded).toBe(captured);
    expect(new Set(entries.map(({ kind }) => kind))).toEqual(new Set(['sale', 'refund']));
  });

  test('a lost reply strikes one of two who ship at once, and each pays once', async () => {
    const [unlucky, other] = [await way.order(sandbox, MUGS), await way.order(sandbox, MUGS)];
    await Promise.all([move('ship-losing-reply', unlucky), move('ship', other)]);

    expect((await kindsOf(unlucky)).slice(-3)).toEqual(['reply-lost', 'sent-again', 'captured']);
    expect(await kindsOf(other)).not.toContain('reply-lost');
    for (const record of [unlucky, other]) {
      expect((await agreedBooks(sandbox, record)).captured).toBe(record.order.bill.total);
    }
  });

  test('a renewal can be billed before the job that starts its subscription has run', async () => {
    const first = await way.order(sandbox, { 'CLUB-MONTHLY': 1 });
    succeeded(await move('renew', first));
    expect(await listPeriods(first.order.id)).toHaveLength(2);
  });

  test('a period that was billed early is not billed again when it begins', async () => {
    const { first, id, charges } = await way.subscribe(sandbox, { 'CLUB-MONTHLY': 1 });
    await Promise.all([move('renew', first), move('renew', first)]);
    succeeded(await move('renew', first));
    // The club begins with a free trial.
    expect(await charges()).toHaveLength(1);

    const { period } = (await listPeriods(id)).at(-1);
    await passUntil(sandbox, period.startsOn);
    expect(await charges()).toHaveLength(1);
    await passUntil(sandbox, period.endsOn);
    expect(await charges()).toHaveLength(2);
  });
});

test('a move that the order is not ready for is refused', async () => {
  const record = await direct[0].order(sandbox, MUGS);
  for (const name of ['refund', 'refund-losing-news', 'charge-back', 'renew']) {
    expect(await move(name, record), name).toMatchObject({ ok: false, code: 'not-allowed' });
  }
});

test('the note goes by the order, and by no order that is not the visitor’s', async () => {
  const record = await direct[0].order(sandbox, MUGS);
  const { cartId, placedAt } = record.order;
  const progress = async (id, since = placedAt, visitor = { cartId, customerId: null }) =>
    progressOf(await findStory(id), since, visitor);

  expect(await progress('slow-authorization')).toMatchObject({ stage: 'strayed' });
  expect(await progress('refund')).toMatchObject({ stage: 'move', move: 'ship' });
  await move('ship', record);
  await move('refund', record);
  expect(await progress('refund')).toMatchObject({ stage: 'waiting' });
  await after(sandbox, 31, record);
  expect(await progress('refund')).toMatchObject({ stage: 'done' });

  const nothingYet = { stage: 'checkout', facts: [] };
  expect(await progress('refund', new Date(+placedAt + 1))).toEqual(nothingYet);
  expect(await progress('refund', placedAt, { cartId: 'other', customerId: null })).toEqual(
    nothingYet,
  );
});

test('after a late decline, the note no longer says that Amazon has yet to answer', async () => {
  const record = await direct[0].order(sandbox, MUGS, { card: '4354' });
  const { cartId, placedAt } = record.order;
  const story = await findStory('slow-authorization');
  const progress = () => progressOf(story, placedAt, { cartId, customerId: null });
  expect(await progress()).toMatchObject({ stage: 'waiting' });
  await after(sandbox, 31, record);
  expect(await progress()).toMatchObject({ stage: 'strayed' });
});
