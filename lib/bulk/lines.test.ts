import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { beforeEach, describe, expect, test } from 'vitest';
import { transaction } from '@/db/connection';
import { variants } from '@/db/schema/catalog';
import { shipments } from '@/lib/books/order-books';
import { writeCsv } from '@/lib/csv/write';
import { sum } from '@/lib/money';
import { refund, ship } from '@/lib/orders/actions';
import { parcelsOf } from '@/lib/orders/parcels';
import { setTracking } from '@/lib/orders/tracking';
import { preview, resultsOf, start, useBulkWork } from '@/test/bulk';
import { act, agreedBooks, mailsOf, reload, simulate, succeeded } from '@/test/orders';
import { firstWay, ways, waysWith } from '@/test/ways';
import { fingerprint } from './keys';
import { resultRows } from './results';

const { sandbox, finish, letTimePass } = useBulkWork();
const [MUG, CUPS] = ['MUG-EVERYDAY', 'CUPS-ESPRESSO'];
const HEADER = 'order,action,sku,quantity,tracking,amount,reference';

async function placed(goods = { [MUG]: 2, [CUPS]: 2 }, way = firstWay) {
  const record = await way.order(sandbox, goods);
  const text = (rows) => [HEADER, ...rows.map((row) => `${record.order.number},${row}`)].join('\n');
  return {
    record,
    check: async (...rows) => resultsOf(await preview(text(rows))),
    send: (...rows) => carryOut(text(rows)),
    /** For rows that wait for no answer from Amazon. */
    carryOut: async (...rows) => outcomesOf(await start(await preview(text(rows)))),
    parcels: async () =>
      parcelsOf(await reload(record)).map(({ trackingNumber, lines }) => [
        trackingNumber,
        ...lines.map(({ sku, quantity }) => `${quantity} ${sku}`),
      ]),
    books: () => agreedBooks(sandbox, record),
  };
}

async function carryOut(text) {
  const run = await start(await preview(text));
  await finish();
  return outcomesOf(run);
}

async function outcomesOf(run) {
  return (await resultsOf(run)).map((result) => result.split(':')[0]);
}

async function sample(name, { order }) {
  const text = await readFile(new URL(`fixtures/${name}.csv`, import.meta.url), 'utf8');
  return text.replace(/\w{5}-\w{5}(?=,)/, order.number);
}

beforeEach(() => transaction((tx) => tx.update(variants).set({ stock: 500 })));

describe.each(ways)('on $name', (way) => {
  test('a short shipment is charged for what left, and only once', async () => {
    const order = await placed({ [CUPS]: 2 }, way);
    const file = await sample('warehouse-short-shipment', order.record);
    expect([await carryOut(file), await carryOut(file)]).toEqual([['done'], ['skipped']]);

    const { lines, total } = order.record.order.bill;
    expect(await order.parcels()).toEqual([['1Z0000000000000017', `1 ${CUPS}`]]);
    expect((await order.books()).captured).toBe(total - Math.floor(lines[0].total / 2));
  });

  test('an order goes out in several rows and parcels, each with its mail', async () => {
    const order = await placed(undefined, way);
    const rows = [`ship,${MUG},1,T1`, `ship,${CUPS},2,T2`, `ship,${MUG.toLowerCase()},1,t 1`];
    expect(await order.send(...rows)).toEqual(['done', 'done', 'done']);
    expect(await order.send(...rows.toReversed())).toEqual(['skipped', 'skipped', 'skipped']);

    expect(await order.parcels()).toEqual([
      ['T1', `2 ${MUG}`],
      ['T2', `2 ${CUPS}`],
    ]);
    expect((await order.books()).captured).toBe(order.record.order.bill.total);
    expect(await mailsOf(order.record)).toEqual(['confirmation', 'shipment', 'shipment']);
  });

  test('an order can have 100 parcels, though Amazon takes fewer captures', async () => {
    const order = await placed({ [MUG]: 101 }, way);
    const rows = Array.from({ length: 101 }, (_, index) => `ship,${MUG},1,T${index}`);
    expect(await order.send(...rows)).toEqual([...Array(100).fill('done'), 'refused']);
    const parcels = shipments(await reload(order.record), 'done');
    expect(parcels).toHaveLength(100);
    expect((await order.books()).captured).toBe(sum(parcels, ({ amount }) => amount));
  });

  test('a refund names its lines, and is made once', async () => {
    const order = await placed(undefined, way);
    await act(order.record, ship('all', {}));
    const rows = [`refund,${MUG},1`, `refund,${CUPS},2`];
    expect(await order.send(...rows)).toEqual(['done', 'done']);
    expect(await order.send(...rows)).toEqual(['skipped', 'skipped']);
    await letTimePass(31);

    const { entries, payment } = await reload(order.record);
    const refunded = entries.filter(({ kind }) => kind === 'refund');
    expect(refunded.map(({ quantity }) => quantity).sort()).toEqual([-1, -2]);
    expect(payment.refunds).toHaveLength(1);
    expect((await order.books()).refunded).toBe(-sum(refunded, ({ gross }) => gross));
    expect(await order.check(`refund,${MUG},1,,,a`, `refund,${MUG},1,,,b`)).toEqual([
      expect.stringMatching(/^ready: Refunds a further \$26\.46 for 1 item\.$/),
      expect.stringMatching(/^refused: The order has 0 of MUG-EVERYDAY paid for/),
    ]);
  });
});

test('reads the carrier and the number under a label service’s headings', async () => {
  const { record } = await placed();
  await carryOut(await sample('warehouse-tracking-heading', record));
  expect(parcelsOf(await reload(record))).toMatchObject([
    { carrier: 'UPS', trackingNumber: '1Z0000000000000025' },
  ]);
});

test('a faulty row stops its own parcel and no other', async () => {
  const order = await placed();
  for (const [faulty, why] of [
    ['TEAPOT,1', 'The order has no TEAPOT.'],
    [`${CUPS},3`, `The order has 2 of ${CUPS} left to ship.`],
    [`${CUPS},one`, '"one" is not a quantity. Write a whole number, as in 2 or 1000.'],
    [',1', 'The row has no SKU.'],
  ]) {
    expect(await order.check(`ship,${MUG},1,T1`, `ship,${faulty},T1`, `ship,${MUG},2,T2`)).toEqual([
      'refused: Row 3 of the same parcel has a problem.',
      `refused: ${why}`,
      expect.stringMatching(/^ready: Ships 2 items/),
    ]);
  }
  expect((await order.check(`ship,${MUG},2,T1`, `ship,${MUG},1,T2`))[1]).toMatch(/has 0 of/);
  expect((await order.check(`ship,${MUG},1,T1`, 'close'))[1]).toMatch(/about the same order/);
  expect((await order.check(`ship,${MUG},1,T1,1.00`))[0]).toMatch(/The parcel comes to/);
});

test('a file that has grown ships only what is new in it', async () => {
  const order = await placed({ [MUG]: 3, [CUPS]: 1 });
  await order.send(`ship,${MUG},1,T1`, `ship,${CUPS},,`);
  const grown = [`ship,${MUG},1,T1`, `ship,${CUPS},1,T2`];
  expect(await order.send(...grown)).toEqual(['skipped', 'done']);
  expect(await order.send(`ship,${MUG},1,T1`, `ship,${MUG},1,T1`)).toEqual(['done', 'done']);
  expect((await order.parcels()).flat()).toEqual([
    'T1',
    `1 ${MUG}`,
    'T2',
    `1 ${CUPS}`,
    'T1',
    `1 ${MUG}`,
  ]);
});

test('a parcel is known by its old number and by its corrected one', async () => {
  const order = await placed();
  await order.send(`ship,${MUG},1,TYPO`);
  const [{ id }] = parcelsOf(await reload(order.record));
  succeeded(await act(order.record, setTracking(id, { trackingNumber: 'RIGHT' })));
  for (const row of [`ship,${MUG},1,TYPO`, `ship,${MUG},1,RIGHT`, 'ship,,,TYPO', 'ship,,,RIGHT']) {
    expect(await order.check(row), row).toEqual(['skipped: Already carried out.']);
  }
});

test('without tracking numbers, the reference tells parcels apart', async () => {
  const order = await placed();
  await order.send(`ship,${MUG},1,,,parcel 1`);
  expect(await order.send(`ship,${MUG},1,,,parcel 1`)).toEqual(['skipped']);
  expect(await order.send(`ship,${MUG},1,LATE,,parcel 1`)).toEqual(['skipped']);
  expect(await order.send(`ship,${MUG},1,,,parcel 2`)).toEqual(['done']);
});

test('a quantity needs no SKU if it can mean only one thing', async () => {
  const [single, mixed] = [await placed({ [MUG]: 2 }), await placed()];
  expect(await single.check('ship,,1')).toEqual([expect.stringMatching(/^ready: Ships 1 item/)]);
  expect(await mixed.check('ship,,4')).toEqual([expect.stringMatching(/^ready: Ships 4 items/)]);
  expect(await mixed.check('ship,,3')).toEqual([expect.stringMatching(/^refused: .* Add the SKU/)]);
});

test('a refund that the first release made from a row with a SKU is not made again', async () => {
  const order = await placed();
  await act(order.record, ship('all', {}));
  const row = { orderNumber: order.record.order.number, action: 'refund', amount: 500 };
  succeeded(await act(order.record, refund(`bulk ${fingerprint(row)}-1 try 1`, { amount: 500 })));

  const rows = [`refund,${MUG},1,,5`, `refund,${CUPS},1,,7`];
  expect(await order.send(...rows)).toEqual(['skipped', 'done']);
  expect(await order.send(...rows)).toEqual(['skipped', 'skipped']);
  await letTimePass(31);
  expect((await order.books()).refunded).toBe(1200);
});

test.for(waysWith('new-card'))(
  'on $name parcels whose payment is declined fail together, and can be sent again',
  async (way) => {
    const order = await placed({ 'TEAPOT-WOOD': 2 }, way);
    const { amazonId } = order.record.payment.permission;
    await simulate(sandbox, amazonId, { operation: 'Authorize', outcome: 'InvalidPaymentMethod' });
    const rows = ['ship,TEAPOT-WOOD,1,T1', 'ship,TEAPOT-WOOD,1,T2'];
    expect(await order.send(...rows)).toEqual(['failed', 'failed']);

    await sandbox.control.call('POST', `/_control/permissions/${amazonId}/fix-card`, {});
    await letTimePass(0);
    expect(await order.send(...rows)).toEqual(['done', 'done']);
    expect((await order.books()).captured).toBe(order.record.order.bill.total);
  },
);

test('the results of a short shipment, uploaded, ship nothing more', async () => {
  const [order, other] = [await placed(), await placed()];
  const rows = [
    `${order.record.order.number},ship,${MUG},1`,
    `${other.record.order.number},ship,,x`,
  ];
  const run = await start(await preview([HEADER, ...rows].join('\n')));
  await finish();
  const results = await buffer(writeCsv(resultRows(run)));
  expect(await carryOut(results)).toEqual(['skipped', 'skipped']);
});

test('a file adds or corrects tracking where it is clear which parcel it means', async () => {
  const order = await placed();
  expect(await order.carryOut('track,,,T1')).toEqual(['refused']);
  await act(order.record, ship('first', { lines: [{ sku: MUG, quantity: 1 }] }));
  expect(await order.carryOut('track,,,T1', 'track,,,T2')).toEqual(['refused', 'refused']);
  expect(await order.carryOut('track,,,T0')).toEqual(['done']);
  expect(await order.carryOut('track,,,T1')).toEqual(['done']);
  await act(order.record, ship('second', {}));
  expect(await order.carryOut('track,,,T1', 'track,,,T2')).toEqual(['done', 'done']);
  expect(await order.carryOut('track,,,T2')).toEqual(['skipped']);
  expect(await order.carryOut('track,,,T3')).toEqual(['refused']);
  expect((await order.parcels()).map(([number]) => number)).toEqual(['T1', 'T2']);
});
