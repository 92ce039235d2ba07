import type { Address } from './amazon-pay/address';
import { singleton } from './singleton';

/** Where the postal code goes before the city, on one line. */
const CODE_FIRST = new Set('AT BE CH CZ DE DK ES FI FR IT LU NL NO PL PT SE'.split(' '));

/** An address as its country writes it. Amazon may fill any field or none, so all are shown. */
export function addressLines(address: Address, locale: string): string[] {
  const { name, district, city, county, stateOrRegion: region, postalCode: code } = address;
  const street = [address.addressLine1, address.addressLine2, address.addressLine3];
  const country = address.countryCode?.trim().toUpperCase() ?? '';

  function layout(): (string | null)[] {
    if (country === 'JP') {
      const postmark = code?.trim() ? `〒${code.trim().replace(/^〒/, '')}` : null;
      return [postmark, join(' ', region, county, city, district), ...street, name];
    }
    const top = [name, ...street, district];
    if (CODE_FIRST.has(country)) return [...top, join(' ', code, city), county, region];
    if (country === 'GB' || country === 'IE') return [...top, city, county, region, code];
    return [...top, county, join(' ', join(', ', city, region), code)];
  }

  return withText([...layout(), countryName(country, locale)]);
}

function countryName(code: string, locale: string): string {
  if (!/^[A-Z]{2}$/.test(code)) return code;
  const names = singleton(
    `countries ${locale}`,
    () => new Intl.DisplayNames(locale, { type: 'region' }),
  );
  return names.of(code) ?? code;
}

function join(separator: string, ...parts: (string | null)[]): string {
  return withText(parts).join(separator);
}

function withText(parts: (string | null)[]): string[] {
  return parts.map((part) => part?.trim() ?? '').filter(Boolean);
}
