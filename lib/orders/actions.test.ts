import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { toRow } from '@/db/order-rows';
import { listEvents } from '@/db/orders';
import { listExchanges } from '@/db/wire-log';
import { DAY, SECOND } from '@/lib/clock';
import { totalsOf } from '@/lib/payments/payment';
import { chargeBack } from '@/test/books';
import { changeSettings } from '@/test/database';
import {
  act,
  after,
  agreedBooks,
  mailsOf,
  reload,
  simulate,
  stockOf,
  succeeded,
  timelineOf,
} from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { ways } from '@/test/ways';
import { cancel, close, correctAddress, refund, releaseHold, ship } from './actions';
import { syncOrder } from './follow-up';
import { extraAllowed, whyNot } from './rules';
import { problemOf } from './states';

const sandbox = useSandbox({ seed: true });
const MUG = 'MUG-EVERYDAY';
const oneMug = { lines: [{ sku: MUG, quantity: 1 }] };
const days = (count) => (count * DAY) / SECOND;

describe.each(ways)('the back office on $name', (way) => {
  const testDetails = test.runIf(way.has('details'));
  const order = (goods = { [MUG]: 2 }) => way.order(sandbox, goods);
  const done = async (record, edit) => succeeded(await act(record, edit)).record;
  const shipped = async () => done(await order(), ship('all', {}));
  const amazonDoes = (record, path, body = {}) =>
    sandbox.control.call(
      'POST',
      `/_control/charges/${record.payment.charges[0].amazonId}/${path}`,
      body,
    );

  test('authorizes at checkout, captures on shipment and ends the permission', async () => {
    const placed = await order();
    expect(toRow(placed.order)).toMatchObject({ status: 'confirmed', email: 'tess@example.com' });
    expect(await agreedBooks(sandbox, placed)).toMatchObject({
      authorizedAtAmazon: 5887,
      captured: 0,
    });

    const record = await done(placed, ship('all', {}));
    expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: 5887 });
    expect(toRow(record.order)).toMatchObject({ status: 'shipped', checkAt: null });
    expect(record.payment.permission.state).toBe('closed');
    expect(await mailsOf(record)).toEqual(['confirmation', 'shipment']);
  });

  test('captures once for each shipment, with delivery in the first', async () => {
    const part = await done(await order(), ship('first', oneMug));
    expect(part.order.stage.status).toBe('partly-shipped');
    expect(totalsOf(part.payment).captured).toBe(2646 + 595);

    const whole = await done(part, ship('second', {}));
    expect(whole.payment.charges.map(({ captured }) => captured)).toEqual([3241, 2646]);
    expect(await agreedBooks(sandbox, whole)).toMatchObject({ captured: 5887 });
  });

  test('acts once on a double click, and refuses its key for another request', async () => {
    const record = await order();
    const both = await Promise.all([
      done(record, ship('key', oneMug)),
      done(record, ship('key', oneMug)),
    ]);
    expect(both.map(({ payment }) => totalsOf(payment).captured)).toEqual([3241, 3241]);
    expect(await act(record, ship('key', {}))).toMatchObject({ code: 'key-reused' });
    expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: 3241 });
  });

  test('refuses lines that the order does not have left', async () => {
    const record = await order();
    for (const lines of [
      [{ sku: MUG, quantity: 3 }],
      [{ sku: 'KETTLE', quantity: 1 }],
      [...oneMug.lines, ...oneMug.lines],
    ]) {
      expect(await act(record, ship('key', { lines }))).toMatchObject({ code: 'invalid-lines' });
    }
    expect((await reload(record)).instructions).toEqual([]);
  });

  test('only confirms a pre-order, and charges it when it ships', async () => {
    const placed = await order({ 'TEAPOT-WOOD': 1 });
    expect(placed.order.stage.status).toBe('confirmed');
    expect(await agreedBooks(sandbox, placed)).toMatchObject({ authorizedAtAmazon: 0 });
    await done(placed, ship('all', {}));
    expect(await agreedBooks(sandbox, placed)).toMatchObject({ captured: placed.order.bill.total });
  });

  test('captures and delivers downloads at once, and the parcel beside them when it ships', async () => {
    const alone = await order({ 'GUIDE-JOURNAL': 1 });
    expect(toRow(alone.order)).toMatchObject({ status: 'shipped', shippingAddress: null });
    expect(await agreedBooks(sandbox, alone)).toMatchObject({ captured: 441 });

    const mixed = await order({ 'GUIDE-JOURNAL': 1, [MUG]: 1 });
    expect(await agreedBooks(sandbox, mixed)).toMatchObject({ captured: 441 });
    await done(mixed, ship('parcel', {}));
    expect(await agreedBooks(sandbox, mixed)).toMatchObject({ captured: mixed.order.bill.total });
  });

  test('cancels: releases the money and returns the stock, once', async () => {
    const before = await stockOf(MUG);
    const placed = await order();
    expect(await stockOf(MUG)).toBe(before - 2);

    await done(placed, cancel);
    const record = await done(placed, cancel);
    expect(await stockOf(MUG)).toBe(before);
    expect(record.payment.charges).toMatchObject([{ state: 'released' }]);
    expect(await mailsOf(record)).toEqual(['confirmation', 'cancellation']);
    expect(await act(record, ship('late', {}))).toMatchObject({ code: 'not-allowed' });
  });

  test('gives back what was captured ahead, on cancelling and on closing', async () => {
    onTestFinished(changeSettings({ AMAZON_PAY_CAPTURE: 'immediate' }));
    const canceled = await done(await order(), cancel);
    const closed = await done(await done(await order(), ship('first', oneMug)), close);
    await after(sandbox, 60, closed);
    expect(await agreedBooks(sandbox, canceled)).toMatchObject({ captured: 5887, refunded: 5887 });
    expect(await agreedBooks(sandbox, closed)).toMatchObject({ captured: 5887, refunded: 2646 });
  });

  describe('when all was captured at checkout', () => {
    beforeEach(() => changeSettings({ AMAZON_PAY_CAPTURE: 'immediate' }));

    test('cancelling refunds in full, although an earlier refund was declined', async () => {
      const record = await order();
      await simulate(sandbox, record.payment.permission.amazonId, {
        operation: 'Refund',
        outcome: 'AmazonRejected',
      });
      await done(record, refund('declined', { amount: 500 }));
      await after(sandbox, 60, record);
      await after(sandbox, 60, await done(record, cancel));
      expect(await agreedBooks(sandbox, record)).toMatchObject({ refunded: 5887 });
    });

    test.runIf(way.has('disputes'))(
      'cancelling after a chargeback does not pay the buyer back a second time',
      async () => {
        const record = await order();
        await chargeBack(sandbox, record, { amount: '58.87' });
        expect((await done(record, cancel)).payment.refunds).toEqual([]);
      },
    );

    test('an order that is refunded in full does not ship', async () => {
      const record = await done(await order(), refund('whole', { amount: 5887 }));
      expect(await act(record, ship('all', {}))).toMatchObject({ code: 'not-allowed' });
    });

    test('closing refunds the rest, also after a return', async () => {
      const part = await done(await order(), ship('first', oneMug));
      await done(part, refund('return', { amount: 2646, restock: oneMug.lines }));
      await after(sandbox, 60, await done(part, close));
      expect(await agreedBooks(sandbox, part)).toMatchObject({ refunded: 2 * 2646 });
    });
  });

  test.runIf(way.has('disputes'))(
    'does not close an order on hold while a capture is pending',
    async () => {
      const part = await done(await order(), ship('first', oneMug));
      await simulate(sandbox, part.payment.permission.amazonId, {
        operation: 'Authorize',
        outcome: 'Approved',
        pending: true,
      });
      await done(part, ship('second', {}));
      await chargeBack(sandbox, part, { amount: '32.41' });
      expect(await act(part, close)).toMatchObject({ code: 'not-allowed' });
    },
  );

  test('closes a partly shipped order, which can no longer be cancelled', async () => {
    const part = await done(await order(), ship('first', oneMug));
    expect(await act(part, cancel)).toMatchObject({ code: 'not-allowed' });
    const before = await stockOf(MUG);

    const record = await done(part, close);
    expect(record.order.stage.status).toBe('closed');
    expect(record.payment.permission.state).toBe('closed');
    expect(await stockOf(MUG)).toBe(before + 1);
  });

  test('charges more than the total as far as the protocol allows, and no further', async () => {
    const record = await order();
    const extra = extraAllowed(record);
    expect(extra).toBe(Math.floor((5887 * way.extraPercent) / 100));
    expect(await act(record, ship('over', { extra: extra + 1 }))).toMatchObject({
      code: 'over-limit',
    });
    await done(record, ship('within', { extra }));
    expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: 5887 + extra });
  });

  test('refunds across captures and restocks, with no notification to say that it is done', async () => {
    const record = await done(await done(await order(), ship('first', oneMug)), ship('second', {}));
    const before = await stockOf(MUG);
    const pending = await done(record, refund('some', { amount: 5000, restock: oneMug.lines }));
    expect(totalsOf(pending.payment)).toMatchObject({ refunded: 0, refunding: 5000 });
    expect(await act(record, refund('more', { amount: 888 }))).toMatchObject({
      code: 'over-limit',
    });

    await after(sandbox, 60, record);
    expect(await agreedBooks(sandbox, record)).toMatchObject({ refunded: 5000 });
    expect(await stockOf(MUG)).toBe(before + 1);
  });

  test('flags a declined refund, and lets it be made again', async () => {
    const record = await shipped();
    await simulate(sandbox, record.payment.permission.amazonId, {
      operation: 'Refund',
      outcome: 'AmazonRejected',
    });
    await done(record, refund('first', { amount: 5887 }));
    await after(sandbox, 60, record);
    expect(await listEvents(record.order.id)).toContainEqual(
      expect.objectContaining({ kind: 'refund-declined', needsAttention: true }),
    );
    expect(await mailsOf(record)).not.toContain('refund');

    await done(record, refund('second', { amount: 5887 }));
    await after(sandbox, 60, record);
    expect(await agreedBooks(sandbox, record)).toMatchObject({ refunded: 5887 });
  });

  testDetails('enters a refund made in Seller Central, and mails about it once', async () => {
    const record = await shipped();
    const { id: refundId } = await amazonDoes(record, 'refunds', { amount: '10.00' });
    await sandbox.control.advanceClock(60);
    await Promise.all([1, 2].map(() => syncOrder({ orderId: record.order.id, refundId })));
    expect(await agreedBooks(sandbox, record)).toMatchObject({ refunded: 1000 });
    expect(await mailsOf(record)).toEqual(['confirmation', 'shipment', 'refund']);
  });

  testDetails(
    'holds an order whose authorization Amazon has closed, even if it only learns so on shipping',
    async () => {
      const placed = await order();
      await amazonDoes(placed, 'close');
      const held = await done(placed, ship('all', {}));
      expect(toRow(held.order)).toMatchObject({
        status: 'confirmed',
        waitingFor: 'merchant',
        problem: 'revoked',
      });
      expect(await agreedBooks(sandbox, held)).toMatchObject({ captured: 0 });
      expect(whyNot('ship', held)).toBe('The order is on hold.');

      await done(held, releaseHold);
      expect(await agreedBooks(sandbox, held)).toMatchObject({ captured: 5887 });
    },
  );

  testDetails('holds an order that Amazon says not to ship', async () => {
    const placed = await order();
    await amazonDoes(placed, 'stop-shipment');
    await syncOrder({ orderId: placed.order.id });
    const held = await reload(placed);
    expect(problemOf(held.order)).toBe('do-not-ship');
    expect(await act(held, ship('all', {}))).toMatchObject({ code: 'not-allowed' });
    expect((await done(held, cancel)).payment.charges).toMatchObject([{ state: 'released' }]);
  });

  test('authorizes anew after a capture that Amazon could not process', async () => {
    const placed = await order();
    await simulate(sandbox, placed.payment.permission.amazonId, {
      operation: 'Capture',
      outcome: 'ProcessingFailure',
    });
    expect((await done(placed, ship('all', {}))).order.stage.status).toBe('confirmed');
    expect((await after(sandbox, 130, placed)).order.stage.status).toBe('shipped');
    expect(await agreedBooks(sandbox, placed)).toMatchObject({ captured: 5887 });
  });

  test('corrects the address until the order has gone out', async () => {
    const placed = await order();
    const address = { ...placed.order.shippingAddress, addressLine1: '7 Other Road' };
    expect((await done(placed, correctAddress(address))).order.shippingAddress).toEqual(address);
    expect(await timelineOf(placed)).toContain('address-changed');
    await done(placed, ship('all', {}));
    expect(await act(placed, correctAddress(address))).toMatchObject({ code: 'not-allowed' });
  });

  test('passes a tracking number on where the protocol takes one', async () => {
    const record = await done(
      await order(),
      ship('all', { carrier: 'FedEx', trackingNumber: '0123456789' }),
    );
    await after(sandbox, 0, record);
    const trackers = (await listExchanges(record.order.id)).filter(
      ({ action }) => action === 'CreateDeliveryTracker',
    );
    expect(trackers.map(({ status }) => status)).toEqual(way.has('tracking') ? [200] : []);
  });

  test('shows a capture on day 8 as pending, and makes no second one', async () => {
    const placed = await order();
    await sandbox.control.advanceClock(days(8));
    const pending = await done(placed, ship('first', {}));
    expect(totalsOf(pending.payment)).toMatchObject({ captured: 0, capturing: 5887 });
    expect(await act(placed, ship('second', {}))).toMatchObject({ code: 'not-allowed' });
    expect(await act(placed, cancel)).toMatchObject({ code: 'not-allowed' });

    expect((await after(sandbox, days(1), placed)).order.stage.status).toBe('shipped');
    expect(await agreedBooks(sandbox, placed)).toMatchObject({ captured: 5887 });
  });

  testDetails('authorizes again when the first authorization has expired unseen', async () => {
    const placed = await order();
    await sandbox.control.advanceClock(days(31));
    const record = await done(placed, ship('all', {}));
    expect(record.payment.charges.map(({ state }) => state)).toEqual(['expired', 'captured']);
    expect(record.order.stage.status).toBe('shipped');
  });
});
