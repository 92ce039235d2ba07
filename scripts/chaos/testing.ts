import type { Terms } from './model/story';

export const terms: Terms = {
  capture: 'on-shipment',
  products: {
    MUG: { price: 2400, taxClass: 'standard' },
    KETTLE: { price: 7800, taxClass: 'standard' },
    GUIDE: { price: 600, taxClass: 'standard', isDownload: true },
    BASIC: { price: 10_000, taxClass: 'standard', isDownload: true, interval: '1 month' },
    PLUS: { price: 20_000, taxClass: 'standard', isDownload: true, interval: '1 month' },
  },
  delivery: [{ id: 'standard', price: 595, freeFrom: 7500 }],
  giftWraps: [],
  codes: { WELCOME10: { percentOff: 10 } },
  points: { earnedPer: 100, worth: 5 },
  tax: { included: false, onDelivery: false, percent: { 'US-WA': 10.25 } },
};

/** `basket({ MUG: 2 })`, sent to Seattle. */
export function basket(quantities: Record<string, number>, choices = {}) {
  return { lines: lines(quantities), place: 'US-WA', deliveryOption: 'standard', ...choices };
}

export function lines(quantities: Record<string, number>) {
  return Object.entries(quantities).map(([sku, quantity]) => ({ sku, quantity }));
}
