import { z } from 'zod';
import type { Interval } from '@/db/schema/catalog';
import type { Address } from '@/lib/amazon-pay/address';
import type { CartLine } from '@/lib/cart/cart';
import { toPrice } from '@/lib/money';
import type { Currency } from '@/lib/regions';

/** What the buyer decides at the shop, beside what they pick at Amazon. */
export const choicesSchema = z.object({
  deliveryOption: z.string().max(64).optional(),
  /** The buyer's answer, when the region in their address could not be read. */
  taxRegion: z.string().max(8).optional(),
  /** As typed. An empty code, like zero points, gives up what the cart holds. */
  promoCode: z.string().max(64).optional(),
  /** The most points to redeem. */
  points: z.int().min(0).optional(),
  giftWrap: z.string().max(64).optional(),
});

export type Choices = z.infer<typeof choicesSchema>;

/** All that the buyer agrees to. A quote freezes it, and the order keeps it for good. */
export interface Bill {
  currency: Currency;
  lines: BillLine[];
  /** As Amazon gave it. For a guest, only city, region, postal code and country. */
  address: Address | null;
  delivery: Delivery | null;
  giftWrap: { id: string; name: string; price: number } | null;
  taxRegion: string;
  /** The goods at their list prices. */
  subtotal: number;
  promo: { code: string; amount: number } | null;
  points: { count: number; amount: number } | null;
  tax: number;
  taxIncluded: boolean;
  total: number;
  /** What paying all of it earns a customer. */
  pointsToEarn: number;
  /** The subscription that the order starts. */
  plan?: Plan;
}

/** What the buyer agrees to be charged for again and again. */
export interface Plan {
  line: Omit<CartLine, 'stock'>;
  interval: Interval;
  trialDays: number;
  choices: Pick<Choices, 'deliveryOption' | 'taxRegion'>;
  /** What a renewal comes to, with delivery and tax. */
  total: number;
}

export interface BillLine extends Omit<CartLine, 'stock'> {
  /** What the whole line costs the buyer, less its share of discounts and with its tax. */
  total: number;
}

export interface Delivery {
  id: string;
  name: string;
  price: number;
  days: [number, number];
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
    taxIncluded: bill.taxIncluded,
    total: price(bill.total),
    pointsToEarn: bill.pointsToEarn,
    plan: bill.plan && planJson(bill.plan, bill.currency),
  };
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
