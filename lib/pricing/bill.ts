import { z } from 'zod';
import type { Bill, Choices, Delivery, Plan } from '@/db/schema/shapes/bill';
import { sum, toPrice } from '@/lib/money';
import type { Currency } from '@/lib/regions';
import { grossOf, partsOf } from './parts';
import { FIELD_LIMIT } from './store-config';

export const choicesSchema = z.object({
  deliveryOption: z.string().max(64).optional(),
  taxRegion: z.string().max(16).optional(),
  taxRegionFor: z.string().max(16).optional(),
  promoCode: z.string().max(64).optional(),
  points: z.int().min(0).optional(),
  giftWrap: z.string().max(64).optional(),
  fields: z.record(z.string().max(64), z.string().max(FIELD_LIMIT)).optional(),
}) satisfies z.ZodType<Choices>;

/** What the first release's bills lack. Such a bill is compared without them. */
const LATER_FIELDS = ['parts', 'taxClass', 'taxBasis'];

export function isSameBill(stored: Bill, fresh: Bill): boolean {
  const known = (key: string, value: unknown) =>
    !stored.parts && LATER_FIELDS.includes(key) ? undefined : value;
  return JSON.stringify(stored, known) === JSON.stringify(fresh, known);
}

export type BillJson = ReturnType<typeof billJson>;

export function billJson(bill: Bill) {
  const price = (amount: number) => toPrice(amount, bill.currency);
  return {
    lines: bill.lines.map((line) => ({
      ...line,
      unitPrice: price(line.unitPrice),
      subtotal: price(line.unitPrice * line.quantity),
      total: price(line.total),
    })),
    delivery: bill.delivery && deliveryJson(bill.delivery, bill.currency),
    giftWrap: bill.giftWrap && { ...bill.giftWrap, price: price(bill.giftWrap.price) },
    subtotal: price(bill.subtotal),
    promo: bill.promo && { ...bill.promo, amount: price(bill.promo.amount) },
    points: bill.points && { ...bill.points, amount: price(bill.points.amount) },
    tax: price(bill.tax),
    taxByRate: taxByRate(bill),
    taxIncluded: bill.taxIncluded,
    taxRegion: bill.taxRegion,
    taxBasis: bill.taxBasis ?? (bill.address ? 'delivery' : 'home'),
    billingAddress: bill.billingAddress ?? null,
    total: price(bill.total),
    pointsToEarn: bill.pointsToEarn,
    plan: bill.plan && planJson(bill.plan, bill.currency),
  };
}

function taxByRate(bill: Bill) {
  const parts = partsOf(bill);
  const rates = [...new Set(parts.map(({ taxRate }) => taxRate))];
  return rates
    .sort((a, b) => (b ?? 0) - (a ?? 0))
    .map((rate) => {
      const alike = parts.filter(({ taxRate }) => taxRate === rate);
      const tax = sum(alike, (part) => part.tax);
      const net = sum(alike, (part) => grossOf(part, bill)) - tax;
      return { rate, net: toPrice(net, bill.currency), tax: toPrice(tax, bill.currency) };
    });
}

export function planJson({ line, interval, trialDays, total }: Plan, currency: Currency) {
  const { sku, title, variantTitle, quantity } = line;
  return {
    sku,
    title,
    variantTitle,
    quantity,
    interval,
    trialDays,
    total: toPrice(total, currency),
  };
}

export function deliveryJson(delivery: Delivery, currency: Currency) {
  return { ...delivery, price: toPrice(delivery.price, currency) };
}
