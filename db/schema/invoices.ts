import type { Currency } from '@/lib/regions';
import type { Settings } from '@/lib/settings';
import { index, integer, json, serial, table, text } from './columns';
import { orders } from './orders';
import type { InvoiceContent } from './shapes/invoice';

/** Invoices and credit notes. A row is never changed or deleted. */
export const invoices = table(
  'invoices',
  {
    id: serial(),
    number: text().notNull().unique(),
    kind: text().$type<'invoice' | 'credit-note'>().notNull(),
    orderId: text()
      .notNull()
      .references(() => orders.id),
    environment: text().$type<Settings['environment']>().notNull(),
    currency: text().$type<Currency>().notNull(),
    /** `2026-03-31`, in the shop's time zone. */
    issuedOn: text().notNull(),
    /** The entries of the books that it stands for. */
    entryIds: json().$type<number[]>().notNull(),
    content: json().$type<InvoiceContent>().notNull(),
  },
  (t) => [
    index('invoices_order').on(t.orderId),
    index('invoices_day').on(t.environment, t.currency, t.issuedOn, t.id),
  ],
);

/** How many numbers each series has given out. A sequence would leave a gap at each rollback. */
export const invoiceSeries = table('invoice_series', {
  name: text().primaryKey(),
  invoices: integer().notNull(),
  creditNotes: integer().notNull(),
});
