import { expect, test } from 'vitest';
import { db } from '@/db/connection';
import { mails } from '@/db/schema/mails';
import { listExchanges } from '@/db/wire-log';
import { act, after, succeeded, timelineOf } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { orderByRedirect } from '@/test/v2/driver';
import { en } from '@/test/words';
import { ship } from '../actions';
import { orderJson } from '../order-json';
import { setTracking } from '../tracking';

const sandbox = useSandbox({ seed: true });

test('the buyer and Amazon hear of a number that is added, and of each correction', async () => {
  const placed = await orderByRedirect(sandbox, { 'MUG-EVERYDAY': 1 });
  const { record } = succeeded(await act(placed, ship('all', {})));
  const [{ id }] = orderJson(record).shipments;
  await after(sandbox, 0, record);

  for (const tracking of [
    { carrier: 'UPS', trackingNumber: '1Z1' },
    { trackingNumber: '1Z1' },
    { trackingNumber: '1Z2' },
  ]) {
    succeeded(await act(record, setTracking(id, tracking)));
    await after(sandbox, 0, record);
  }

  const trackers = (await listExchanges(record.order.id)).filter(
    ({ action }) => action === 'CreateDeliveryTracker',
  );
  expect(trackers.map(({ status }) => status)).toEqual([200, 200]);
  expect(JSON.stringify(trackers)).toMatch(/1Z1.*1Z2/);
  const told = (await db().select().from(mails).orderBy(mails.id)).filter(({ subject }) =>
    en.like('mail.tracking.subject').test(subject),
  );
  expect(told.map(({ text }) => /ups\.com\/track\?tracknum=(\w+)/.exec(text)[1])).toEqual([
    '1Z1',
    '1Z2',
  ]);
  expect(told[1].html).toContain('href="https://www.ups.com/track?tracknum=1Z2"');
  expect((await timelineOf(record)).filter((kind) => kind === 'tracking-changed')).toHaveLength(2);
});

test('a download has no tracking, and neither has another order’s parcel', async () => {
  const record = await orderByRedirect(sandbox, { 'GUIDE-JOURNAL': 1 });
  const [{ id }] = orderJson(record).shipments;
  for (const wrong of [id, id - 1, NaN]) {
    const refused = await act(record, setTracking(wrong, { trackingNumber: '1' }));
    expect(refused).toMatchObject({ code: 'not-found' });
  }
});
