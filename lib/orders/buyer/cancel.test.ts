import { describe, expect, onTestFinished, test } from 'vitest';
import { listOpenBuyerRequests } from '@/db/buyer-requests';
import { listEvents } from '@/db/orders';
import { store } from '@/store.config';
import { chargeBack, entriesOf, expectTheLaw, keptAtAmazon } from '@/test/books';
import { changeSettings } from '@/test/database';
import { act, after, mailsOf, reload, stockOf, succeeded, timelineOf } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { placeOrder, subscribe, ways } from '@/test/ways';
import { cancel, close, ship } from '../actions';
import { noteDownload } from '../disputes/evidence';
import { downloadsOf } from '../downloads';
import { handOver } from '../hand-over';
import { orderJson } from '../order-json';
import { hold } from '../progress';
import { declineCancellation } from './answers';
import { cancelAsBuyer, offerToCancel } from './cancel';

const MUG = 'MUG-EVERYDAY';
const GUIDE = 'GUIDE-POUR-OVER';

const cancelled = async (record) =>
  succeeded(await act(record, cancelAsBuyer('click', 'Oops'))).record;
const needingAttention = async ({ order }) =>
  (await listEvents(order.id)).filter((one) => one.needsAttention).map(({ kind }) => kind);

describe.each(
  ways.flatMap((way) => ['on-shipment', 'immediate'].map((capture) => ({ ...way, capture }))),
)('on $name, capturing $capture', ({ order, capture }) => {
  const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_CAPTURE: capture } });

  test.each([
    ['a parcel', { [MUG]: 2 }],
    ['a download that was not fetched', { [GUIDE]: 1 }],
    ['both', { [MUG]: 1, [GUIDE]: 1 }],
  ])('cancelling %s twice at once leaves no money, tax or stock behind', async (_, goods) => {
    const stocks = () => Promise.all([stockOf(MUG), stockOf(GUIDE)]);
    const before = await stocks();
    const placed = await order(sandbox, goods);
    const [record] = await Promise.all([cancelled(placed), cancelled(placed)]);
    expect(orderJson(record)).toMatchObject({
      status: 'canceled',
      cancellation: { status: 'approved', reason: 'Oops' },
    });
    // At once, and not only when the refund is complete.
    expect(downloadsOf(record).filter(({ state }) => state !== 'withdrawn')).toEqual([]);
    expect(await noteDownload(placed.order, 'late')).toBe(false);

    const { entries } = await after(sandbox, 60, record);
    expect((await keptAtAmazon(sandbox, record)).kept).toBe(0);
    await expectTheLaw(sandbox, record);
    expect(entries.reduce((tax, entry) => tax + entry.tax, 0)).toBe(0);
    expect(entries.filter(({ kind }) => kind !== 'sale' && kind !== 'refund')).toEqual([]);
    expect(await stocks()).toEqual(before);
    expect((await mailsOf(record)).filter((mail) => /cancel/.test(mail))).toEqual(['cancellation']);
    expect(await needingAttention(record)).toEqual([]);
  });

  test('a download that was fetched stays paid for, and the rest is called off', async () => {
    const placed = await order(sandbox, { [MUG]: 1, [GUIDE]: 1 });
    await noteDownload(placed.order, downloadsOf(placed)[0].id);
    const record = await after(sandbox, 60, await cancelled(placed));
    expect(record.order.stage.status).toBe('closed');
    expect(downloadsOf(record)).toMatchObject([{ state: 'open' }]);
    expect((await keptAtAmazon(sandbox, record)).kept).toBe(662);
  });

  test.each([true, false])('a race with a shipment ends as one or the other', async (isFirst) => {
    const placed = await order(sandbox, { [MUG]: 1 });
    const edits = [cancelAsBuyer('click'), ship('parcel', {})];
    await Promise.all((isFirst ? edits : edits.reverse()).map((edit) => act(placed, edit)));

    const record = await after(sandbox, 60, placed);
    const { status, cancellation } = orderJson(record);
    const { kept } = await keptAtAmazon(sandbox, record);
    expect(['canceled 0 approved', 'shipped 3241 declined', 'shipped 3241 undefined']).toContain(
      `${status} ${kept} ${cancellation?.status}`,
    );
  });
});

describe('where a buyer can only ask', () => {
  const sandbox = useSandbox({ seed: true });

  async function asked(goods = { [MUG]: 2 }) {
    const placed = await placeOrder(sandbox, goods);
    await handOver([placed.order], 'exported');
    return cancelled(placed);
  }
  const isListed = async ({ order }) =>
    (await listOpenBuyerRequests(100, 0)).some((row) => row.order.id === order.id);

  test('an order that was handed over stands, until the merchant cancels it', async () => {
    const record = await cancelled(await asked());
    expect(orderJson(record)).toMatchObject({
      status: 'confirmed',
      cancellation: { status: 'requested' },
    });
    expect(await needingAttention(record)).toEqual(['cancellation-requested']);
    expect(await isListed(record)).toBe(true);

    const ended = succeeded(await act(record, cancel)).record;
    expect(orderJson(ended).cancellation.status).toBe('approved');
    expect(await mailsOf(record)).toEqual([
      'confirmation',
      'cancellation-requested',
      'cancellation',
    ]);
    expect(await needingAttention(record)).toEqual([]);
    expect(await isListed(record)).toBe(false);
  });

  test('a declined request cannot be made again', async () => {
    const record = await asked();
    for (const message of ['It has left', 'Again'])
      succeeded(await act(record, declineCancellation(message)));
    expect(orderJson(await reload(record)).cancellation).toMatchObject({
      status: 'declined',
      message: 'It has left',
    });
    expect(await act(record, cancelAsBuyer('again'))).toMatchObject({ code: 'already-answered' });
    expect((await timelineOf(record)).slice(-2)).toEqual([
      'cancellation-requested',
      'cancellation-declined',
    ]);
  });

  test('shipping all of it declines the request, and tells the buyer', async () => {
    const { record } = succeeded(await act(await asked(), ship('all', {})));
    expect(orderJson(record).cancellation.status).toBe('declined');
    expect(await mailsOf(record)).toContain('cancellation-declined');
    expect(await needingAttention(record)).toEqual([]);
  });

  test('after a first parcel it stays open, and closing grants it', async () => {
    const { record } = succeeded(
      await act(await asked(), ship('one', { lines: [{ sku: MUG, quantity: 1 }] })),
    );
    expect(orderJson(record).cancellation.status).toBe('requested');
    expect(orderJson(succeeded(await act(record, close)).record).cancellation.status).toBe(
      'approved',
    );
  });

  test('a hold, a chargeback, a first parcel and a subscription are the merchant’s to judge', async () => {
    const held = await placeOrder(sandbox, { [MUG]: 1 });
    await act(held, (record) => hold(record, 'do-not-ship'));
    const disputed = await placeOrder(sandbox, { [MUG]: 1, [GUIDE]: 1 });
    await chargeBack(sandbox, disputed, { amount: '6.62' });
    const begun = await placeOrder(sandbox, { [MUG]: 2 });
    await act(begun, ship('one', { lines: [{ sku: MUG, quantity: 1 }] }));
    const { first: subscribed } = await subscribe(sandbox, { 'CLUB-YEARLY': 1, [MUG]: 1 });

    for (const record of [held, disputed, begun, subscribed]) {
      const entries = await entriesOf(record);
      expect(orderJson(await cancelled(record)).cancellation.status).toBe('requested');
      expect(await entriesOf(record)).toEqual(entries);
    }
  });
});

describe('a buyer cannot cancel', () => {
  const sandbox = useSandbox({ seed: true });
  const refusalOf = async (record) => (await act(record, cancelAsBuyer('click'))).code;

  test('what has gone out, by post or by download', async () => {
    const posted = await placeOrder(sandbox, { [MUG]: 1 });
    await act(posted, ship('all', {}));
    const fetched = await placeOrder(sandbox, { [GUIDE]: 1 });
    await noteDownload(fetched.order, downloadsOf(fetched)[0].id);
    for (const record of [posted, fetched])
      expect(await refusalOf(record)).toBe('nothing-to-cancel');
  });

  test('in a shop that sets no time for it', async () => {
    const { cancelWithinMinutes } = store;
    onTestFinished(() => void Object.assign(store, { cancelWithinMinutes }));
    delete store.cancelWithinMinutes;
    expect(await refusalOf(await placeOrder(sandbox, { [MUG]: 1 }))).toBe('not-offered');
  });

  test('an order that is out of reach', async () => {
    const record = await placeOrder(sandbox, { [MUG]: 1 });
    onTestFinished(changeSettings({ AMAZON_PAY_REGION: 'de' }));
    expect(await refusalOf(record)).toBe('out-of-reach');
  });

  test('once the time is up', async () => {
    const record = await placeOrder(sandbox, { [MUG]: 1 });
    expect((await offerToCancel(await after(sandbox, 50 * 60, record))).may).toBe('cancel');
    expect(await refusalOf(await after(sandbox, 10 * 60, record))).toBe('too-late');
  });
});
