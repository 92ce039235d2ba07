export const regions = {
  us: { currency: 'USD', locale: 'en-US', language: 'en', timeZone: 'America/Los_Angeles' },
  uk: { currency: 'GBP', locale: 'en-GB', language: 'en', timeZone: 'Europe/London' },
  de: { currency: 'EUR', locale: 'de-DE', language: 'de', timeZone: 'Europe/Berlin' },
  jp: { currency: 'JPY', locale: 'ja-JP', language: 'ja', timeZone: 'Asia/Tokyo' },
} as const;

export type Region = keyof typeof regions;
export type Currency = (typeof regions)[Region]['currency'];
export type Language = (typeof regions)[Region]['language'];

export const regionNames: readonly Region[] = ['us', 'uk', 'de', 'jp'];
export const currencies = regionNames.map((region) => regions[region].currency);
export const languages = [...new Set(regionNames.map((region) => regions[region].language))];
