import { describe, expect, test } from 'vitest';
import { unresolvedCall } from '@/lib/payments/payment';
import { changeSettings } from '@/test/database';
import { act, after, agreedBooks, mailsOf, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { waysWith } from '@/test/ways';
import { cancel, refund, ship } from './actions';
import { carryOn } from './advance';
import { changeOrder } from './change';

const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_TIMEOUT_MS: '5000' } });
const mug = { 'MUG-EVERYDAY': 1 };
const TOTAL = 3241;

const breakCalls = (action, mode, times?) =>
  sandbox.control.setFaults({ calls: [{ action, mode, times }] });

async function mended(record, seconds = 0) {
  await sandbox.control.setFaults();
  return after(sandbox, seconds, record);
}

describe.each(waysWith('repeats'))('faults on $name', (way) => {
  const { calls } = way;

  test('a lost reply is repeated under the same reference, at each step', async () => {
    await sandbox.control.setFaults({
      calls: [calls.pay, calls.capture, calls.refund].map((action) => ({
        action,
        mode: 'drop-reply',
        times: 1,
      })),
    });
    const record = await way.order(sandbox, mug);
    succeeded(await act(record, ship('all', {})));
    succeeded(await act(record, refund('some', { amount: 1000 })));
    await after(sandbox, 60, record);
    expect(await agreedBooks(sandbox, record)).toMatchObject({
      authorizedAtAmazon: TOTAL,
      captured: TOTAL,
      refunded: 1000,
    });
    expect(await mailsOf(record)).toEqual(['confirmation', 'shipment', 'refund']);
  });

  test('an outcome that stays unknown is no failure, and the reconciler settles it', async () => {
    await breakCalls(calls.pay, 'error');
    const unknown = await way.order(sandbox, mug);
    expect(unknown.order.stage.status).toBe('pending');
    expect(unresolvedCall(unknown.payment)).toBeDefined();
    expect(await mailsOf(unknown)).toEqual([]);

    expect((await mended(unknown)).order.stage.status).toBe('confirmed');
    expect(await agreedBooks(sandbox, unknown)).toMatchObject({ authorizedAtAmazon: TOTAL });
  });

  test('a call that was written down and never sent, as after a crash, goes out', async () => {
    const record = await way.order(sandbox, mug);
    expect(succeeded(await changeOrder(record.order.id, ship('all', {}))).operation).toBeDefined();
    expect((await mended(record)).order.stage.status).toBe('shipped');
    expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: TOTAL });
  });

  test('a cancellation waits for the unknown call, and then undoes it', async () => {
    await breakCalls(calls.pay, 'drop-reply');
    const unknown = await way.order(sandbox, { 'GUIDE-JOURNAL': 1 });
    await sandbox.control.setFaults();
    succeeded(await act(unknown, cancel));
    expect((await mended(unknown, 60)).order.stage.status).toBe('canceled');
    expect(await agreedBooks(sandbox, unknown)).toMatchObject({ captured: 441, refunded: 441 });
  });

  test('no refund is taken while the shop is giving everything back by itself', async () => {
    const undo = changeSettings({ AMAZON_PAY_CAPTURE: 'immediate' });
    const record = await way.order(sandbox, mug).finally(undo);
    const canceled = succeeded(await changeOrder(record.order.id, cancel));
    expect(await act(record, refund('some', { amount: 1000 }))).toMatchObject({
      code: 'not-allowed',
    });
    await carryOn(canceled, 'background');
    await mended(record, 60);
    expect(await agreedBooks(sandbox, record)).toMatchObject({ refunded: TOTAL });
  });

  test('a cart whose earlier order turns out to be paid does not pay again', async () => {
    const { buyer, pay } = await way.review(sandbox, mug);
    await breakCalls(calls.pay, 'drop-reply');
    const { record } = succeeded(await pay());
    await sandbox.control.setFaults();

    const paid = async () =>
      (await sandbox.control.ledger()).filter(({ authorized }) => Number(authorized) > 0);
    const before = await paid();
    const second = await way.review(sandbox, buyer);
    expect(await second.place()).toMatchObject({
      code: 'already-paid',
      details: { orderNumber: record.order.number },
    });
    expect(await paid()).toEqual(before);
  });
});
