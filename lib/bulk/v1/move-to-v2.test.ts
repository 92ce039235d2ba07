import { expect, test } from 'vitest';
import { findPaymentIdByObject } from '@/db/ledger';
import { refund, ship } from '@/lib/orders/actions';
import { changeOrder, mustChange } from '@/lib/orders/change';
import { takeReading } from '@/lib/orders/react';
import { readPayment } from '@/lib/payments/sync';
import { act, after, agreedBooks, reload, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { orderByWidgets, subscribeByWidgets } from '@/test/v1/driver';
import { moveToV2 } from './move-to-v2';

const sandbox = useSandbox({ seed: true });
const mugs = { 'MUG-EVERYDAY': 2 };

async function move({ order }, apply = true) {
  const obstacles = [];
  for await (const { obstacle } of moveToV2({ apply, orderNumbers: [order.number] }))
    obstacles.push(obstacle);
  return obstacles;
}

const protocolOf = async (record) => (await reload(record)).payment.permission.protocol;

/** From here on, any call in Checkout v1 that moves money would fail. */
function switchOffV1() {
  const actions = ['Authorize', 'AuthorizeOnBillingAgreement', 'Capture', 'Refund'];
  return sandbox.control.setFaults({ calls: actions.map((action) => ({ action, mode: 'error' })) });
}

test('a dry run changes nothing, and a second run finds nothing', async () => {
  const record = await orderByWidgets(sandbox, mugs);
  expect(await move(record, false)).toEqual([null]);
  expect(await protocolOf(record)).toBe('v1');
  expect(await move(record)).toEqual([null]);
  expect(await protocolOf(record)).toBe('v2');
  expect(await move(record)).toEqual([]);
});

test('captures, new authorizations and refunds carry on', async () => {
  const [open, shipped] = [
    await orderByWidgets(sandbox, mugs),
    await orderByWidgets(sandbox, mugs),
  ];
  succeeded(await act(shipped, ship('all', {})));
  expect([await move(open), await move(shipped)]).toEqual([[null], [null]]);

  await switchOffV1();
  succeeded(await act(open, ship('one', { lines: [{ sku: 'MUG-EVERYDAY', quantity: 1 }] })));
  succeeded(await act(open, ship('rest', {})));
  succeeded(await act(shipped, refund('some', { amount: 1000 })));
  await after(sandbox, 60, shipped);
  expect(await agreedBooks(sandbox, open)).toMatchObject({ captured: open.order.bill.total });
  expect(await agreedBooks(sandbox, shipped)).toMatchObject({ refunded: 1000 });
});

test('renewals carry on, and the ids of either protocol lead to the order', async () => {
  const subscriber = await subscribeByWidgets(sandbox, { 'SUB-250-MONTHLY': 1 });
  const { amazonId, captureId } = subscriber.first.payment.charges[0]!;
  expect(await move(subscriber.first)).toEqual([null]);
  await switchOffV1();
  succeeded(await subscriber.act({ action: 'bill' }));
  expect(await subscriber.charges()).toHaveLength(2);
  for (const id of [amazonId, captureId!])
    expect(await findPaymentIdByObject(id)).toBe(subscriber.id);
});

test('a permission with an unresolved call is skipped', async () => {
  const record = await orderByWidgets(sandbox, mugs);
  const { operation } = succeeded(await changeOrder(record.order.id, ship('all', {})));
  expect(operation).toBeDefined();
  expect(await move(record)).toEqual(['The outcome of its capture call is still unknown.']);
  expect(await protocolOf(record)).toBe('v1');
});

test('a permission that Amazon does not vouch for is skipped', async () => {
  const record = await orderByWidgets(sandbox, mugs);
  await sandbox.control.setFaults({ calls: [{ action: 'GetCharge', mode: 'error' }] });
  expect(await move(record)).toEqual([expect.stringContaining('GetCharge failed')]);
  expect(await protocolOf(record)).toBe('v1');
});

test('a v1 reply that lands after the move adds no second charge to the ledger', async () => {
  const record = await orderByWidgets(sandbox, mugs);
  const reading = await readPayment(record.payment, 'background');
  await move(record);
  const { record: moved } = await mustChange(record.order.id, (fresh) =>
    takeReading(fresh, reading),
  );
  expect(moved.payment.charges).toHaveLength(1);
});
