import { expect, test } from 'vitest';
import { store } from '@/store.config';
import { storeFaults } from './store';

const standard = { id: 'standard', name: 'Standard', price: 595, days: [3, 5] };
const wrap = { id: 'kraft', name: 'Kraft paper', price: 350, image: '/kraft.svg' };
const tax = { included: false, onDelivery: false, percent: { US: 0, 'US-WA': 10.25 }, home: 'US' };
const us = { shipsTo: ['US'], delivery: [standard], giftWraps: [wrap], tax };
const fork = { name: 'Fork', email: 'a@fork.example', points: store.points, regions: { us } };

const faultsOf = (changes) => storeFaults('us', { ...fork, ...changes }).map(({ text }) => text);
const faultsOfRegion = (changes) => faultsOf({ regions: { us: { ...us, ...changes } } });
const delivering = (changes) => ({ delivery: [{ ...standard, ...changes }] });
const taxing = (changes) => ({ tax: { ...tax, ...changes } });
const rates = (more) => taxing({ percent: { US: 0, ...more } });

test('a fork describes only the region that it uses', () => {
  expect(storeFaults('us', fork)).toEqual([]);
  expect(storeFaults('de', fork)).toEqual([
    { text: 'store.regions.de: is missing, and AMAZON_PAY_REGION is de', elsewhere: false },
  ]);
});

test('a fault in another region is told apart', () => {
  const regions = { us, de: { ...us, ...delivering({ price: 4.9 }) } };
  expect(storeFaults('us', { ...fork, regions })).toMatchObject([{ elsewhere: true }]);
  expect(storeFaults('de', { ...fork, regions })).toMatchObject([{ elsewhere: false }]);
});

test.each([
  [{ shipsTo: ['US', 'CA'] }, 'shipsTo[1]: tax.percent has no rate for CA'],
  [{ shipsTo: ['us'] }, 'shipsTo[0]: must be an ISO country code'],
  [{ shipsTo: ['US', 'UK'] }, 'shipsTo[1]: must be an ISO country code'],
  [{ shipsTo: ['US', 'US'] }, 'shipsTo[1]: repeats US'],
  [{ restrictions: ['POBoxes'] }, 'restrictions[0]: Invalid option'],
  [{ delivery: [] }, 'delivery[0]: is missing'],
  [{ delivery: [standard, standard] }, 'delivery[1].id: repeats standard'],
  [delivering({ price: 6.95 }), 'delivery[0].price: must be a whole number of cents'],
  [delivering({ price: -1 }), 'delivery[0].price: must be a whole number of cents'],
  [delivering({ price: '595' }), 'delivery[0].price: Invalid input: expected number'],
  [delivering({ price: NaN }), 'delivery[0].price: Invalid input: expected number'],
  [delivering({ freeFrom: 74.99 }), 'delivery[0].freeFrom: must be a whole number'],
  [delivering({ freefrom: 7500 }), 'delivery[0]: Unrecognized key: "freefrom"'],
  [delivering({ days: [5, 3] }), 'delivery[0].days: must have the fewer days first'],
  [delivering({ id: ' ' }), 'delivery[0].id: is empty'],
  [{ giftWraps: undefined }, 'giftWraps: is missing'],
  [{ giftWraps: [wrap, wrap] }, 'giftWraps[1].id: repeats kraft'],
  [{ giftWraps: [{ ...wrap, image: 'kraft.svg' }] }, 'giftWraps[0].image: must be a path'],
  [{ giftWraps: [...'abcdefghijk'].map((id) => ({ ...wrap, id })) }, 'giftWraps: can have ten'],
  [rates({ 'US-WA': -1 }), 'tax.percent["US-WA"]: must be a percentage'],
  [rates({ 'US-WA': 1025 }), 'tax.percent["US-WA"]: must be a percentage'],
  [rates({ 'US-WA': 10.00001 }), 'tax.percent["US-WA"]: can have four decimals'],
  [rates({ 'US-WQ': 10 }), 'tax.percent["US-WQ"]: is not the ISO code'],
  [rates({ WA: 10 }), 'tax.percent.WA: is not the ISO code'],
  [taxing({ percent: { 'US-WA': 10 }, home: 'US-WA' }), 'shipsTo[0]: tax.percent has no rate'],
  [taxing({ classes: { food: {} } }), 'tax.classes.food: needs a rate'],
  [taxing({ classes: { none: { US: 1 } } }), 'tax.classes.none: is built in'],
  [taxing({ classes: { Food: { US: 1 } } }), 'tax.classes.Food: must be named in lower-case'],
  [taxing({ classes: { food: { US: 700 } } }), 'tax.classes.food.US: must be a percentage'],
  [taxing({ classes: { food: { WA: 1 } } }), 'tax.classes.food.WA: is not the ISO code'],
  [taxing({ classes: { food: { DE: 7 } } }), 'tax.classes.food.DE: tax.percent has no rate'],
  [taxing({ home: 'DE' }), 'tax.home: tax.percent has no rate for DE'],
  [taxing({ home: 'USA' }), 'tax.home: is not the ISO code'],
])('a fault of the region is named by its path: %#', (changes, fault) => {
  expect(faultsOfRegion(changes)).toEqual([expect.stringContaining(`store.regions.us.${fault}`)]);
});

test.each([
  [{ name: '' }, 'name: is empty'],
  [{ email: 'fork.example' }, 'email: must be a mail address'],
  [{ points: { earnedPer: 0, worth: 5 } }, 'points.earnedPer: must be a whole number'],
  [{ points: { earnedPer: 100, worth: 0.05 } }, 'points.worth: must be a whole number'],
  [{ cancelWithinMinutes: 0 }, 'cancelWithinMinutes: must be a whole number of minutes, 1 or more'],
  [{ returnWithinDays: 14.5 }, 'returnWithinDays: must be a whole number of days'],
  [{ returnWithinDays: 1e9 }, 'returnWithinDays: can be 3650 at most'],
  [{ regions: { us, fr: us } }, 'regions: Unrecognized key: "fr"'],
  [{ regions: undefined }, 'regions: is missing'],
])('a fault of the shop is named by its path: %#', (changes, fault) => {
  expect(faultsOf(changes)).toEqual([expect.stringContaining(`store.${fault}`)]);
});

test('every fault is reported at once', () => {
  expect(faultsOfRegion({ shipsTo: ['CA'], ...delivering({ price: 6.95 }) })).toHaveLength(2);
});

test.each([
  ['rates by province alone', { shipsTo: ['CA'], ...rates({ 'CA-ON': 13, 'CA-QC': 14.975 }) }],
  ["a home that takes its country's rate", taxing({ home: 'US-OR' })],
  ["a rate that is a state's plus a city's", rates({ 'US-TX': 5.6 + 2.3 })],
  ['no parcels and no wrapping', { shipsTo: [], giftWraps: [] }],
  ['free delivery on the same day', delivering({ price: 0, days: [0, 0] })],
])('a region may have %s', (_, changes) => {
  expect(faultsOfRegion(changes)).toEqual([]);
});
