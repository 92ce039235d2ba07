import { translator } from '@/lib/i18n';
import { settings } from '@/lib/settings';
import { regionConfig } from './store';
import { subdivisions } from './subdivisions';
import { EU, territories } from './territories';

// What a buyer can answer when asked for their tax region.

export interface RegionOption {
  code: string;
  name: string;
  spellings?: string[];
}

/** Empty unless the tax table tells the country's regions apart. */
export function regionsOf(country: string): RegionOption[] {
  const listed = Object.keys(regionConfig().tax.percent).filter((code) =>
    // A longer code is a territory's, which its postal code tells.
    new RegExp(`^${country}-\\w{1,3}$`).test(code),
  );
  if (listed.length === 0) return [];
  const known = subdivisions[country] ?? Object.fromEntries(listed.map((c) => [c.slice(3), c]));
  return Object.entries(known).map(([part, names]) => ({
    code: `${country}-${part}`,
    name: names.replace(/\/.*/, ''),
    spellings: names.split('/'),
  }));
}

/** For a buyer of whom no address is known: all the places where the shop's tax can differ. */
export function everyRegion(): RegionOption[] {
  const { percent, home } = regionConfig().tax;
  const { locale } = settings();
  const taxed = Object.keys(percent).map((code) => code.slice(0, 2));
  const countries = new Set([...taxed, ...(EU.includes(home.slice(0, 2)) ? EU : [])]);
  const countryNames = new Intl.DisplayNames(locale, { type: 'region' });

  const options = [...countries].flatMap((country) => {
    const name = countryNames.of(country) ?? country;
    const regions = regionsOf(country);
    const parts = regions.length > 0 ? regions : territoriesOf(country);
    const prefix = countries.size > 1 ? `${name}: ` : '';
    const named = parts.map((part) => ({ code: part.code, name: prefix + part.name }));
    return regions.length > 0 ? named : [{ code: country, name }, ...named];
  });
  const isHome = ({ code }: RegionOption) => Number(code === home && !home.includes('-'));
  return options.sort((a, b) => isHome(b) - isHome(a) || a.name.localeCompare(b.name, locale));
}

/** ISO 3166 keeps `ZZ` for an unknown place. */
export function elsewhere(): RegionOption {
  return { code: 'ZZ', name: translator('checkout.summary')('elsewhere') };
}

function territoriesOf(country: string): RegionOption[] {
  return Object.entries(territories).flatMap(([code, place]) =>
    place && code.startsWith(`${country}-`) ? { code, name: place.name } : [],
  );
}
