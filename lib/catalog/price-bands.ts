import { findListedPrices } from '@/db/product-lists';
import { settings } from '@/lib/settings';
import { currentEdition } from './edition';

/** In minor units. It holds a price of `from`, and none of `below`. */
export interface PriceBand {
  /** Only the fixed bands have one. */
  id?: string;
  from: number;
  below?: number;
}

/** They happen to suit dollars, pounds, euros and yen alike. Links name them, so their limits stay. */
export const priceBands: PriceBand[] = [
  { id: 'low', from: 0, below: 2500 },
  { id: 'middle', from: 2500, below: 5000 },
  { id: 'high', from: 5000, below: 10_000 },
  { id: 'top', from: 10_000 },
];

const roundPrices = [10, 100, 1e3, 1e4, 1e5, 1e6, 1e7].flatMap((size) =>
  [10, 15, 20, 25, 30, 40, 50, 60, 80].map((step) => step * size),
);

/** A category with no more products than this takes the bands of the whole shop. */
const FEW = 16;

export function isRoundPrice(amount: number): boolean {
  return roundPrices.includes(amount);
}

/** What the price filter offers in a category, or in the whole shop. */
export async function listPriceBands(category: string | undefined): Promise<PriceBand[]> {
  const { categories, priceBands: known } = await currentEdition();
  const slug = category !== undefined && categories.has(category) ? category : undefined;
  let bands = known.get(slug);
  if (!bands) {
    const prices = await findListedPrices(settings().region, slug);
    bands = slug && prices.length <= FEW ? await listPriceBands(undefined) : fitBands(prices);
    known.set(slug, bands);
  }
  return bands;
}

/** The fixed bands if they divide these prices well, and else round ones near the quartiles. */
export function fitBands(prices: number[]): PriceBand[] {
  const countIn = ({ from, below = Infinity }: PriceBand) =>
    prices.filter((price) => price >= from && price < below).length;
  if (priceBands.map(countIn).every((count) => count > 0 && count <= prices.length / 2)) {
    return priceBands;
  }

  const cheaper = roundPrices
    .map((limit) => ({ limit, count: countIn({ from: 0, below: limit }) }))
    .filter(({ count }) => count > 0 && count < prices.length);
  const limits = [0.25, 0.5, 0.75].flatMap((share) => {
    const miss = ({ count }: { count: number }) => Math.abs(count - share * prices.length);
    return cheaper.toSorted((a, b) => miss(a) - miss(b))[0]?.limit ?? [];
  });
  if (limits.length === 0) return [];
  return [0, ...new Set(limits)].map((from, place, all) => ({ from, below: all[place + 1] }));
}
