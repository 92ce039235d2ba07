import { expect } from 'vitest';
import { listEntries } from '@/db/books';
import { listInvoicesOfOrder } from '@/db/invoices';
import { total } from '@/lib/books/shares';
import { sum } from '@/lib/money';
import type { OrderRecord } from '@/lib/orders/order-record';

/** At each rate, an order's invoices less its credit notes are its sales less its refunds. */
export async function expectInvoicesToAgree({ order }: Pick<OrderRecord, 'order'>) {
  const invoices = await listInvoicesOfOrder(order.id);
  const entries = (await listEntries(order.id)).filter(({ kind }) =>
    ['sale', 'extra', 'refund', 'goodwill'].includes(kind),
  );
  for (const rate of new Set(entries.map(({ taxRate }) => taxRate))) {
    const atRate = (rows) => total(rows.filter(({ taxRate }) => taxRate === rate));
    const invoiced = (name) =>
      sum(
        invoices,
        ({ kind, content }) => (kind === 'invoice' ? 1 : -1) * atRate(content.lines)[name],
      );
    expect(atRate(entries)).toMatchObject({
      gross: invoiced('gross'),
      tax: invoiced('tax'),
    });
  }
  for (const { content } of invoices.filter(({ kind }) => kind === 'credit-note')) {
    expect(content.corrects).not.toEqual([]);
  }
  return invoices;
}
