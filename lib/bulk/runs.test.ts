import { expect, test } from 'vitest';
import { writeCsv } from '@/lib/csv/write';
import { ship } from '@/lib/orders/actions';
import { syncOrder } from '@/lib/orders/follow-up';
import { preview, resultsOf, start, startRows, statusOf, useBulkWork } from '@/test/bulk';
import { act, agreedBooks, reload, simulate, succeeded } from '@/test/orders';
import { placeOrder, waysWith } from '@/test/ways';
import { limits } from './request';
import { resultRows } from './results';
import { previewFile, previewSelection } from './runs';
import { workOnRuns } from './work';

const { sandbox, finish, letTimePass } = useBulkWork();

const ALREADY = expect.stringMatching(/^skipped: Already carried out/) as string;

async function placed() {
  const record = await placeOrder(sandbox, { 'MUG-EVERYDAY': 2 });
  return { record, number: record.order.number };
}

async function shipped() {
  const order = await placed();
  await act(order.record, ship('by hand', {}));
  return order;
}

async function refundedOf({ record }: Awaited<ReturnType<typeof placed>>) {
  await finish();
  await letTimePass(31);
  return (await agreedBooks(sandbox, record)).refunded;
}

test('a preview says what each row would do, or why it cannot, and changes nothing', async () => {
  const [open, other, gone] = [await placed(), await placed(), await shipped()];
  const run = await preview(
    [
      'Order No.;Action;Amount;Carrier;Tracking',
      ` #${open.number.toLowerCase()} ;Shipped;;UPS;1Z999`,
      `${open.number};cancel`,
      `${other.number};ship;1,00`,
      `${other.number};ship;;USPS;9,40011E+21`,
      `${other.number};refund;5`,
      `${gone.number};ship`,
      `${gone.number};refund;1,250`,
      `${gone.number};refund`,
      `${gone.number};refund;40`,
      `${gone.number};refund;40`,
      `${gone.number};return`,
      'NO-SUCH;ship',
      ';ship',
    ].join('\r\n'),
  );

  expect(await statusOf(run)).toBe('preview');
  expect(await resultsOf(run)).toEqual(
    [
      /^ready: Ships 2 items, and charges \$\d\d\.\d\d\.$/,
      /^refused: Row 2 is about the same order/,
      /^refused: What is left to ship comes to .*, not \$1\.00/,
      /^refused: A spreadsheet has rounded a number to 9,40011E\+21/,
      /^refused: Nothing has been captured/,
      /^skipped: Already carried out/,
      /^refused: "1,250" could be 1250 or 1.250/,
      /^refused: A refund needs an amount/,
      /^ready: Refunds \$40\.00/,
      /^refused: At most/,
      /^refused: "return" is not an action/,
      /^refused: There is no such order/,
      /^refused: The row has no order number/,
    ].map((pattern) => expect.stringMatching(pattern) as string),
  );
  expect((await reload(open.record)).instructions).toEqual([]);
});

test('skips the rows of a file that is saved again in another encoding and order', async () => {
  const [one, two] = [await shipped(), await shipped()];
  await startRows(
    `${one.number},refund,5.00`,
    `${one.number},refund,5.00`,
    `${two.number},refund,3`,
  );

  const lines = ['\ufeffAMOUNT\tOrder\tAction', `$3.00\t${two.number}\tRefund`];
  lines.push(...Array<string>(2).fill(`5,00\t${one.number.toLowerCase()}\trefunded`));
  const again = await preview(Buffer.from(lines.join('\r\n'), 'utf16le'));
  expect(await resultsOf(again)).toEqual([ALREADY, ALREADY, ALREADY]);
  await start(again);
  expect([await refundedOf(one), await refundedOf(two)]).toEqual([1000, 300]);
});

test('of two previews of one file, only the first to start acts', async () => {
  const order = await shipped();
  const file = `order,action,amount\n${order.number},refund,5`;
  const [first, second] = [await preview(file), await preview(file)];
  await start(first);
  await start(first);
  expect(await resultsOf(await start(second))).toEqual([ALREADY]);
  expect(await refundedOf(order)).toBe(500);
});

test('a new reference makes a second refund of the same amount', async () => {
  const order = await shipped();
  await startRows(`${order.number},refund,5`);
  const file = (reference: string) => `order,amount,reference\n${order.number},5,${reference}`;
  await start(await preview(file('返品 007'), { action: 'refund' }));
  for (const savedAgain of ['7', '７', '?? 007']) {
    const again = await preview(file(savedAgain), { action: 'refund' });
    expect(await resultsOf(again)).toEqual([ALREADY]);
  }
  expect(await refundedOf(order)).toBe(1000);
});

test('a reference that a spreadsheet would rewrite is refused', async () => {
  const { number } = await shipped();
  for (const reference of ['2026-03-01', '3/1/2026', '1042.10']) {
    const run = await preview(`order,amount,reference\n${number},5,${reference}`, {
      action: 'refund',
    });
    expect(await resultsOf(run)).toEqual([
      expect.stringMatching(/^refused: A spreadsheet would rewrite/),
    ]);
  }
});

test('a refund that the shop has no record of asking for is not made again', async () => {
  const order = await shipped();
  const [{ amazonId }] = order.record.payment.charges;
  const { id: refundId } = await sandbox.control.call(
    'POST',
    `/_control/charges/${amazonId}/refunds`,
    { amount: '5.00' },
  );
  await syncOrder({ orderId: order.record.order.id, refundId });
  await startRows(`${order.number},refund,5`, `${order.number},refund,6`);
  expect(await refundedOf(order)).toBe(1100);
});

test.for(waysWith('new-card'))('on $name a row that failed can be tried again', async (way) => {
  const record = await way.order(sandbox, { 'TEAPOT-WOOD': 1 });
  const { amazonId } = record.payment.permission;
  await simulate(sandbox, amazonId, { operation: 'Authorize', outcome: 'InvalidPaymentMethod' });
  const run = await startRows(`${record.order.number},ship`);
  await finish();
  expect(await resultsOf(run)).toEqual([expect.stringMatching(/^failed/)]);

  await sandbox.control.call('POST', `/_control/permissions/${amazonId}/fix-card`, {});
  await letTimePass(0);
  const again = await startRows(`${record.order.number},ship`);
  await finish();
  expect(await resultsOf(again)).toEqual([expect.stringMatching(/^done/)]);
  expect((await agreedBooks(sandbox, record)).captured).toBe(record.order.bill.total);
});

test('a selection refunds what was left at its preview, or nothing', async () => {
  const [whole, changed] = [await shipped(), await shipped()];
  const { id } = succeeded(await previewSelection('refund', [whole.number, changed.number]));
  while (await workOnRuns());
  await startRows(`${changed.number},refund,1`);
  await start(id);

  expect((await resultsOf(id))[1]).toMatch(/^refused: At most/);
  expect(await refundedOf(whole)).toBe(whole.record.order.bill.total);
  expect(await refundedOf(changed)).toBe(100);
});

test('the results keep a formula in the file as text', async () => {
  const run = await preview('order,action\n=1+1,ship');
  let text = '';
  for await (const chunk of writeCsv(resultRows(run))) text += chunk.toString();
  expect(text).toContain("\r\n'=1+1,ship,,,,,2,Not possible,There is no such order.\r\n");
});

test.for([
  ['no-header', 'A,ship'],
  ['missing-column', 'action,amount\nship,1'],
  ['missing-action', 'order,tracking\nA,1'],
  ['duplicate-column', 'order,order id,action\nA,B,ship'],
  ['no-rows', 'order,action'],
  ['too-many-rows', `order,action\n${'A,ship\n'.repeat(limits.rows + 1)}`],
  ['too-large', ' '.repeat(limits.bytes + 1)],
] as const)('refuses a whole file as %s', async ([code, file]) => {
  expect(await previewFile('test.csv', Buffer.from(file))).toMatchObject({ ok: false, code });
});
