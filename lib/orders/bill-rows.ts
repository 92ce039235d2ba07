import type { Messages } from '@/lib/i18n';
import { formatPrice, type Price } from '@/lib/money';
import type { BillJson } from '@/lib/pricing/bill';

// A bill in words, for pages and mails alike. This also runs in the browser.

export interface BillRow {
  label: string;
  value: string;
  strong?: boolean;
  /** It breaks down the row above. */
  detail?: boolean;
}

/** From the subtotal down. Tax that is added stands above the total, and included tax below. */
export function totalRows(bill: BillJson, labels: Messages['bill'], locale: string): BillRow[] {
  const { subtotal, delivery, giftWrap, promo, points, taxIncluded, total } = bill;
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
  if (!taxIncluded) rows.push(...taxRows(bill, labels, locale));
  rows.push({ label: labels.total, value: formatPrice(total, locale), strong: true });
  if (taxIncluded) rows.push(...taxRows(bill, labels, locale));
  return rows;
}

function taxRows(bill: BillJson, labels: Messages['bill'], locale: string): BillRow[] {
  const label = bill.taxIncluded ? labels.taxIncluded : labels.tax;
  const byRate = bill.taxByRate.flatMap(({ rate, net, tax }) => {
    if (!rate) return [];
    const percent = (rate / 100).toLocaleString(locale, {
      style: 'percent',
      maximumFractionDigits: 4,
    });
    const label = labels.taxAtRate.replace(/{rate}|{net}/g, (name) =>
      name === '{rate}' ? percent : formatPrice(net, locale),
    );
    return { label, value: formatPrice(tax, locale), detail: true };
  });
  return [{ label, value: formatPrice(bill.tax, locale) }, ...byRate];
}

export function lineName(line: { title: string; variantTitle: string | null }): string {
  return line.variantTitle ? `${line.title} (${line.variantTitle})` : line.title;
}
