import type { BooksPeriod } from '@/db/books';
import { eachInvoice, type Invoice } from '@/db/invoices';
import type { Sum } from '@/db/schema/shapes/bill';
import { total } from '@/lib/books/shares';
import type { Cell } from '@/lib/csv/write';
import { toDecimal, toPrice } from '@/lib/money';
import { groupBy } from './due';

/** The highest rate first. */
export function sumsByRate({ content }: Invoice) {
  return groupBy(content.lines, ({ taxRate }) => taxRate)
    .map((lines) => ({ taxRate: lines[0].taxRate, ...total(lines) }))
    .toSorted((one, other) => (other.taxRate ?? -1) - (one.taxRate ?? -1));
}

/** A document as the API gives it, to its buyer and to the merchant alike. */
export function invoiceJson(invoice: Invoice) {
  const { number, kind, environment, currency, issuedOn } = invoice;
  const { words: _words, lines, ...content } = invoice.content;
  const amounts = ({ gross, tax }: Sum) => ({
    net: toPrice(gross - tax, currency),
    tax: toPrice(tax, currency),
    gross: toPrice(gross, currency),
  });
  return {
    ...{ number, kind, environment, issuedOn, ...content },
    lines: lines.map((line) => ({
      ...line,
      unitPrice: line.unitPrice === null ? null : toPrice(line.unitPrice, currency),
      ...amounts(line),
    })),
    byRate: sumsByRate(invoice).map((some) => ({ taxRate: some.taxRate, ...amounts(some) })),
    ...amounts(total(lines)),
  };
}

/** A row for each document and rate, header first. As in the books, what goes back is negative. */
export async function* invoiceRows(period: BooksPeriod): AsyncGenerator<Cell[]> {
  const what = ['Number', 'Kind', 'Date', 'Booked', 'Order', 'Corrects', 'Buyer'];
  yield [...what, 'Net', 'Tax', 'Tax rate', 'Gross', 'Currency'];
  for await (const invoice of eachInvoice(period)) {
    const { number, kind, issuedOn, currency } = invoice;
    const { bookedOn, orderNumber, corrects, buyer } = invoice.content;
    const about = [number, kind, issuedOn, bookedOn, orderNumber, corrects.join(' '), buyer.name];
    const money = (amount: number) => toDecimal(kind === 'invoice' ? amount : 0 - amount, currency);
    for (const { gross, tax, taxRate } of sumsByRate(invoice)) {
      yield [...about, money(gross - tax), money(tax), taxRate, money(gross), currency];
    }
  }
}
