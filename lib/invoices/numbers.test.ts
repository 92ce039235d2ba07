import { fork } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { listInvoices } from '@/db/invoices';
import { insertRestore } from '@/db/restores';
import { catchUpAfterRestore } from '@/lib/restore/catch-up';
import { withBlanks } from '@/scripts/stack/environment';
import { expectInvoicesToAgree } from '@/test/invoices';
import { useSandbox } from '@/test/sandbox';
import { placeOrder, subscribe, ways } from '@/test/ways';

const sandbox = useSandbox({ seed: true });
const sellDownload = () => placeOrder(sandbox, { 'GUIDE-JOURNAL': 1 });
const all = () => listInvoices({ environment: 'local', currency: 'USD' }, 100, 0);

async function startProcess() {
  const options = { execArgv: ['--import', 'tsx'], env: withBlanks(process.env) };
  const child = fork('test/invoicing-process.ts', options);
  await once(child, 'message');
  return child;
}

test('numbers have no gap when two processes issue at once, and one is killed holding one', async () => {
  const records = [];
  for (let count = 0; count < 24; count++) {
    records.push(await ways[count % ways.length].order(sandbox, { 'MUG-EVERYDAY': 1 }));
  }
  const ids = records.map(({ order }) => order.id);
  const [doomed, survivor] = await Promise.all([startProcess(), startProcess()]);
  doomed.send({ orderIds: ids.slice(0, 8), dies: true });
  survivor.send({ orderIds: ids.slice(8) });
  expect(await Promise.all([once(doomed, 'exit'), once(survivor, 'exit')])).toEqual([
    [null, 'SIGKILL'],
    [0, null],
  ]);
  records.push(await sellDownload());

  expect((await all()).map(({ number }) => number).toReversed()).toEqual(
    records.map((_, index) => `TEST-INV-${String(index + 1).padStart(6, '0')}`),
  );
  for (const file of records) expect(await expectInvoicesToAgree(file)).toHaveLength(1);
}, 180_000);

test('a sale of nothing, such as a free trial, has an invoice too', async () => {
  await subscribe(sandbox, { 'CLUB-MONTHLY': 1 });
  expect((await all())[0].content.lines).toMatchObject([{ sku: 'CLUB-MONTHLY', gross: 0 }]);
});

test('each restore begins a series of its own, so that no number is given out twice', async () => {
  const numbers = [];
  for (let count = 0; count < 2; count++) {
    await insertRestore();
    await catchUpAfterRestore();
    numbers.push((await expectInvoicesToAgree(await sellDownload()))[0].number);
  }
  expect(numbers).toEqual(Array(2).fill(expect.stringMatching(/^TEST-INV-\w{4}-000001$/)));
  expect(numbers[0]).not.toBe(numbers[1]);
});
