import { known, share, shareOut, sum } from './arithmetic';
import type { Basket, Terms } from './story';

// What a basket costs, after docs/tax.md and docs/subscriptions.md.

/** A line, the gift wrap, or the delivery at one rate. */
export interface Part {
  /** A line goes by its SKU. */
  name: string;
  kind: 'parcel' | 'download' | 'service';
  quantity: number;
  rate: number;
  listPrice: number;
  /** All that comes off, and how much of that is points. */
  discount: number;
  redeemed: number;
  tax: number;
}

export interface Bill {
  parts: (Part & { gross: number })[];
  pointsRedeemed: number;
  pointsToEarn: number;
}

const PLAIN = { quantity: 1, discount: 0, redeemed: 0, tax: 0 };

/** `credit` is a subscriber's. It comes off the goods as a code does. */
export function billFor(terms: Terms, basket: Basket, credit = 0): Bill {
  const lines = linesOf(terms, basket);
  takeOffDiscounts(terms, basket, lines, credit);
  const parts = [...lines, ...deliveryOf(terms, basket, lines), ...giftWrapOf(terms, basket)];
  const roundsHalfDown = credit > 0 && !terms.tax.included && parts.length === 1;
  addTax(terms, parts, roundsHalfDown);
  return {
    parts: parts.map((part) => ({
      ...part,
      gross: priceOf(part) + (terms.tax.included ? 0 : part.tax),
    })),
    pointsRedeemed: basket.points ?? 0,
    pointsToEarn: Math.floor(sum(lines, priceOf) / terms.points.earnedPer),
  };
}

function linesOf(terms: Terms, { lines, place }: Basket): Part[] {
  return lines.map(({ sku, quantity }) => {
    const { price, taxClass, isDownload } = known(terms.products[sku], sku);
    const kind = isDownload ? 'download' : 'parcel';
    const rate = rateOf(terms, taxClass, place);
    return { ...PLAIN, name: sku, kind, quantity, rate, listPrice: price * quantity };
  });
}

function takeOffDiscounts(terms: Terms, basket: Basket, lines: Part[], credit: number): void {
  const code = terms.codes[basket.promoCode ?? ''];
  const percentOff = typeof code === 'object' ? code.percentOff : 0;
  const byCode = share(sum(lines, listPriceOf), percentOff, 100) + credit;
  const byPoints = (basket.points ?? 0) * terms.points.worth;

  for (const [line, amount] of shareOut(byCode + byPoints, lines, listPriceOf)) {
    line.discount = amount;
  }
  for (const [line, amount] of shareOut(byCode, lines, ({ discount }) => discount)) {
    line.redeemed = line.discount - amount;
  }
}

function deliveryOf(terms: Terms, basket: Basket, lines: Part[]): Part[] {
  if (lines.every(({ kind }) => kind === 'download')) return [];
  const option = terms.delivery.find(({ id }) => id === basket.deliveryOption);
  const { price, freeFrom = Infinity } = known(option, 'that delivery option');
  const isFree =
    sum(lines, listPriceOf) >= freeFrom || terms.codes[basket.promoCode ?? ''] === 'free-delivery';

  const groups = byRate(terms.tax.onDelivery ? lines : lines.map((line) => ({ ...line, rate: 0 })));
  return shareOut(isFree ? 0 : price, groups, ({ parts }) => sum(parts, listPriceOf)).map(
    ([{ rate }, listPrice]) => ({ ...PLAIN, name: 'delivery', kind: 'service', rate, listPrice }),
  );
}

function giftWrapOf(terms: Terms, { giftWrap, place }: Basket): Part[] {
  const wrap = terms.giftWraps.find(({ id }) => id === giftWrap);
  if (!wrap) return [];
  const rate = rateOf(terms, 'standard', place);
  return [{ ...PLAIN, name: 'gift wrap', kind: 'service', rate, listPrice: wrap.price }];
}

function addTax({ tax: { included } }: Terms, all: Part[], roundsHalfDown: boolean): void {
  for (const { rate, parts } of byRate(all)) {
    // In millionths, so that a rate such as 8.875% is a whole number.
    const millionths = Math.round(rate * 1e4);
    const exact = (sum(parts, priceOf) * millionths) / (1e6 + (included ? millionths : 0));
    const tax = roundsHalfDown && exact % 1 === 0.5 ? Math.floor(exact) : Math.round(exact);
    for (const [part, amount] of shareOut(tax, parts, priceOf)) part.tax = amount;
  }
}

function rateOf({ tax }: Terms, taxClass: string, place: string): number {
  const rateIn = (rates: Record<string, number> = {}) => rates[place] ?? rates[place.slice(0, 2)];
  if (taxClass === 'none' || tax.percent[place] === 0) return 0;
  return known(rateIn(tax.classes?.[taxClass]) ?? rateIn(tax.percent), `a rate for ${place}`);
}

function byRate(parts: Part[]) {
  const rates = [...new Set(parts.map(({ rate }) => rate))];
  return rates.map((rate) => ({ rate, parts: parts.filter((part) => part.rate === rate) }));
}

const listPriceOf = ({ listPrice }: Part) => listPrice;
const priceOf = ({ listPrice, discount }: Part) => listPrice - discount;
