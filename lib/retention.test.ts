import { expect, test } from 'vitest';
import { findQuote } from '@/db/checkouts';
import { db, transaction } from '@/db/connection';
import { countMails } from '@/db/mails';
import { alerts } from '@/db/schema/alerts';
import { exchanges } from '@/db/schema/payments';
import { jobs } from '@/db/schema/work';
import { insertNotification, listExchanges, listNotifications, listWireNotes } from '@/db/wire-log';
import { mailsOf, reload } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { placeOrder } from '@/test/ways';
import { DAY, fromNow, now, setClockOffset } from './clock';
import { mail } from './orders/timeline';
import { deleteOldRows } from './retention';
import { reconcileNow } from './worker';

const sandbox = useSandbox({ seed: true, env: { WIRE_LOG_DAYS: '7' } });

async function cleanUpAfter(days) {
  setClockOffset(days * DAY);
  while (await deleteOldRows());
  setClockOffset(0);
}

test('the wire log goes a batch at a time, and only what is past its time', async () => {
  const row = { paymentId: 'old', action: 'Capture', request: '', durationMs: 1 };
  const times = [...Array(600).fill(fromNow(-8 * DAY)), fromNow(-6 * DAY)];
  await transaction((tx) => tx.insert(exchanges).values(times.map((at) => ({ ...row, at }))));

  expect(await deleteOldRows()).toBe(true);
  expect(await listExchanges('old')).toHaveLength(101);
  await cleanUpAfter(0);
  expect(await listExchanges('old')).toMatchObject([{ at: times.at(-1) }]);
});

test('an order outlives its quote, jobs and wire log, and is not mailed about again', async () => {
  const record = await placeOrder(sandbox, { 'MUG-EVERYDAY': 1 });
  const { id, quoteId } = record.order;
  await insertNotification({ at: now(), outcome: 'accepted', type: '', body: '', paymentId: id });
  await reconcileNow();
  const before = await reload(record);
  const unfinished = ['waiting', 'dead'].map((state) => ({ state, runAt: fromNow(DAY) }));
  await transaction((tx) =>
    tx.insert(jobs).values(unfinished.map((job) => ({ ...job, kind: 'test', payload: {} }))),
  );

  await cleanUpAfter(29);
  for (const list of [listExchanges, listNotifications, listWireNotes])
    expect(await list(id)).toEqual([]);
  expect(await findQuote(quoteId)).toBeDefined();
  expect(await mailsOf(record)).toEqual(['confirmation']);

  await cleanUpAfter(40);
  expect(await findQuote(quoteId)).toBeUndefined();
  expect(await db().select().from(jobs).orderBy(jobs.id)).toMatchObject(unfinished);
  expect(await db().select().from(alerts)).toEqual([]);
  expect(await reload(record)).toEqual(before);

  await mail(record, 'confirmation');
  await reconcileNow();
  // One to the buyer, and one to the merchant.
  expect(await countMails()).toBe(2);
});
