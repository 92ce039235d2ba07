import type { Region } from '@/lib/regions';
import { store } from '@/test/store/store.config';
import type { Address } from '../clients/replies';
import type { Product, Terms } from './model/story';

export interface Round {
  region: Region;
  terms: Terms;
  /** By tax region. The first is where the buyers' cards are billed. */
  places: Record<string, Address>;
}

/** The prices serve every currency, and divide badly. */
const products = {
  MUG: { price: 2399, taxClass: 'standard' },
  FILTERS: { price: 997, taxClass: 'standard' },
  COFFEE: { price: 1451, taxClass: 'reduced' },
  SEEDS: { price: 613, taxClass: 'none' },
  VASE: { price: 3401, taxClass: 'standard' },
  TEAPOT: { price: 11_503, taxClass: 'standard', isPreorder: true },
  GUIDE: { price: 599, taxClass: 'standard', isDownload: true },
  JOURNAL: { price: 401, taxClass: 'reduced', isDownload: true },
  'BOX-SMALL': { price: 1499, taxClass: 'reduced', interval: '1 month' },
  'BOX-LARGE': { price: 2801, taxClass: 'reduced', interval: '2 months' },
  'CLUB-MONTH': { price: 1903, taxClass: 'standard', interval: '1 month', isDownload: true },
  'CLUB-YEAR': { price: 4799, taxClass: 'standard', interval: '1 year', isDownload: true },
} satisfies Record<string, Product>;

/** It is nearly sold out, so buyers fight over it. */
export const SCARCE = 'VASE';
export const GOODS = ['MUG', 'FILTERS', 'COFFEE', 'SEEDS', 'TEAPOT', 'GUIDE', 'JOURNAL'];
export const PLANS = ['BOX-SMALL', 'CLUB-MONTH', 'CLUB-YEAR'];

const places: Record<Region, Round['places']> = {
  us: {
    'US-WA': place('US', '98101', 'Seattle', 'WA'),
    'US-NY': place('US', '10001', 'New York', 'NY'),
    'US-OR': place('US', '97201', 'Portland', 'OR'),
  },
  de: { DE: place('DE', '10115', 'Berlin'), AT: place('AT', '1010', 'Wien') },
  jp: { JP: place('JP', '153-0064', '目黒区', '東京都') },
  uk: { GB: place('GB', 'N1 9GU', 'London') },
};

/** A round for each region that the tests' store has. The seed says which of them capture at once. */
export function roundsFor(seed: number): Round[] {
  return (['us', 'de', 'jp', 'uk'] as const).flatMap((region, index) => {
    const config = store.regions[region];
    if (!config) return [];
    const { delivery, giftWraps, tax } = config;
    const inRegion = ({ taxClass, ...product }: Product) => ({
      ...product,
      taxClass: taxClass === 'reduced' && !tax.classes?.reduced ? 'none' : taxClass,
    });
    const terms: Terms = {
      capture: (seed + index) % 2 === 0 ? 'immediate' : 'on-shipment',
      products: Object.fromEntries(
        Object.entries(products).map(([sku, product]) => [sku, inRegion(product)]),
      ),
      codes: { WELCOME10: { percentOff: 10 }, FREESHIP: 'free-delivery' },
      points: store.points,
      ...{ delivery, giftWraps, tax },
    };
    return { region, terms, places: places[region] };
  });
}

function place(countryCode: string, postalCode: string, city: string, stateOrRegion?: string) {
  const person = { name: 'Tess Testbuyer', phoneNumber: '0', addressLine1: '1 Example Street' };
  return { ...person, city, stateOrRegion, postalCode, countryCode };
}
