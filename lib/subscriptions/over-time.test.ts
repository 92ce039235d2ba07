import { eq } from 'drizzle-orm';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { saveDownload } from '@/db/catalog-files';
import { db, transaction } from '@/db/connection';
import { findOrderByNumber } from '@/db/orders';
import { products } from '@/db/schema/catalog';
import { returnStock, takeStock } from '@/db/stock';
import { addDays, dayOf } from '@/lib/calendar';
import { DAY, now, setClockOffset } from '@/lib/clock';
import { correctAddress } from '@/lib/orders/actions';
import { recordOf } from '@/lib/orders/order-record';
import { act, reload, simulate, stockOf, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { passDays, passUntil, stopChecking } from '@/test/subscriptions';
import { subscribe, waysWith } from '@/test/ways';
import { changeSubscription } from './change';
import { currentDownloadsOf } from './downloads';
import { dun } from './dunning';

const sandbox = useSandbox({ seed: true });
const coffee = { 'SUB-250-2WEEKS': 1 };
// Between them, the tests use the first way and the last.
const lastWay = waysWith('subscriptions').at(-1);
const joinClub = (goods = {}) => lastWay.subscribe(sandbox, { 'CLUB-MONTHLY': 1, ...goods });
const today = () => dayOf(now());

afterEach(stopChecking);

const decline = ({ amazonId }, outcome = 'AmazonRejected') =>
  simulate(sandbox, amazonId, { operation: 'Authorize', outcome });

async function latestOrder(subscriber) {
  const { periods } = await subscriber.read();
  return recordOf(await findOrderByNumber(periods.at(-1).orderNumber));
}

async function editProduct(slug, changes) {
  const isIt = eq(products.slug, slug);
  const [before] = await db().select().from(products).where(isIt);
  const save = (row) => transaction((tx) => tx.update(products).set(row).where(isIt));
  await save(changes);
  onTestFinished(() => save(before));
}

describe('a renewal', () => {
  test('has the file and title of its day, also on a retry, at the agreed price', async () => {
    const subscriber = await joinClub();
    const [second, third] = [
      await saveDownload('second.txt', Buffer.from('2')),
      await saveDownload('third.txt', Buffer.from('3')),
    ];
    await editProduct('brew-club', { downloadId: second, title: { en: 'Tasting Club' } });
    await decline(subscriber);
    await passDays(sandbox, 14);
    expect((await latestOrder(subscriber)).order.bill.lines).toMatchObject([
      { downloadId: second, title: 'Tasting Club', unitPrice: 500 },
    ]);

    await editProduct('brew-club', { downloadId: third });
    await passDays(sandbox, 1.1);
    expect(await currentDownloadsOf(await latestOrder(subscriber))).toMatchObject([
      { id: third, state: 'open' },
    ]);
  });

  test('of a product that no longer ships has no delivery', async () => {
    const subscriber = await subscribe(sandbox, coffee);
    await editProduct(subscriber.first.order.bill.lines[0].slug, { ships: false });
    succeeded(await subscriber.act({ action: 'bill' }));
    expect((await latestOrder(subscriber)).order).toMatchObject({
      shippingAddress: null,
      bill: { delivery: null },
    });
  });

  test.each([
    ['in Oregon', { city: 'Portland', stateOrRegion: 'OR', postalCode: '97201' }, 'OR'],
    ['that the shop has no prices for', { countryCode: 'NZ', stateOrRegion: null }, 'WA'],
  ])("keeps the merchant's address %s through two retries", async (_, place, taxRegion) => {
    const subscriber = await lastWay.subscribe(sandbox, coffee);
    for (let tries = 0; tries < 2; tries++) await decline(subscriber);
    await passDays(sandbox, 14);
    const renewal = await latestOrder(subscriber);
    const address = { ...renewal.order.shippingAddress, addressLine1: '2 Test Road', ...place };
    succeeded(await act(renewal, correctAddress(address)));

    for (const days of [1.1, 2]) await passDays(sandbox, days);
    expect((await reload(renewal)).order).toMatchObject({
      stage: { status: 'confirmed' },
      shippingAddress: address,
      bill: { taxRegion: expect.stringContaining(taxRegion) },
    });
  });
});

describe('the calendar', () => {
  test('moves with a parcel that waited for stock', async () => {
    const subscriber = await subscribe(sandbox, coffee);
    const all = [{ sku: 'SUB-250-2WEEKS', quantity: await stockOf('SUB-250-2WEEKS') }];
    await takeStock(all);
    await passDays(sandbox, 14);
    await returnStock(all);
    await passDays(sandbox, 13);
    const renewsOn = addDays(today(), 14);
    expect(await subscriber.read()).toMatchObject({
      renewsOn,
      periods: [{}, { endsOn: renewsOn }],
    });

    await passUntil(sandbox, addDays(renewsOn, -1));
    expect(await subscriber.charges()).toHaveLength(2);
    await passUntil(sandbox, renewsOn);
    expect((await subscriber.read()).renewsOn).toBe(addDays(renewsOn, 14));
  });

  test('moves with a parcel that was declined at first, and not with a download', async () => {
    const both = [await subscribe(sandbox, coffee), await joinClub()];
    for (const subscriber of both) await decline(subscriber);
    await passDays(sandbox, 14);
    const [parcel, download] = both;
    const { renewsOn } = await download.read();
    await passDays(sandbox, 1.1);
    expect(await parcel.read()).toMatchObject({ status: 'active', renewsOn: addDays(today(), 14) });
    expect(await download.read()).toMatchObject({ status: 'active', renewsOn });
  });

  test.each([
    [2, 28],
    [3, 31],
    [27, 55],
  ])('after %i days of downtime has the next parcel on day %i', async (late, next) => {
    const subscriber = await subscribe(sandbox, coffee);
    const first = today();
    await passUntil(sandbox, addDays(first, 14 + late));
    expect((await subscriber.read()).renewsOn).toBe(addDays(first, next));
    expect(await subscriber.charges()).toHaveLength(2);
  });
});

test('a renewal lapses 14 days after its first decline, however the reasons change', async () => {
  const subscriber = await lastWay.subscribe(sandbox, coffee);
  const reasons = ['AmazonRejected', 'TransactionTimedOut'];
  for (let tries = 0; tries < 9; tries++) await decline(subscriber, reasons[tries % 3 ? 1 : 0]);
  const problems = new Set();
  for (const days of [14, 1.1, 2, 4, 6.8]) {
    await passDays(sandbox, days);
    const { status, problem } = await subscriber.read();
    expect(status).toBe('past-due');
    problems.add(problem);
  }
  expect(problems.size).toBe(2);
  await passDays(sandbox, 0.2);
  expect((await subscriber.read()).status).toBe('lapsed');
});

test.each([
  ['a wait for the cap does not stop the clock', ['card', 'monthly-cap', 'rejected'], 'lapsed'],
  ['the cap is waited for after a decline', ['card', 'rejected', 'monthly-cap'], 'past-due'],
  ['a wait for the cap does not start it', ['monthly-cap', 'card', 'rejected'], 'past-due'],
  ['nor does a wait for stock', ['out-of-stock', 'out-of-stock', 'card'], 'past-due'],
])('%s', async (_, problems, status) => {
  const subscriber = await subscribe(sandbox, coffee);
  const offset = now().getTime() - Date.now();
  onTestFinished(() => setClockOffset(offset));
  for (const [index, problem] of problems.entries()) {
    setClockOffset(offset + index * 8 * DAY);
    await changeSubscription(subscriber.id, (record) => dun(record, problem));
  }
  expect((await subscriber.read()).status).toBe(status);
});

describe("a members' download", () => {
  const statesOf = async ({ first }) =>
    (await currentDownloadsOf(await reload(first))).map(({ state }) => state);

  test.each(['cancel', 'pause', 'skip'])('closes with the trial after %s', async (action) => {
    const subscriber = await joinClub({ 'GUIDE-JOURNAL': 1 });
    const { renewsOn } = await subscriber.read();
    succeeded(await subscriber.act({ action }));
    await passUntil(sandbox, addDays(renewsOn, -1));
    expect(await statesOf(subscriber)).toEqual(['open', 'open']);
    await passUntil(sandbox, renewsOn);
    expect(await statesOf(subscriber)).toEqual(['withdrawn', 'open']);
  });

  test('is closed while a renewal is unpaid, and then opens on the first order too', async () => {
    const subscriber = await joinClub();
    await decline(subscriber);
    await passDays(sandbox, 14);
    expect(await statesOf(subscriber)).toEqual(['withdrawn']);
    await passDays(sandbox, 1.1);
    expect(await statesOf(subscriber)).toEqual(['open']);
  });
});
