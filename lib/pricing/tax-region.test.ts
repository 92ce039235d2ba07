import { expect, onTestFinished, test } from 'vitest';
import { addressSchema } from '@/lib/amazon-pay/address';
import { changeSettings } from '@/test/database';
import { priceLines } from './price';
import { rateFor } from './tax';
import { placeKey } from './tax-region';

const mug = [{ sku: 'MUG', ships: true, unitPrice: 2300, quantity: 1 }];
const guide = [{ sku: 'GUIDE', ships: false, unitPrice: 600, quantity: 1 }];
const at = (countryCode, postalCode?, stateOrRegion?) =>
  addressSchema.parse({ countryCode, postalCode, stateOrRegion });
const inRegion = (region) => onTestFinished(changeSettings({ AMAZON_PAY_REGION: region }));
const taxOf = ({ bill }) => [bill.taxRegion, bill.parts[0].taxRate];

test.each([
  ['de', at('DE', '27498'), 'DE-HELGOLAND', 0],
  ['de', at('de', ' D-27498'), 'DE-HELGOLAND', 0],
  ['de', at('DE', 'ＤＥ　２７４９８'), 'DE-HELGOLAND', 0],
  ['de', at('DE', '78266'), 'DE-BUESINGEN', 0],
  ['de', at('DE', '27499'), 'DE', 19],
  ['de', at('DE', '35001'), 'DE', 19],
  ['de', at('AT', 'A-6691'), 'AT-JUNGHOLZ', 19],
  ['de', at('AT', '6993'), 'AT-MITTELBERG', 19],
  ['de', at('AT', '6900'), 'AT', 20],
  ['de', at('ES', '35500', 'Lanzarote'), 'ES-GC', 0],
  ['de', at('ES', 'E-38001', 'Madrid'), 'ES-TF', 0],
  ['de', at('ES', '51001'), 'ES-CE', 0],
  ['de', at('ES', '52001'), 'ES-ML', 0],
  ['de', at('ES', '07001', 'Baleares'), 'ES-PM', 21],
  ['uk', at('GB', 'je2 3ab'), 'JE', 0],
  ['uk', at('GB', 'GY101SF'), 'GG', 0],
  ['uk', at('GB', 'GX11 1AA'), 'GI', 0],
  ['uk', at('GB', 'BFPO 57'), 'GB-BFPO', 0],
  ['uk', at('GB', 'IM1 1AA'), 'GB', 20],
  ['uk', at('GB', 'BT1 1AA'), 'GB', 20],
  ['uk', at('GB', 'G1 1AA'), 'GB', 20],
  ['us', at('US', '09012', 'NY'), 'US-AE', 0],
  ['us', at('US', '96601-1234', 'CA'), 'US-AP', 0],
  ['us', at('US', '00901'), 'US-PR', 0],
  ['us', at('US', '96910', 'Agana'), 'US-GU', 0],
  ['us', at('US', '96150', 'CA'), 'US-CA', 7.25],
  ['us', at('US', '00501', 'NY'), 'US-NY', 8.875],
  ['jp', at('JP', '907-1801', '沖縄県'), 'JP', 10],
])('a shop in %s taxes parcel %# in its own place', (region, address, taxRegion, rate) => {
  inRegion(region);
  expect(taxOf(priceLines(mug, address, {}))).toEqual([taxRegion, rate]);
  expect(taxOf(priceLines(guide, null, { billingAddress: address }))).toEqual([taxRegion, rate]);
});

test('a rate that is written as a sum is read as its decimal', () => {
  expect(rateFor({ percent: { US: 5.6 + 2.3 } }, 'US-TX')).toBe(7.9);
});

test("a territory has its own entry, or else no more than its country's rate", () => {
  const table = (percent) => ({ percent, classes: { food: { ES: 10, AT: 10 } } });
  expect(rateFor(table({ ES: 21 }), 'ES-GC', 'food')).toBe(0);
  expect(rateFor(table({ ES: 21, 'ES-GC': 7 }), 'ES-GC')).toBe(7);
  expect(rateFor(table({ AT: 20 }), 'AT-JUNGHOLZ', 'food')).toBe(10);
  expect(rateFor(table({ AT: 0 }), 'AT-JUNGHOLZ')).toBe(0);
});

test.each([
  ['us', 'DE', 'DE', 0],
  ['de', 'AT', 'AT', 20],
  ['de', 'FR', 'DE', 19],
  ['de', 'CH', 'CH', 0],
  ['uk', 'IM', 'GB', 20],
  ['jp', 'US', 'US', 0],
])('a shop in %s taxes a download billed in %s as %s', (region, country, taxRegion, rate) => {
  inRegion(region);
  const priced = priceLines(guide, null, { billingAddress: at(country) });
  expect(taxOf(priced)).toEqual([taxRegion, rate]);
});

test('a parcel is taxed where it goes, wherever its buyer is billed', () => {
  const billingAddress = at('US', '97201', 'OR');
  const { bill } = priceLines([...mug, ...guide], at('US', '10001', 'NY'), { billingAddress });
  expect(bill).toMatchObject({ taxRegion: 'US-NY', taxBasis: 'delivery' });
  expect(bill.billingAddress).toBeUndefined();
});

test.each([null, at(null), at('US', '98101', 'Evergreen')])(
  'billing address %# tells no region, so the buyer answers or the home rate stands in',
  (billingAddress) => {
    const price = (choices) => priceLines(guide, null, { billingAddress, ...choices });
    expect(price({}).bill).toMatchObject({ tax: 62, taxBasis: 'home' });
    const { regions, taxRegionFor } = price({}).question;
    expect(regions).toContainEqual({ code: 'US-CA', name: 'California' });
    const answer = (taxRegion) => price({ taxRegion, taxRegionFor });
    expect(answer('US-CA').bill).toMatchObject({ tax: 44, taxBasis: 'buyer' });
    expect(answer('ZZ').bill).toMatchObject({ tax: 0 });
    expect(answer('US-XX').bill.taxBasis).toBe('home');
  },
);

test.each(['us', 'uk', 'de', 'jp'])('in %s, every answer that is offered is taken', (region) => {
  inRegion(region);
  for (const { code } of priceLines(guide, null, {}).question.regions) {
    expect(priceLines(guide, null, { taxRegion: code }).bill.taxBasis).toBe('buyer');
  }
});

test('an answer about one address does not count for another', () => {
  const [first, second] = [at('US', '97201', 'Beaver'), at('US', '10001', 'Empire')];
  const answer = { taxRegion: 'US-OR', taxRegionFor: placeKey(first) };
  expect(priceLines(mug, first, answer).bill.taxRegion).toBe('US-OR');
  expect(priceLines(mug, second, answer).code).toBe('region-needed');
  expect(priceLines(guide, null, answer).bill.taxBasis).toBe('home');
});
