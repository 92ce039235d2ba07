export const REGION_NAMES = ['us', 'uk', 'de', 'jp'] as const;
export type Region = (typeof REGION_NAMES)[number];

interface RegionFacts {
  currency: string;
  language: string;
  /** The two digits after the first letter of every object id. */
  idDigits: string;
  marketplaceId: string;
  paymentDomain: string;
  snsRegion: string;
  /** Europe has strong customer authentication, more currencies and fewer batch operations. */
  european: boolean;
}

export const REGIONS: Record<Region, RegionFacts> = {
  us: {
    currency: 'USD',
    language: 'en-US',
    idDigits: '01',
    marketplaceId: 'A3BXB0YN3XH17H',
    paymentDomain: 'NA_USD',
    snsRegion: 'us-east-1',
    european: false,
  },
  uk: {
    currency: 'GBP',
    language: 'en-GB',
    idDigits: '02',
    marketplaceId: 'A3M3RRFO9XDT2G',
    paymentDomain: 'EU_GBP',
    snsRegion: 'eu-west-1',
    european: true,
  },
  de: {
    currency: 'EUR',
    language: 'de-DE',
    idDigits: '02',
    marketplaceId: 'A1G8446IYHA4MR',
    paymentDomain: 'EU_EUR',
    snsRegion: 'eu-west-1',
    european: true,
  },
  jp: {
    currency: 'JPY',
    language: 'ja-JP',
    idDigits: '03',
    // No source gives Japan's marketplace id, so this one is made up.
    marketplaceId: 'A0JPSANDBOX000',
    paymentDomain: 'FE_JPY',
    snsRegion: 'us-west-2',
    european: false,
  },
};

const EUROPEAN_CURRENCIES = 'USD EUR GBP JPY AUD ZAR CHF NOK DKK SEK NZD HKD'.split(' ');

export function offersCurrency(region: Region, currency: string): boolean {
  const facts = REGIONS[region];
  return facts.european ? EUROPEAN_CURRENCIES.includes(currency) : currency === facts.currency;
}
