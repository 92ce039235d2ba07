import { expect, test } from 'vitest';
import { addressSchema } from '../../buyers/address';
import { deliversTo } from './restrictions';

const seattle = addressSchema.parse({
  stateOrRegion: 'wa',
  postalCode: '98101',
  countryCode: 'US',
});

test.each([
  ['Allowed', { US: {} }, true],
  ['Allowed', { DE: {} }, false],
  ['Allowed', { US: { statesOrRegions: ['NY'] } }, false],
  ['Allowed', { US: { statesOrRegions: ['NY'], zipCodes: ['98101'] } }, true],
  ['NotAllowed', { US: { statesOrRegions: ['WA'] } }, false],
  ['NotAllowed', { US: { zipCodes: ['10001'] } }, true],
])('%s %j delivers to Seattle: %s', (type, restrictions, expected) => {
  expect(deliversTo({ addressRestrictions: { type, restrictions } }, seattle)).toBe(expected);
});

test('finds a post office box on any line', () => {
  const specifications = { specialRestrictions: ['RestrictPOBoxes'] };
  expect(deliversTo(specifications, { ...seattle, addressLine2: 'P.O. Box 12' })).toBe(false);
  expect(deliversTo(specifications, { ...seattle, addressLine1: '1 Expo Box Road' })).toBe(true);
});
