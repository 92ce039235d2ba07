import { expect, test } from 'vitest';
import { carrierCode } from './carriers';

test.each([
  ['DHL Express', 'de', 'DHL'],
  ['DHL', 'de', 'DHL_DE'],
  ['dhl', 'us', 'DHL'],
  ['U.S.P.S.', 'us', 'USPS'],
  [' Fed Ex ', 'us', 'FEDEX'],
  ['Parcelforce', 'uk', 'PARCEL_FORCE'],
  ['Hermes', 'uk', 'MYHERMES_UK'],
  ['Deutsche Post', 'de', 'DEUTSCH_POST'],
  ['Correos de Espana', 'de', 'SPAIN_CORREOS_ES'],
  ['Yamato', 'jp', 'TAQBIN_JP'],
  ['ﾔﾏﾄ運輸', 'jp', 'TAQBIN_JP'],
  ['TAQBIN_JP', 'jp', 'TAQBIN_JP'],
  ['Royal Mail', 'uk', null],
  ['Bicycle courier', 'us', null],
  ['constructor', 'us', null],
  ['', 'us', null],
] as const)('%s in %s is %s', (carrier, region, code) => {
  expect(carrierCode(carrier, region)).toBe(code);
});
