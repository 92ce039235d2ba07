import type { Line, Part } from '@/db/schema/shapes/bill';
import { allocate, sum } from '@/lib/money';
import type { Discounts } from './discounts';
import type { TaxTable } from './store-config';
import { rateFor, taxOn } from './tax';

// The arithmetic of docs/tax.md. Whatever is shared out adds up exactly.

interface Purchase {
  lines: Line[];
  /** Their prices, if the bill has them. */
  delivery?: number;
  giftWrap?: number;
}

/** The parts of a new bill: its lines, then delivery, then gift wrap. */
export function splitIntoParts(
  { lines, delivery, giftWrap }: Purchase,
  discounts: Discounts,
  table: TaxTable,
  region: string,
): Part[] {
  const goods = lineParts(lines, discounts, (line) => rateFor(table, region, line.taxClass));
  const parts = [...goods];
  if (delivery !== undefined) {
    const rates = table.onDelivery ? valueByRate(goods) : new Map([[0, 1]]);
    parts.push(...deliveryParts(delivery, discounts.offDelivery, rates));
  }
  if (giftWrap !== undefined) {
    parts.push({ ...PLAIN, of: 'gift-wrap', price: giftWrap, taxRate: rateFor(table, region) });
  }

  for (const rate of new Set(parts.map(({ taxRate }) => taxRate))) {
    const alike = parts.filter(({ taxRate }) => taxRate === rate);
    const amounts = alike.map(({ price, promo, points }) => price - promo - points);
    const taxes = allocate(taxOn(sum(amounts, Number), rate, table.included), amounts);
    alike.forEach((part, index) => (part.tax = taxes[index] ?? 0));
  }
  return parts;
}

type RatedPart = Part & { taxRate: number };

const PLAIN = { sku: null, quantity: 1, promo: 0, points: 0, tax: 0 };

function lineParts(lines: Line[], { offGoods, points }: Discounts, rateOf: (line: Line) => number) {
  const prices = lines.map(({ unitPrice, quantity }) => unitPrice * quantity);
  // Shared out apart, the two could round up on the same line and take off more than its price.
  const discounts = allocate(offGoods, prices);
  const promos = allocate(offGoods - (points?.amount ?? 0), discounts);
  return lines.map((line, index): RatedPart => {
    const [price = 0, discount = 0, promo = 0] = [prices[index], discounts[index], promos[index]];
    const { sku, quantity } = line;
    const taxRate = rateOf(line);
    return { ...PLAIN, of: 'line', sku, quantity, price, promo, points: discount - promo, taxRate };
  });
}

function valueByRate(goods: RatedPart[]): Map<number, number> {
  const values = new Map<number, number>();
  for (const { taxRate, price } of goods) values.set(taxRate, (values.get(taxRate) ?? 0) + price);
  return values;
}

function deliveryParts(whole: number, discount: number, weightByRate: Map<number, number>) {
  const prices = allocate(whole, [...weightByRate.values()]);
  const promos = allocate(discount, prices);
  return [...weightByRate.keys()].map((taxRate, index): RatedPart => {
    const [price = 0, promo = 0] = [prices[index], promos[index]];
    return { ...PLAIN, of: 'delivery', price, promo, taxRate };
  });
}
