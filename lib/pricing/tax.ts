import type { Address } from '@/lib/amazon-pay/address';
import { translator } from '@/lib/i18n';
import { share } from '@/lib/money';
import { fail, type Result } from '@/lib/result';
import type { TaxTable } from './store-config';
import { subdivisions } from './subdivisions';

/** Rates are worked in millionths, which holds a percentage with four decimals exactly. */
const WHOLE = 1_000_000;

/** The percentage for a class of goods in a region. docs/tax.md has the rules. */
export function rateFor(table: TaxTable, region: string, taxClass = 'standard'): number {
  if (taxClass === 'none') return 0;
  const country = region.slice(0, 2);
  const own = table.classes?.[taxClass];
  // What is untaxed in a part of the country does not get the country's reduced rate.
  const reduced = own?.[region] ?? (table.percent[region] === 0 ? 0 : own?.[country]);
  return reduced ?? table.percent[region] ?? table.percent[country] ?? 0;
}

/** The tax on an amount, or within it where prices include tax. */
export function taxOn(amount: number, percent: number, isIncluded: boolean): number {
  const rate = Math.round(percent * (WHOLE / 100));
  return share(amount, rate, isIncluded ? WHOLE + rate : WHOLE);
}

/**
 * Derives the code that tax goes by, such as `DE` or `US-WA`. Amazon's region is free text, so
 * where tax depends on one that cannot be read, the buyer is asked.
 */
export function findTaxRegion(
  table: TaxTable,
  address: Address | null,
  answer?: string,
): Result<{ code: string }> {
  const country = address?.countryCode?.toUpperCase();
  if (!address || !country) return { ok: true, code: table.home };
  const listed = Object.keys(table.percent).filter((code) => code.startsWith(`${country}-`));
  if (listed.length === 0) return { ok: true, code: country };

  const known = subdivisions[country] ?? Object.fromEntries(listed.map((c) => [c.slice(3), c]));
  const regions = Object.entries(known).map(([code, names]) => ({
    code: `${country}-${code}`,
    name: names.replace(/\/.*/, ''),
    spellings: [code, `${country}-${code}`, ...names.split('/')].map(simplified),
  }));
  const written = simplified(address.stateOrRegion ?? '');
  const region =
    regions.find(({ spellings }) => spellings.includes(written)) ??
    regions.find(({ code }) => code === answer);
  if (region) return { ok: true, code: region.code };

  return fail('invalid', 'region-needed', translator('checkoutProblems')('region-needed'), {
    regions: regions.map(({ code, name }) => ({ code, name })),
  });
}

/** Leaves out case, accents, spaces and punctuation: `Cádiz` is `cadiz`, and `N.Y.` is `ny`. */
function simplified(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}
