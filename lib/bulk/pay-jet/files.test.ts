import { afterEach, expect, test } from 'vitest';
import { findBatchFile, listBatchFiles } from '@/db/pay-jet/batch-files';
import { writePayJetBatch } from '@/lib/amazon-pay/pay-jet/batch';
import { ship } from '@/lib/orders/actions';
import { questionsAbout, settleOutcome } from '@/lib/orders/outcomes';
import { reconcileNow } from '@/lib/worker';
import { preview, resultsOf, start, statusOf } from '@/test/bulk';
import { act, after, agreedBooks, reload, simulate, succeeded } from '@/test/orders';
import { orderOnGateway } from '@/test/pay-jet/driver';
import { useGatewayShop } from '@/test/pay-jet/shop';
import { sendQueuedCalls, workOnFeeds } from '../calls';
import { readResultFile } from './results';
import { withdrawFile } from './withdraw';

const { sandbox, actionsOf } = useGatewayShop();
const HOUR = 3600;
afterEach(() => sandbox.control.payJet.setAccount({ batches: 'process' }));

const confirmed = () => orderOnGateway(sandbox, { 'MUG-EVERYDAY': 4 });
const one = { lines: [{ sku: 'MUG-EVERYDAY', quantity: 1 }] };
const shipped = async (what = {}) =>
  succeeded(await act(await confirmed(), ship('1', what))).record;

async function work(seconds = 0) {
  await sandbox.control.advanceClock(seconds);
  while ((await workOnFeeds()) || (await sendQueuedCalls()));
  await reconcileNow();
}

async function writeFile(...rows) {
  const lines = rows.map(([{ order }, ...rest]) => [order.number, ...rest].join());
  return fileOf(await preview(['order,action,amount', ...lines].join('\n')));
}

async function fileOf(run) {
  await start(run, true);
  await work();
  const [{ name }] = await listBatchFiles(1);
  return { run, name, content: writePayJetBatch(await findBatchFile(name)) };
}

const send = async ({ name, content }) =>
  (await sandbox.control.payJet.sendBatch({ name, content })).result;
const read = ({ name, content }) => readResultFile(name, Buffer.from(content, 'latin1'));

test('a file carries each kind of call once, however long it is out or often it is read', async () => {
  const [toShip, toCancel] = [await confirmed(), await confirmed()];
  const [toRefund, toFinish, toClose] = [await shipped(), await shipped(one), await shipped(one)];
  const orders = [toShip, toCancel, toRefund, toFinish, toClose];
  const actions = () => Promise.all(orders.map(async (record) => (await actionsOf(record)).length));
  const before = await actions();

  const file = await writeFile(
    [toShip, 'ship', ''],
    [toCancel, 'cancel', ''],
    [toRefund, 'refund', '10.00'],
    [toFinish, 'ship', ''],
    [toClose, 'close', ''],
  );
  const kinds = file.content.match(/(?<=AmazonAPA,)\w+/g).sort();
  expect(kinds).toEqual(['AUTHORIZE', 'CAPTURE', 'COR', 'CREDIT', 'REVERSE']);
  await work(48 * HOUR);
  expect(await actions()).toEqual(before);

  const result = await send(file);
  await work(60);
  expect(await read(result)).toMatchObject({ records: 5, entered: 5, failed: 0 });
  expect(await read(result)).toMatchObject({ entered: 0 });
  await work();
  await work(60);
  expect(await read(result)).toMatchObject({ entered: 0 });

  expect(await statusOf(file.run)).toBe('finished');
  expect(await agreedBooks(sandbox, toShip)).toMatchObject({ captured: 9200 });
  expect(await agreedBooks(sandbox, toFinish)).toMatchObject({ captured: 9200 });
  expect(await agreedBooks(sandbox, toRefund)).toMatchObject({ refunded: 1000 });
  expect((await reload(toCancel)).payment.permission.state).toBe('canceled');
  expect(await actionsOf(toClose, 'COR')).toHaveLength(1);
  expect(await withdrawFile(file.name)).toMatchObject({ code: 'answered' });
});

test('a result that is cut short or not ours is refused by name, and changes nothing', async () => {
  const file = await writeFile([await confirmed(), 'ship', '']);
  const result = await send(file);
  for (const wrong of [
    { ...result, content: result.content.split('FOOT')[0] },
    { ...result, name: 'P20200101Somebody001.dat' },
    file,
  ]) {
    expect((await read(wrong)).message).toContain(`${wrong.name} was not read`);
  }
  expect((await findBatchFile(file.name)).state).toBe('out');
  expect(await read({ ...result, name: result.name.replace('.dat', ' (1).dat') })).toMatchObject({
    entered: 1,
  });
});

test('a credit that is declined fails its row, and is not sent again', async () => {
  const order = await shipped();
  const outcome = { operation: 'Refund', outcome: 'AmazonRejected' };
  await simulate(sandbox, order.payment.permission.amazonId, outcome);
  const file = await writeFile([order, 'refund', '10.00']);
  const result = await send(file);
  await work(60);
  await read(result);
  await work();
  await work(60);
  expect(await resultsOf(file.run)).toEqual([expect.stringMatching(/^failed/)]);
  expect(await actionsOf(order, 'credit.aspx')).toHaveLength(1);
});

test('a file that was withdrawn, but queued after all, pays nothing twice', async () => {
  const [toShip, toRefund] = [await confirmed(), await shipped()];
  const file = await writeFile([toShip, 'ship', ''], [toRefund, 'refund', '10.00']);
  await sandbox.control.payJet.setAccount({ batches: 'hold' });
  const { id } = await sandbox.control.payJet.sendBatch({ name: file.name, content: file.content });

  succeeded(await withdrawFile(file.name));
  await work(HOUR);
  await work(48 * HOUR);
  expect(await agreedBooks(sandbox, toShip)).toMatchObject({ captured: 9200 });
  expect(await agreedBooks(sandbox, toRefund)).toMatchObject({ refunded: 0 });
  expect(await questionsAbout(toRefund.order)).toHaveLength(1);

  const { result } = await sandbox.control.payJet.processBatch(id);
  expect(await read(result)).toMatchObject({ entered: 1, failed: 1 });
  await work();
  await work(60);
  expect(await agreedBooks(sandbox, toShip)).toMatchObject({ captured: 9200 });
  expect(await agreedBooks(sandbox, toRefund)).toMatchObject({ refunded: 1000 });
  expect(await questionsAbout(toRefund.order)).toEqual([]);
});

test('a withdrawn credit goes singly on the merchant’s word', async () => {
  const order = await shipped();
  succeeded(await withdrawFile((await writeFile([order, 'refund', '10.00'])).name));
  await work(HOUR);
  const [{ referenceId }] = await questionsAbout(order.order);
  succeeded(await settleOutcome(order.order, { referenceId, outcome: 'missing' }));
  await after(sandbox, 60, order);
  expect(await agreedBooks(sandbox, order)).toMatchObject({ refunded: 1000 });
});

test('a parcel that a file sent twice has charged twice pays for the next', async () => {
  const order = await shipped(one);
  const run = await preview(`order,action,sku,quantity\n${order.order.number},ship,MUG-EVERYDAY,1`);
  const file = await fileOf(run);
  const result = await send(file);
  await send(file);
  await work(60);
  await read(result);
  await work();
  expect(await agreedBooks(sandbox, order)).toMatchObject({ captured: 6900 });
  succeeded(await act(order, ship('rest', {})));
  expect(await agreedBooks(sandbox, order)).toMatchObject({ captured: 9200 });
});

test('a credit that only its file’s second copy failed counts as paid', async () => {
  const order = await shipped();
  const file = await writeFile([order, 'refund', '92.00']);
  await send(file);
  const second = await send(file);
  await work(60);
  expect(await read(second)).toMatchObject({ failed: 1 });
  await work();
  expect(await agreedBooks(sandbox, order)).toMatchObject({ refunded: 9200 });
});
