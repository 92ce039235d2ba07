import { share } from '@/lib/money';
import type { TaxTable } from './store-config';
import { territories } from './territories';

/** Rates are worked in millionths, which holds a percentage with four decimals exactly. */
const WHOLE = 1_000_000;

/** The percentage for a class of goods in a region. docs/tax.md has the rules. */
export function rateFor(table: TaxTable, region: string, taxClass = 'standard'): number {
  return Number(listedRate(table, region, taxClass).toFixed(4));
}

function listedRate(table: TaxTable, region: string, taxClass: string): number {
  if (taxClass === 'none') return 0;
  const own = table.classes?.[taxClass];
  const exact = table.percent[region];
  if (own?.[region] !== undefined) return own[region];
  // What is untaxed in a part of the country does not get the country's reduced rate.
  if (exact === 0) return 0;

  const country = region.slice(0, 2);
  const rate = own?.[country] ?? exact ?? table.percent[country] ?? 0;
  const territory = territories[region];
  return territory ? Math.min(rate, exact ?? territory.percent ?? 0) : rate;
}

/** The tax on an amount, or within it where prices include tax. */
export function taxOn(amount: number, percent: number, isIncluded: boolean): number {
  const rate = Math.round(percent * (WHOLE / 100));
  return share(amount, rate, isIncluded ? WHOLE + rate : WHOLE);
}

/** Whether the tax to add to an amount falls exactly between two minor units. */
export function isTaxHalfway(amount: number, percent: number): boolean {
  return (amount * Math.round(percent * (WHOLE / 100))) % WHOLE === WHOLE / 2;
}
