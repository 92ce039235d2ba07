import type { Messages } from '@/lib/i18n';
import { formatPrice, type Price } from '@/lib/money';
import type { BillJson } from '@/lib/pricing/bill';

// A bill in words, for pages and mails alike. This also runs in the browser.

export interface BillRow {
  label: string;
  value: string;
  strong?: boolean;
}

/** From the subtotal down. Tax that is added stands above the total, and included tax below. */
export function totalRows(bill: BillJson, labels: Messages['bill'], locale: string): BillRow[] {
  const { subtotal, delivery, giftWrap, promo, points, tax, taxIncluded, total } = bill;
  const rows: BillRow[] = [{ label: labels.subtotal, value: formatPrice(subtotal, locale) }];
  if (delivery) {
    const value = Number(delivery.price.amount) ? formatPrice(delivery.price, locale) : labels.free;
    rows.push({ label: `${labels.delivery} (${delivery.name})`, value });
  }
  if (giftWrap) {
    const value = formatPrice(giftWrap.price, locale);
    rows.push({ label: `${labels.giftWrap} (${giftWrap.name})`, value });
  }
  const less = (amount: Price) => `−${formatPrice(amount, locale)}`;
  if (promo) rows.push({ label: `${labels.promo} (${promo.code})`, value: less(promo.amount) });
  if (points)
    rows.push({ label: `${labels.points} (${points.count})`, value: less(points.amount) });
  if (!taxIncluded) rows.push({ label: labels.tax, value: formatPrice(tax, locale) });
  rows.push({ label: labels.total, value: formatPrice(total, locale), strong: true });
  if (taxIncluded) rows.push({ label: labels.taxIncluded, value: formatPrice(tax, locale) });
  return rows;
}

export function lineName(line: { title: string; variantTitle: string | null }): string {
  return line.variantTitle ? `${line.title} (${line.variantTitle})` : line.title;
}
