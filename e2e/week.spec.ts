import { readFile } from 'node:fs/promises';
import { parse } from 'csv-parse/sync';
import { en } from '@/test/words';
import { definitionOf, inOrder } from './support/finding';
import { logInAsAdmin } from './support/login';
import { card, openCart, send, shopperOf } from './support/order-pages';
import { expect, test } from './support/test';
import { checkOut } from './support/ways';

// The story ends with all of the shop's books, so it gets a shop of its own.
test.use({ group: 'week' });

const MUG = 'MUG-EVERYDAY';
const DAY = 24 * 60 * 60;
const SLOW = { timeout: 30_000 };

const rowsOf = (csv) => parse(csv, { columns: true, bom: true });
const centsIn = (rows, column) =>
  rows.reduce((cents, row) => cents + Math.round(Number(row[column]) * 100), 0);

test('a week of business leaves books and invoices that agree', async ({
  page: office,
  stack,
  control,
  merchant,
  shopper,
  newVisitor,
}) => {
  test.setTimeout(240_000);
  const [ada, cleo] = [await newVisitor(), await newVisitor()];
  const orders = { ada: '', ben: '', cleo: '' };
  const mugsInStock = async () =>
    (await shopper.products({ q: 'mug' }))
      .flatMap(({ variants }) => variants)
      .find(({ sku }) => sku === MUG).stock;
  const mugsBefore = await mugsInStock();

  async function nextDay() {
    await control.advanceClock(DAY);
    await merchant.reconcile();
  }

  await test.step('Monday: three orders come in, and one buyer thinks better of it', async () => {
    await openCart(ada, MUG, 3);
    orders.ada = await checkOut(ada);
    await expect(definitionOf(ada, en('bill.total'))).toHaveText('$85.33');

    await shopper.addToCart('TOWELS');
    orders.ben = await shopper.payWithRedirect(control);

    const guest = await shopperOf(cleo, stack, { [MUG]: 1, 'GUIDE-POUR-OVER': 1 });
    orders.cleo = await guest.payWithRedirect(control);
    await cleo.goto(`/orders/${orders.cleo}`);
    await send(cleo, en('requests.cancel.cancel.label'), en('requests.cancel.cancel.submit'));
    await expect(cleo.getByText(en('order.explanations.canceled'))).toBeVisible();
    await expect(card(cleo, en('order.downloads'))).toContainText(en('order.downloadWithdrawn'));
    await nextDay();
  });

  await test.step('Tuesday: the warehouse finds two mugs of the three', async () => {
    await logInAsAdmin(office, stack.settings.adminPassword);
    await expect(card(office, 'To ship')).toContainText(new RegExp(`${orders.ada}.*${orders.ben}`));
    await office.getByRole('link', { name: 'Bulk work' }).click();
    const download = office.waitForEvent('download');
    await office.getByRole('button', { name: 'Export what is to ship' }).click();
    const rows = rowsOf(await readFile(await (await download).path()));
    expect(rows).toMatchObject([
      { 'Order number': orders.ada, SKU: MUG, 'Quantity to ship': '3' },
      { 'Order number': orders.ben, SKU: 'TOWELS', 'Quantity to ship': '1' },
    ]);

    Object.assign(rows[0], { 'Quantity shipped': 2, Carrier: 'UPS', 'Tracking number': '1Z001' });
    Object.assign(rows[1], { 'Quantity shipped': 1, Carrier: 'UPS', 'Tracking number': '1Z002' });
    const lines = [Object.keys(rows[0]), ...rows.map(Object.values)];
    const buffer = Buffer.from(lines.map((cells) => `"${cells.join('","')}"`).join('\r\n'));
    await office
      .getByLabel('Choose a CSV file')
      .setInputFiles({ name: 'shipped.csv', mimeType: 'text/csv', buffer });
    await office.getByRole('button', { name: 'Carry out 2 rows' }).click(SLOW);
    await expect(office.getByRole('heading', { name: 'Finished' })).toBeVisible(SLOW);

    await ada.reload();
    await expect(card(ada, en('order.payment'))).toContainText(`${en('order.captured')}$58.87`);
    await expect(card(ada, en('order.parcels'))).toContainText(/1Z001.*2 × Everyday Mug/);
    await nextDay();
  });

  await test.step('Wednesday: the third mug is called off, and one of the two is to go back', async () => {
    await office.goto(`/admin/orders/${orders.ada}`);
    await send(office, 'Close order', 'Close the order');
    await ada.reload();
    await send(ada, en('requests.return.label'), en('requests.return.submit'), (form) =>
      form.getByLabel(en('requests.reason'), { exact: true }).fill('One is enough.'),
    );

    await office.getByRole('link', { name: 'Returns' }).click();
    await office.getByRole('row', { name: 'One is enough.' }).getByRole('link').click();
    await send(office, 'Approve return', 'Approve');
    await nextDay();
  });

  await test.step('Thursday: a bank takes the towels’ money back, and the merchant lets it', async () => {
    const { permissionId } = await merchant.order(orders.ben);
    const { charges } = await control.call('GET', `/_control/permissions/${permissionId}`);
    await control.raiseChargeback(charges[0].id);
    await control.advanceClock(0);
    await merchant.reconcile();

    await office.goto('/admin');
    await card(office, 'Disputes that need an answer')
      .getByRole('link', { name: orders.ben })
      .click();
    await send(office, 'Accept', 'Accept the dispute');
    await expect(card(office, 'Dispute')).toContainText('Lost');
    await nextDay();
  });

  await test.step('Friday: the mug is back on the shelf, and its buyer has the money', async () => {
    await office.goto(`/admin/orders/${orders.ada}`);
    await office.getByLabel('Restock the goods').check();
    await office.getByRole('button', { name: 'All came back: refund $26.46' }).click();
    await expect(card(office, 'Timeline')).toContainText('Refund pending: $26.46');
    await nextDay();

    await ada.reload();
    await expect(card(ada, en('order.timeline'))).toContainText(
      inOrder(
        en('order.events.return-requested'),
        en('order.events.return-approved'),
        en('order.events.return-received'),
        en('order.events.refunded', { amount: '$26.46' }),
      ),
    );
    await ada.getByRole('link', { name: 'TEST-CN-000002' }).click();
    await expect(ada.getByRole('main')).toContainText(/TEST-INV-00000[23].*Everyday Mug.*26\.46/s);
    expect(await mugsInStock()).toBe(mugsBefore - 1);
  });

  await test.step('Saturday: books, invoices and Amazon say the same, and all were told', async () => {
    const books = rowsOf(await merchant.call('GET', '/api/admin/books/export'));
    const documents = rowsOf(await merchant.call('GET', '/api/admin/invoices/export'));
    const ofKind = (...kinds) => books.filter(({ Kind }) => kinds.includes(Kind));
    const atAmazon = await control.ledger();

    // Two mugs, the towels and the guide were sold. A mug and the guide were refunded.
    expect(centsIn(ofKind('sale'), 'Gross')).toBe(5887 + 3462 + 662);
    expect(centsIn(ofKind('refund'), 'Gross')).toBe(-2646 - 662);
    expect(centsIn(ofKind('chargeback'), 'Gross')).toBe(-3462);
    expect(centsIn(atAmazon, 'captured')).toBe(5887 + 3462 + 662);
    expect(centsIn(atAmazon, 'refunded') - centsIn(atAmazon, 'debited')).toBe(2646 + 662);

    expect([...new Set(documents.map((row) => row.Number))].sort()).toEqual(
      ['CN-000001', 'CN-000002', 'INV-000001', 'INV-000002', 'INV-000003'].map(
        (end) => `TEST-${end}`,
      ),
    );
    for (const number of Object.values(orders)) {
      const sums = (rows) =>
        ['Net', 'Tax'].map((column) =>
          centsIn(
            rows.filter(({ Order }) => Order === number),
            column,
          ),
        );
      expect(sums(documents)).toEqual(sums(ofKind('sale', 'refund')));
    }
    expect(centsIn(books, 'Gross')).toBe(3241);

    await office.goto('/admin/returns');
    await expect(office.getByText('No open returns')).toBeVisible();
    await office.goto('/admin/outbox');
    for (const subject of [
      `New order: $85.33 (${orders.ada})`,
      en('mail.cancellation.subject', { number: orders.cleo }),
      `The buyer asks to return goods (${orders.ada})`,
      en('requests.mails.return-received.subject', { number: orders.ada }),
      `Chargeback: $34.62 (${orders.ben})`,
    ]) {
      await expect(office.getByRole('main')).toContainText(subject);
    }
  });
});
