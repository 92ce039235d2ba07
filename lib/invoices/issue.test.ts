import { describe, expect, onTestFinished, test } from 'vitest';
import { listInvoicesOfOrder } from '@/db/invoices';
import { cancel, refund, ship } from '@/lib/orders/actions';
import { store } from '@/store.config';
import { chargeBack } from '@/test/books';
import { changeSettings } from '@/test/database';
import { expectInvoicesToAgree } from '@/test/invoices';
import { act, after, reload, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { placeOrder, ways } from '@/test/ways';
import { de, en } from '@/test/words';
import { invoiceNewEntries, invoiceOnRequest } from './issue';
import { invoiceJson, invoiceRows } from './report';

const [MUG, GUIDE, COFFEE] = ['MUG-EVERYDAY', 'GUIDE-POUR-OVER', 'HOUSE-250-WHOLE'];
const one = (sku) => [{ sku, quantity: 1 }];
let keys = 0;
const key = () => `key ${keys++}`;

async function carryOut(sandbox, record, ...edits) {
  for (const edit of edits)
    record = await after(sandbox, 60, succeeded(await act(record, edit)).record);
  return expectInvoicesToAgree(record);
}

const linesOf = ({ content }) =>
  content.lines.map((line) => [line.quantity, line.description, line.gross, line.tax].join(' '));

function setSeller(seller) {
  const config = store.regions.us;
  const before = config.seller;
  config.seller = seller;
  onTestFinished(() => void (config.seller = before));
}

describe.each(ways)('on $name', (way) => {
  const sandbox = useSandbox({ seed: true });
  const done = (record, ...edits) => carryOut(sandbox, record, ...edits);

  test('each shipment gets an invoice, and a credit note names the one that has its unit', async () => {
    const record = await way.order(sandbox, { [MUG]: 2 });
    expect(await done(record)).toEqual([]);
    const invoices = await done(
      record,
      ...[ship(key(), { lines: one(MUG) }), ship(key(), {})],
      ...[refund(key(), { lines: one(MUG), delivery: true }), refund(key(), { lines: one(MUG) })],
    );

    expect(invoices.map(({ number, content }) => [number, ...content.corrects].join(' '))).toEqual([
      'TEST-INV-000001',
      'TEST-INV-000002',
      'TEST-CN-000001 TEST-INV-000001',
      'TEST-CN-000002 TEST-INV-000002',
    ]);
    expect(linesOf(invoices[0])).toEqual([
      '1 Everyday Mug 2646 246',
      `1 ${en('bill.delivery')} (Standard) 595 0`,
    ]);
    expect(invoiceJson(invoices[0])).toMatchObject({
      seller: { name: 'Kiln & Kettle LLC', taxNumber: '00-0000000' },
      suppliedOn: invoices[0].issuedOn,
      byRate: [
        { taxRate: 10.25, net: { amount: '24.00' }, tax: { amount: '2.46' } },
        { taxRate: 0, net: { amount: '5.95' }, tax: { amount: '0.00' } },
      ],
      gross: { amount: '32.41' },
    });
  });

  test('what is paid ahead is invoiced at once with its buyer, and credited on cancelling', async () => {
    onTestFinished(changeSettings({ AMAZON_PAY_CAPTURE: 'immediate' }));
    const record = await way.order(sandbox, { [MUG]: 2 });
    const [invoice, note, ...more] = await done(record, cancel);
    const { name, email, shippingAddress } = (await reload(record)).order;

    expect(invoice.content).toMatchObject({ suppliedOn: null, buyer: { name, email } });
    expect(invoice.content.deliveredTo).toContain(shippingAddress.addressLine1);
    expect([linesOf(note), note.content.corrects]).toEqual([linesOf(invoice), [invoice.number]]);
    expect(more).toEqual([]);
  });

  test('an order that is cancelled unpaid gets nothing, and cannot be asked to', async () => {
    const record = await way.order(sandbox, { [MUG]: 1 });
    expect(await done(record, cancel)).toEqual([]);
    expect(await invoiceOnRequest(record)).toMatchObject({ code: 'nothing-to-invoice' });
  });

  test.runIf(way.has('disputes'))('a chargeback gets no credit note', async () => {
    const record = await way.order(sandbox, { [MUG]: 1 });
    const invoices = await done(record, ship(key(), {}));
    await chargeBack(sandbox, record, { amount: '10.00', debit: true });
    expect(await done(await after(sandbox, 60, record))).toEqual(invoices);
  });
});

describe('the seller', () => {
  const sandbox = useSandbox({ seed: true });
  const done = (record, ...edits) => carryOut(sandbox, record, ...edits);

  test('can change, and an issued document does not', async () => {
    const record = await placeOrder(sandbox, { [GUIDE]: 1 });
    const [invoice] = await done(record);
    setSeller({ name: 'Test Successor Inc.', address: ['2 Example Street'] });
    const [same, note] = await done(record, refund(key(), { lines: one(GUIDE) }));
    expect(same).toEqual(invoice);
    expect(note.content.seller).toMatchObject({ name: 'Test Successor Inc.', taxNumber: null });
  });

  test('can be missing, and an order from that time gets its documents only on request', async () => {
    const { seller } = store.regions.us;
    setSeller(undefined);
    const record = await placeOrder(sandbox, { [GUIDE]: 1, [MUG]: 1 });
    expect(await invoiceOnRequest(record)).toMatchObject({ code: 'no-seller' });

    store.regions.us.seller = seller;
    await after(
      sandbox,
      60,
      succeeded(await act(record, refund(key(), { lines: one(GUIDE) }))).record,
    );
    expect(await listInvoicesOfOrder(record.order.id)).toEqual([]);

    const [first, second] = await Promise.all([invoiceOnRequest(record), invoiceOnRequest(record)]);
    expect(first).toEqual(second);
    const kinds = (await done(record, ship(key(), {}))).map(({ kind }) => kind);
    expect(kinds).toEqual(['invoice', 'credit-note', 'invoice']);
  });

  test('numbers real money apart from test money', async () => {
    const { seller } = store.regions.us;
    setSeller(undefined);
    const record = await placeOrder(sandbox, { [GUIDE]: 1 });
    store.regions.us.seller = seller;
    record.payment.permission.environment = 'live';
    await invoiceNewEntries(record, []);

    const [{ number, content }] = await listInvoicesOfOrder(record.order.id);
    expect([number, content.notes]).toEqual(['INV-000001', [en('invoice.notes.paid')]]);
  });
});

describe('in Germany', () => {
  const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_REGION: 'de' } });

  test.for(ways.filter(({ extraPercent }) => extraPercent > 0))(
    'an extra charge on $name is invoiced with the tax of delivery',
    async (way) => {
      const record = await way.order(sandbox, { [MUG]: 1 });
      const invoices = await carryOut(sandbox, record, ship(key(), { extra: 238 }));
      expect(invoices.flatMap(linesOf).at(-1)).toBe(`0 ${de('invoice.extra')} 238 38`);
    },
  );

  test('goodwill that a later refund moves to another rate is on that refund’s credit note', async () => {
    const record = await placeOrder(sandbox, { [MUG]: 3, [COFFEE]: 1 });
    const [invoice, goodwill, note, ...more] = await carryOut(
      sandbox,
      record,
      ...[ship(key(), {}), refund(key(), { amount: 1000, goodwill: true })],
      refund(key(), { lines: one(COFFEE) }),
    );
    expect(invoice.content.words.title).toBe(de('invoice.kinds.invoice.title'));
    expect(goodwill.content.lines).toMatchObject([
      { description: de('bill.goodwill'), taxRate: 19 },
      { description: de('bill.goodwill'), taxRate: 7 },
    ]);
    const moved = goodwill.content.lines[1].gross;
    expect(note.content.lines).toMatchObject([
      { sku: COFFEE },
      { taxRate: 19, gross: moved },
      { taxRate: 7, gross: -moved },
    ]);
    expect(more).toEqual([]);

    const rows = [];
    for await (const row of invoiceRows({ environment: 'local', currency: 'EUR' })) rows.push(row);
    expect(rows.find(([number]) => number === invoice.number).slice(7)).toEqual([
      '57.98',
      '11.02',
      19,
      '69.00',
      'EUR',
    ]);
    const credited = rows.filter(([number]) => number === goodwill.number);
    expect(credited.reduce((sum, row) => sum + Number(row[10]), 0)).toBeCloseTo(-10);
  });
});
