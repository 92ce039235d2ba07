import { useUpgradedShop } from './upgraded-shop';
import { expect, test } from 'vitest';
import { db } from '@/db/connection';
import { orders } from '@/db/schema/orders';
import { wrongInvoices } from '@/scripts/chaos/invoices';
import { expectInvoicesToAgree } from '@/test/invoices';

const { release, merchant, ordersThatWere } = await useUpgradedShop();
const pathOf = (number) => `/api/admin/orders/${number}/invoices`;

test('a released order gets no invoice unasked, even for what it ships today', async () => {
  const [number] = ordersThatWere('confirmed');
  expect(await merchant.ship(number)).toMatchObject({ status: 'shipped' });
  expect(await merchant.call('GET', '/api/admin/invoices')).toMatchObject({ invoices: [] });
});

test('on request, each gets documents that agree with its books', async () => {
  const differences = () => wrongInvoices({ merchants: [merchant], currency: 'USD' });
  expect(await differences()).not.toEqual([]);

  for (const order of await db().select().from(orders)) {
    const { status, reply } = await merchant.send('POST', pathOf(order.number));
    if (status !== 200) expect(reply.error.code).toBe('nothing-to-invoice');
    await expectInvoicesToAgree({ order });
  }

  expect(await differences()).toEqual([]);

  const { invoices } = await merchant.call('GET', pathOf(release.orders['v2 restocked']));
  expect(invoices).toMatchObject([
    { kind: 'invoice', gross: { amount: '69.88' }, tax: { amount: '5.94' } },
    { kind: 'credit-note', corrects: [invoices[0].number] },
  ]);
  expect(invoices[0].bookedOn < invoices[0].issuedOn).toBe(true);
});
