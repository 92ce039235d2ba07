import type { EntryRow } from '@/db/books';
import type { Address } from '@/db/schema/shapes/address';
import type { Bill } from '@/db/schema/shapes/bill';
import type { InvoiceContent, InvoiceLine, Seller } from '@/db/schema/shapes/invoice';
import { addressLines } from '@/lib/address-layout';
import type { OrderBooks } from '@/lib/books/order-books';
import { isNothing, minus, NOTHING, total } from '@/lib/books/shares';
import { dayOf } from '@/lib/calendar';
import { messagesIn, type Messages } from '@/lib/i18n';
import { lineName } from '@/lib/orders/bill-rows';
import { regions } from '@/lib/regions';
import { groupBy, isSpreadAnew, type Due } from './due';

export type Sale = Pick<OrderBooks, 'order' | 'payment'>;

interface Context {
  seller: Seller;
  corrects: string[];
  /** All of the order's. */
  entries: EntryRow[];
}

/** What a document is to say, in the language of the order's region. */
export function contentOf(sale: Sale, due: Due, context: Context): InvoiceContent {
  const { order, payment } = sale;
  const { permission } = payment;
  const { locale, language, timeZone } = regions[permission.region];
  const messages = messagesIn(language);
  const { headings, notes, kinds } = messages.invoice;
  const linesOf = (address: Address | null) => (address ? addressLines(address, locale) : []);

  const isInvoice = due.kind === 'invoice';
  const bookedOn = due.entries[0].day;
  const isPaidAhead =
    order.intent === 'capture' &&
    due.entries.some(({ kind, part }) => kind === 'sale' && order.bill.lines[part ?? -1]?.ships);
  const billedAt = order.bill.billingAddress ?? permission.billingAddress;
  const discounts = discountsOf(order.bill, messages.bill);

  return {
    locale,
    words: { ...headings, ...kinds[due.kind] },
    seller: context.seller,
    buyer: {
      name: billedAt?.name ?? order.name ?? permission.buyer?.name ?? null,
      email: order.email ?? permission.buyer?.email ?? null,
      address: linesOf(billedAt && { ...billedAt, name: null }),
    },
    deliveredTo: linesOf(
      order.bill.address && (order.shippingAddress ?? permission.shippingAddress),
    ),
    orderNumber: order.number,
    orderedOn: dayOf(order.placedAt, timeZone),
    bookedOn,
    suppliedOn: isInvoice && !isPaidAhead ? bookedOn : null,
    corrects: context.corrects,
    lines: invoiceLines(order.bill, due, context.entries, messages),
    notes: [
      permission.environment !== 'live' && notes.test,
      order.bill.taxIncluded && notes.taxIncluded,
      discounts && `${notes.discounts} ${discounts}`,
      total(due.entries).gross !== 0 && (isInvoice ? notes.paid : notes.refunded),
      isPaidAhead && notes.paidAhead,
    ].flatMap((note) => note || []),
  };
}

/** A line for each thing and rate. Goodwill lies on many parts, and reads as one. */
function invoiceLines(bill: Bill, due: Due, all: EntryRow[], messages: Messages): InvoiceLine[] {
  const lines = due.entries.map((entry) => ({
    ...entry,
    ...describe(entry, bill, messages, isSpreadAnew(entry, all)),
  }));
  return groupBy(lines, ({ description, sku, taxRate }) => [description, sku, taxRate].join('\n'))
    .map((same) => {
      const { description, sku, unitPrice, taxRate } = same[0];
      const amounts = due.kind === 'invoice' ? total(same) : minus(NOTHING, total(same));
      return {
        description,
        sku,
        unitPrice: amounts.quantity ? unitPrice : null,
        taxRate,
        ...amounts,
      };
    })
    .filter((line, index, all) => !isNothing(line) && !isFreeAgain(line, all.slice(0, index)));
}

/** Delivery has a part for each rate of its goods. Where it is free, one line says so. */
function isFreeAgain({ sku, gross, tax, description }: InvoiceLine, above: InvoiceLine[]): boolean {
  return !sku && !gross && !tax && above.some((line) => line.description === description);
}

function describe({ kind, item, part }: EntryRow, bill: Bill, messages: Messages, isAnew: boolean) {
  const { invoice, bill: labels } = messages;
  const other = (description: string) => ({ description, sku: null, unitPrice: null });
  const line = bill.lines[part ?? -1];

  if (kind === 'extra') return other(invoice.extra);
  if (kind === 'goodwill') return other(isAnew ? invoice.goodwillMoved : labels.goodwill);
  if (line) return { description: lineName(line), sku: line.sku, unitPrice: line.unitPrice };
  return item === 'delivery'
    ? other(`${labels.delivery} (${bill.delivery?.name})`)
    : other(`${labels.giftWrap} (${bill.giftWrap?.name})`);
}

function discountsOf({ promo, points }: Bill, labels: Messages['bill']): string {
  return [
    promo && `${labels.promo} (${promo.code})`,
    points && `${labels.points} (${points.count})`,
  ]
    .filter(Boolean)
    .join(', ');
}
