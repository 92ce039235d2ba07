import { createHash } from 'node:crypto';
import type { Bill, Choices } from '@/db/schema/shapes/bill';
import type { Address } from '@/lib/amazon-pay/address';
import { translator } from '@/lib/i18n';
import { fail, type Result } from '@/lib/result';
import { elsewhere, everyRegion, regionsOf, type RegionOption } from './region-options';
import { regionConfig } from './store';
import { EU, findTerritory, taxedAs } from './territories';

type Place = Pick<Bill, 'taxRegion' | 'taxBasis' | 'billingAddress'>;

export interface RegionQuestion {
  regions: { code: string; name: string }[];
  taxRegionFor: string;
  /** Why the buyer is asked. */
  regionProblem: string;
}

/**
 * Where a bill is taxed, such as `DE` or `US-WA`: where its parcel goes, or else where its buyer is
 * billed. If the address does not tell, the buyer is asked. Only a parcel must wait for the answer.
 */
export function findTaxPlace(
  destination: Address | null,
  choices: Choices,
): Result<{ place: Place; question?: RegionQuestion }> {
  const billingAddress = destination ? undefined : (choices.billingAddress ?? undefined);
  const address = destination ?? billingAddress ?? null;
  const read = address && readRegion(address);
  if (read) {
    const taxBasis = destination ? 'delivery' : 'billing';
    return { ok: true, place: { taxRegion: read, taxBasis, billingAddress } };
  }

  const country = countryOf(address);
  const options = country ? regionsOf(country) : everyRegion();
  if (!destination) options.push(elsewhere());
  const key = placeKey(address);
  const isAboutIt = (choices.taxRegionFor ?? key) === key;
  const answer = options.find(({ code }) => isAboutIt && code === choices.taxRegion);
  if (answer) {
    return {
      ok: true,
      place: { taxRegion: owedTo(answer.code), taxBasis: 'buyer', billingAddress },
    };
  }

  const message = translator('checkoutProblems')(country ? 'region-needed' : 'billing-needed');
  const asked = { regions: options.map(({ code, name }) => ({ code, name })), taxRegionFor: key };
  if (destination) return fail('invalid', 'region-needed', message, asked);
  const place = { taxRegion: regionConfig().tax.home, taxBasis: 'home' as const };
  return { ok: true, place, question: { ...asked, regionProblem: message } };
}

/** Names an address as far as tax goes by it, so that an answer about it fits no other. */
export function placeKey(address: Address | null | undefined): string {
  if (!address) return 'none';
  const { city, stateOrRegion, postalCode, countryCode } = address;
  const area = [city, stateOrRegion, postalCode, countryCode].map(simplified);
  return createHash('sha256').update(area.join('\n')).digest('hex').slice(0, 16);
}

/** Whether the billing address that set a tax still stands. Amazon does not always show one. */
export function isTaxedAlike(priced?: Address | null, held?: Address | null): boolean {
  if (!priced || !held || placeKey(priced) === placeKey(held)) return true;
  const region = readRegion(priced);
  return region !== undefined && region === readRegion(held);
}

/** Amazon's region is free text, and tax can depend on one that cannot be read. */
function readRegion(address: Address): string | undefined {
  const country = countryOf(address);
  if (!country) return undefined;
  const territory = findTerritory(country, address.postalCode ?? '');
  if (territory) return territory;

  const regions = regionsOf(country);
  if (regions.length === 0) return owedTo(country);
  const written = simplified(address.stateOrRegion);
  const isWritten = ({ code, spellings = [] }: RegionOption) =>
    [code, code.slice(3), ...spellings].map(simplified).includes(written);
  return regions.find(isWritten)?.code;
}

/** A shop in the EU owes its own VAT on sales to the member states that it has no rate for. */
function owedTo(region: string): string {
  const { percent, home } = regionConfig().tax;
  if (region in percent) return region;
  const host = taxedAs[region];
  if (host) return owedTo(host);
  return EU.includes(region) && EU.includes(home.slice(0, 2)) ? home : region;
}

function countryOf(address: Address | null): string | undefined {
  return /^[A-Z]{2}$/.exec(address?.countryCode?.trim().toUpperCase() ?? '')?.[0];
}

/** Leaves out case, accents, spaces and punctuation: `Cádiz` is `cadiz`, and `N.Y.` is `ny`. */
export function simplified(text: string | null): string {
  return (text ?? '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}
