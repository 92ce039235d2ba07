import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { eq } from 'drizzle-orm';
import { beforeEach, expect, test } from 'vitest';
import { transaction } from '@/db/connection';
import { variants } from '@/db/schema/catalog';
import { listOrdersToShip } from '@/db/warehouse';
import { writeCsv } from '@/lib/csv/write';
import { cancel, ship } from '@/lib/orders/actions';
import { isHandedOver } from '@/lib/orders/hand-over';
import { hold } from '@/lib/orders/progress';
import { preview, resultsOf, start, useBulkWork } from '@/test/bulk';
import { act, agreedBooks, reload } from '@/test/orders';
import { placeOrder } from '@/test/ways';
import { rowsToShip } from './export';
import { printSlips } from './packing-slips';
import { whatIsLowInStock, whatIsToShip } from './to-ship';

const { sandbox, finish } = useBulkWork();
const MUG = 'MUG-EVERYDAY';
const oneMug = { lines: [{ sku: MUG, quantity: 1 }] };
const order = (goods = { [MUG]: 2 }) => placeOrder(sandbox, goods);
const numbersOf = (...records) => records.map(({ order }) => order.number);
const setStock = (sku, stock) =>
  transaction((tx) => tx.update(variants).set({ stock }).where(eq(variants.sku, sku)));

async function exported(filter = {}) {
  return parse(await buffer(writeCsv(rowsToShip(filter))), { bom: true, columns: true });
}

async function upload(rows) {
  const table = [Object.keys(rows[0]), ...rows.map(Object.values)];
  return start(await preview(await buffer(writeCsv(table))));
}

beforeEach(async () => {
  for (const { id } of await listOrdersToShip({}, 100)) {
    await act({ order: { id } }, (record) => hold(record, 'refused'));
  }
  await setStock(MUG, 100);
});

test('exports a row for each line that is to ship, oldest first, and marks those orders', async () => {
  const partly = await order();
  const mixed = await order({ [MUG]: 1, 'GUIDE-JOURNAL': 1, 'CUPS-ESPRESSO': 2 });
  const [canceled, held, shipped] = [await order(), await order(), await order()];
  await act(partly, ship('one', oneMug));
  await act(canceled, cancel);
  await act(held, (record) => hold(record, 'do-not-ship'));
  await act(shipped, ship('all', {}));

  const { oldest, count } = await whatIsToShip();
  expect([count, ...numbersOf(...oldest)]).toEqual([2, ...numbersOf(partly, mixed)]);
  const rows = await exported();
  expect(rows.map((row) => [row['Order number'], row.SKU, row['Quantity to ship']])).toEqual([
    [partly.order.number, MUG, '1'],
    ...mixed.order.bill.lines
      .filter(({ ships }) => ships)
      .map(({ sku, quantity }) => [mixed.order.number, sku, `${quantity}`]),
  ]);
  const { name, addressLine1, postalCode } = partly.order.shippingAddress;
  expect(rows[0]).toMatchObject({
    'Quantity shipped': '',
    Name: name,
    'Address 1': addressLine1,
    'Postal code': postalCode,
  });
  expect(isHandedOver(await reload(mixed))).toBe(true);
  expect(isHandedOver(await reload(held))).toBe(false);
});

test('the export ships nothing as it is, and what is filled in on each day', async () => {
  const record = await order();
  expect(await resultsOf(await upload(await exported()))).toEqual([
    'skipped: Ships nothing: its quantity is blank or 0.',
  ]);
  for (const status of ['partly-shipped', 'shipped']) {
    const filled = (await exported()).map((row) => ({ ...row, 'Quantity shipped': 1 }));
    await upload(filled);
    expect(await exported(), 'while its capture waits').toEqual([]);
    await finish();
    expect(await resultsOf(await upload(filled))).toEqual([expect.stringMatching(/^skipped/)]);
    expect((await reload(record)).order.stage.status).toBe(status);
  }
  expect((await agreedBooks(sandbox, record)).captured).toBe(record.order.bill.total);
});

test('two exports of the new orders at once share none', async () => {
  await order();
  await exported();
  const fresh = await order();
  const both = await Promise.all([exported({ isNew: true }), exported({ isNew: true })]);
  expect(both.flat().map((row) => row['Order number'])).toEqual(numbersOf(fresh));
});

test('pages of one order each miss none, whatever its status', async () => {
  const records = [await order(), await order(), await order()];
  await act(records[1], ship('one', oneMug));
  const seen = [];
  for (let last; ([last] = await listOrdersToShip({}, 1, last))[0];) seen.push(last.number);
  expect(seen).toEqual(numbersOf(...records));
});

test('slips are for what is left to pack, and say why an order has none', async () => {
  const [whole, partly, canceled, held] = [
    await order(),
    await order(),
    await order(),
    await order(),
  ];
  await act(partly, ship('one', oneMug));
  await act(canceled, cancel);
  await act(held, (record) => hold(record, 'do-not-ship'));

  const { slips, leftOut } = await printSlips([...numbersOf(whole, partly, canceled, held), 'NO']);
  expect(slips).toMatchObject([{ rest: null }, { rest: oneMug.lines }]);
  expect(Object.fromEntries(leftOut.map(({ number, reason }) => [number, reason]))).toEqual({
    NO: 'There is no such order.',
    [canceled.order.number]: 'The order is canceled.',
    [held.order.number]: 'The order is on hold, or waits for its payment.',
  });
  expect(isHandedOver(await reload(whole))).toBe(true);
  expect(isHandedOver(await reload(held))).toBe(false);
});

test('low stock has the scarcest first, and nothing that is not counted', async () => {
  await transaction((tx) => tx.update(variants).set({ stock: 6 }));
  await setStock(MUG, 5);
  await setStock('CUPS-ESPRESSO', -2);
  await setStock('TEAPOT-WOOD', null);
  expect(await whatIsLowInStock(10)).toMatchObject([
    { sku: 'CUPS-ESPRESSO', stock: -2 },
    { sku: MUG, stock: 5, name: 'Everyday Mug' },
  ]);
});
