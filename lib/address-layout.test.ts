import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressLines } from './address-layout';
import { addressSchema } from './amazon-pay/address';

function lines(fields, locale = 'en-US') {
  return addressLines(addressSchema.parse(fields), locale);
}

test('the United States put city, state and ZIP code on one line', () => {
  const place = { city: 'Seattle', stateOrRegion: 'WA', postalCode: '98101', countryCode: 'US' };
  expect(lines({ name: 'Sunarti', addressLine1: '1 Sample St', ...place })).toEqual([
    'Sunarti',
    '1 Sample St',
    'Seattle, WA 98101',
    'United States',
  ]);
});

test.each([null, '', ' '])('a German address whose first line is %j keeps its street', (blank) => {
  const street = { addressLine1: blank, addressLine2: 'Lindenweg 14' };
  const place = { city: 'Köln', postalCode: '50667', countryCode: 'DE' };
  expect(lines({ ...street, ...place }, 'de-DE')).toEqual([
    'Lindenweg 14',
    '50667 Köln',
    'Deutschland',
  ]);
});

test('a British postcode has a line of its own', () => {
  expect(lines({ city: 'Leeds', postalCode: 'LS1 1AA', countryCode: 'GB' })).toEqual([
    'Leeds',
    'LS1 1AA',
    'United Kingdom',
  ]);
});

test('a Japanese address runs from postal code to name, and needs no city', () => {
  const place = { stateOrRegion: '東京都', postalCode: '100-0001', countryCode: 'JP' };
  expect(lines({ name: '架空　花子', addressLine1: '千代田区架空1-2', ...place }, 'ja-JP')).toEqual(
    ['〒100-0001', '東京都', '千代田区架空1-2', '架空　花子', '日本'],
  );
});

test('no field with text is lost and no line is blank, in any country', () => {
  const names = Object.keys(addressSchema.omit({ countryCode: true, phoneNumber: true }).shape);
  const country = fc.constantFrom('US', 'GB', 'DE', 'jp', 'ZZ', 'Spain', '', null);
  fc.assert(
    fc.property(fc.subarray(names), country, (filled, countryCode) => {
      const fields = Object.fromEntries(filled.map((name) => [name, `<${name}>`]));
      const shown = lines({ ...fields, countryCode });
      expect(shown).not.toContain('');
      for (const name of filled) expect(shown.join()).toContain(`<${name}>`);
    }),
  );
});
