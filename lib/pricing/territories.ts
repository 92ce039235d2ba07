interface Territory {
  name: string;
  /** The country that its addresses are written with. */
  country: string;
  /** Tested without spaces, punctuation or the country's letters. */
  postalCodes: RegExp;
  /** The most that is charged there, unless store.config.ts has an entry for it. */
  percent?: number;
}

const inside = (country: string, name: string, postalCodes: RegExp, percent?: number) =>
  ({ country, name, postalCodes, percent }) satisfies Territory;

/** Places that their postal code puts outside their country's tax area, by their tax region. */
export const territories: Partial<Record<string, Territory>> = {
  'DE-HELGOLAND': inside('DE', 'Helgoland', /^27498$/),
  'DE-BUESINGEN': inside('DE', 'Büsingen', /^(78266|(CH)?8238)$/),
  // Reached only through Germany, they pay Austria's VAT at a rate of their own.
  'AT-JUNGHOLZ': inside('AT', 'Jungholz', /^6691$/, 19),
  'AT-MITTELBERG': inside('AT', 'Mittelberg', /^699[1-3]$/, 19),

  'ES-GC': inside('ES', 'Las Palmas', /^35\d{3}$/),
  'ES-TF': inside('ES', 'Santa Cruz de Tenerife', /^38\d{3}$/),
  'ES-CE': inside('ES', 'Ceuta', /^51\d{3}$/),
  'ES-ML': inside('ES', 'Melilla', /^52\d{3}$/),

  JE: inside('GB', 'Jersey', /^JE\d/),
  GG: inside('GB', 'Guernsey', /^GY\d/),
  GI: inside('GB', 'Gibraltar', /^GX11/),
  FK: inside('GB', 'Falkland Islands', /^FIQQ/),
  GS: inside('GB', 'South Georgia', /^SIQQ/),
  SH: inside('GB', 'St Helena, Ascension and Tristan da Cunha', /^(STHL|ASCN|TDCU)/),
  IO: inside('GB', 'British Indian Ocean Territory', /^BBND/),
  AQ: inside('GB', 'British Antarctic Territory', /^BIQQ/),
  PN: inside('GB', 'Pitcairn Islands', /^PCRN/),
  TC: inside('GB', 'Turks and Caicos Islands', /^TKCA/),
  'GB-BFPO': inside('GB', 'British Forces Post Office', /^(BFPO|BF\d)/),

  'US-PR': inside('US', 'Puerto Rico', /^00[679]\d\d(\d{4})?$/),
  'US-VI': inside('US', 'Virgin Islands', /^008\d\d(\d{4})?$/),
  'US-AS': inside('US', 'American Samoa', /^96799(\d{4})?$/),
  'US-GU': inside('US', 'Guam', /^969([12]\d|3[0-2])(\d{4})?$/),
  'US-MP': inside('US', 'Northern Mariana Islands', /^9695[0-2](\d{4})?$/),
  PW: inside('US', 'Palau', /^969(39|40)(\d{4})?$/),
  FM: inside('US', 'Micronesia', /^9694[1-4](\d{4})?$/),
  MH: inside('US', 'Marshall Islands', /^969[67]0(\d{4})?$/),
  'US-AA': inside('US', 'Armed Forces Americas', /^340\d\d(\d{4})?$/),
  'US-AE': inside('US', 'Armed Forces Europe', /^09\d{3}(\d{4})?$/),
  'US-AP': inside('US', 'Armed Forces Pacific', /^96[2-6]\d\d(\d{4})?$/),
};

/** The members of the European Union, which share one area of VAT. */
export const EU =
  'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK'.split(' ');

/** Countries that lie within another's tax area. */
export const taxedAs: Partial<Record<string, string>> = { IM: 'GB', MC: 'FR' };

/** The tax region of a postal code that lies outside its country's. It may be written `D-27498`. */
export function findTerritory(country: string, postalCode: string): string | undefined {
  const plain = postalCode
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '');
  const code = plain.replace(new RegExp(`^(${country}|[ADE](?=\\d{4}))`), '');
  return Object.entries(territories).find(
    ([, place]) => place?.country === country && place.postalCodes.test(code),
  )?.[0];
}
