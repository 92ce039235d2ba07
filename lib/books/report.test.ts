import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { GET as exportBooks } from '@/app/api/admin/books/export/route';
import { GET as exportOrders } from '@/app/api/admin/orders/export/route';
import { addDays, dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { cancel, close, refund, ship } from '@/lib/orders/actions';
import { settings } from '@/lib/settings';
import { chargeBack } from '@/test/books';
import { act, after, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { placeOrder } from '@/test/ways';
import { takingsByDay } from './by-day';
import { summaryOf } from './report';

const sandbox = useSandbox({ seed: true });
const MUG = 'MUG-EVERYDAY';
const oneMug = { lines: [{ sku: MUG, quantity: 1 }] };

function ask(route, query = '') {
  const headers = { authorization: `Bearer ${settings().adminApiToken}` };
  return route(new Request(`http://localhost/?${query}`, { headers }), { params: {} });
}
const rowsOf = async (route, query?) =>
  parse(await (await ask(route, query)).text(), { columns: true, bom: true });

async function orderAnd(...edits) {
  const file = await placeOrder(sandbox, { [MUG]: 2 });
  for (const edit of edits) succeeded(await act(file, edit));
  return file;
}

test('an order that is paid and refunded in a later month leaves the earlier month as it was', async () => {
  const [early, late] = [await orderAnd(ship('all', {})), await orderAnd()];
  const lastDay = dayOf(now());
  const before = await rowsOf(exportBooks, `to=${lastDay}`);
  expect(before.map(({ Order }) => Order)).toEqual([early.order.number, early.order.number]);

  await after(sandbox, 32 * 86_400, late);
  succeeded(await act(late, ship('all', {})));
  for (const file of [early, late]) succeeded(await act(file, refund('one', oneMug)));
  await after(sandbox, 60, late);

  expect(await rowsOf(exportBooks, `to=${lastDay}`)).toEqual(before);
  const later = await rowsOf(exportBooks, `from=${addDays(lastDay, 1)}`);
  expect(later.map(({ Kind }) => Kind)).toEqual(['sale', 'sale', 'refund', 'refund']);
  expect(later.at(-1)).toMatchObject({
    ...{ SKU: MUG, Quantity: '-1', Net: '-24.00', Tax: '-2.46', Gross: '-26.46' },
    ...{ 'Tax rate': '10.25', 'Tax region': 'US-WA', Currency: 'USD' },
  });

  const { byRate } = await summaryOf({ environment: 'local', currency: 'USD' });
  expect(byRate).toEqual([
    { taxRegion: 'US-WA', taxRate: 10.25, gross: 5292, tax: 492 },
    { taxRegion: 'US-WA', taxRate: 0, gross: 1190, tax: 0 },
  ]);
  const days = await takingsByDay(2);
  expect(days.reduce((all, day) => all + day.captured - day.refunded, 0)).toBe(5887 - 5292);
  expect(await rowsOf(exportBooks, 'environment=live')).toEqual([]);
});

test.each(['from=2030-02-30', 'to=tomorrow', 'from=2030-02-02&to=2030-02-01', 'currency=XXX'])(
  'refuses the period %s',
  async (query) => expect((await ask(exportBooks, query)).status).toBe(400),
);

test('the orders export has the tax that was kept, and a chargeback is no refund', async () => {
  const files = [
    await orderAnd(),
    await orderAnd(cancel),
    await orderAnd(ship('one', oneMug), close),
    await orderAnd(ship('all', {}), refund('one', oneMug)),
    await orderAnd(ship('all', {})),
  ];
  await chargeBack(sandbox, files[4], { amount: '58.87', debit: true });
  await after(sandbox, 60, files[4]);

  const rows = await rowsOf(exportOrders);
  const shown = files
    .map(({ order }) => rows.find((row) => row.Order === order.number))
    .map((row) => [row.Tax, row.Refunded, row['Charged back']].join(' '));
  expect(shown).toEqual([
    '4.92 0.00 0.00',
    '0.00 0.00 0.00',
    '2.46 0.00 0.00',
    '2.46 26.46 0.00',
    '0.00 0.00 58.87',
  ]);
});
