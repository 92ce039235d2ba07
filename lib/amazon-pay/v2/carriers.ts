import type { Region } from '../endpoints';

/** The usual carriers, by Amazon's code, with the other names that people call them. */
const CARRIERS: Record<string, string[]> = {
  // Everywhere
  DHL: ['DHL Express'],
  FEDEX: ['Federal Express', 'FedEx Express', 'FedEx Ground', 'FedEx Home Delivery'],
  TNT: ['TNT Express'],
  UPS: ['United Parcel Service', 'UPS Express', 'UPS Ground', 'UPS Standard'],

  // North America
  CANADA_POST: [],
  DHL_GLOBAL_MAIL: ['DHL eCommerce US'],
  LASERSHIP: [],
  ONTRAC: [],
  PUROLATOR: [],
  UPS_MI: ['UPS Mail Innovations'],
  USPS: ['US Postal Service', 'United States Postal Service', 'USPS Priority Mail'],

  // Britain and Ireland. Royal Mail is not on the copy of Amazon's list that its plugins ship.
  AN_POST: [],
  APC_OVERNIGHT: [],
  DPD_UK: [],
  INTERLINK_EXPRESS: ['DPD Local'],
  MYHERMES_UK: ['Evri', 'Hermes UK', 'myHermes'],
  PARCEL_FORCE: ['Parcelforce Worldwide'],
  UK_MAIL: [],
  YODEL: [],

  // The rest of Europe
  AUSTRIAN_POST: ['Österreichische Post'],
  BRT_IT: ['BRT', 'Bartolini'],
  CHRONOPOST_FRANCE: ['Chronopost'],
  COLISSIMO: [],
  CORREOSEXPRESS: [],
  DEUTSCH_POST: ['Deutsche Post'],
  DHL_DE: ['DHL Paket', 'DHL Germany', 'Deutsche Post DHL'],
  DPD: [],
  DPD_DE: ['DPD Germany', 'DPD Deutschland'],
  GLS: [],
  HERMES_DE: ['Hermes Germany', 'Hermes Deutschland'],
  LA_POSTE_COLISSIMO: ['La Poste'],
  MONDIALRELAY: [],
  MRW_SPAIN: ['MRW'],
  POSTE_ITALIANE: [],
  POSTNL: [],
  SPAIN_CORREOS_ES: ['Correos', 'Correos de España'],
  SPANISH_SEUR: ['SEUR'],
  SWISS_POST: [],

  // Japan
  JAPAN_POST: ['Yu-Pack', '日本郵便', 'ゆうパック', 'ゆうパケット'],
  SAGAWA: ['Sagawa Express', '佐川', '佐川急便'],
  SEINO: ['西濃運輸'],
  TAQBIN_JP: ['Yamato', 'Yamato Transport', 'ヤマト', 'ヤマト運輸', 'クロネコヤマト', '宅急便'],
};

/** Names that mean another network in each country. */
const AT_HOME: Partial<Record<Region, Record<string, string>>> = {
  us: { DHLECOMMERCE: 'DHL_GLOBAL_MAIL' },
  uk: { DPD: 'DPD_UK', HERMES: 'MYHERMES_UK' },
  de: { DHL: 'DHL_DE', DPD: 'DPD_DE', HERMES: 'HERMES_DE' },
};

/** Amazon's code for a carrier, by name or by code. It takes no other, so null means no tracker. */
export function carrierCode(carrier: string, region: Region): string | null {
  const wanted = letters(carrier);
  const listed = Object.entries(CARRIERS).find(([code, names]) =>
    [code, ...names].some((name) => letters(name) === wanted),
  );
  return AT_HOME[region]?.[wanted] ?? listed?.[0] ?? null;
}

function letters(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[^\p{Letter}\p{Number}]/gu, '')
    .toUpperCase();
}
