import type { Bill } from '@/db/schema/shapes/bill';
import type { Entry } from '@/lib/books/order-books';
import { minus, NOTHING, total } from '@/lib/books/shares';
import type { Messages } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import { partsOf } from '@/lib/pricing/parts';
import { lineName, type BillRow } from './bill-rows';

/** One refund in words, for pages and mails alike: what it was for, its total, and the tax in it. */
export function refundRows(
  bill: Bill,
  entries: Entry[],
  labels: Messages['bill'],
  locale: string,
): BillRow[] {
  const parts = partsOf(bill);
  const money = (amount: number) => formatMoney(amount, bill.currency, locale);
  const paidBack = (matches: (entry: Entry) => boolean) =>
    minus(NOTHING, total(entries.filter(matches)));
  const refunded = (of: string, sku: string | null = null) =>
    paidBack(({ kind, part }) => {
      const billed = parts[part ?? -1];
      return kind === 'refund' && billed?.of === of && billed.sku === sku;
    });

  const lines = bill.lines.flatMap((line) => {
    const { quantity, gross } = refunded('line', line.sku);
    const label = quantity > 0 ? `${quantity} × ${lineName(line)}` : lineName(line);
    return quantity > 0 || gross > 0 ? { label, value: money(gross) } : [];
  });
  const others = [
    { label: labels.delivery, ...refunded('delivery') },
    { label: labels.giftWrap, ...refunded('gift-wrap') },
    { label: labels.goodwill, ...paidBack(({ kind }) => kind !== 'refund') },
  ].flatMap(({ label, gross }) => (gross > 0 ? { label, value: money(gross) } : []));

  const { gross, tax } = paidBack(() => true);
  return [
    ...lines,
    ...others,
    { label: labels.total, value: money(gross), strong: true },
    { label: labels.taxWithin, value: money(tax) },
  ];
}
