import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allocate, formatMoney, fromDecimal, readDecimal, share, sum, toDecimal } from './money';

const currencies = fc.constantFrom('USD', 'GBP', 'EUR', 'JPY');
const amounts = fc.integer({ min: 0, max: 10 ** 13 - 1 });
const signedAmounts = fc.integer({ min: -(10 ** 12), max: 10 ** 12 });
const weightLists = fc.array(fc.nat(10 ** 9), { minLength: 1, maxLength: 20 });

describe('decimals', () => {
  test.each([
    [0, 'USD', '0.00'],
    [5, 'USD', '0.05'],
    [124950, 'EUR', '1249.50'],
    [-5, 'GBP', '-0.05'],
    [1980, 'JPY', '1980'],
  ])('%i in %s is written %s', (amount, currency, text) => {
    expect(toDecimal(amount, currency)).toBe(text);
  });

  test.each([0.5, NaN, Infinity, 2 ** 53])('%d is refused as an amount', (amount) => {
    expect(() => toDecimal(amount, 'USD')).toThrow('whole minor units');
  });

  test('what is written reads back exactly', () => {
    fc.assert(
      fc.property(amounts, currencies, (amount, currency) => {
        expect(fromDecimal(toDecimal(amount, currency), currency)).toBe(amount);
      }),
    );
  });

  test.each([
    ['5', 'USD', 500],
    ['5.0', 'USD', 500],
    ['1.15', 'USD', 115],
    ['19.990000', 'EUR', 1999],
    ['23.00', 'JPY', 23],
  ])('%s in %s is read as %i', (text, currency, amount) => {
    expect(readDecimal(text, currency)).toBe(amount);
  });

  test.each(['', '-1', '1e3', '1,50', ' 1', '1\n', '.5', '5.', '0x10', '9'.repeat(14)])(
    '%j is not a plain decimal',
    (text) => expect(readDecimal(text, 'USD')).toBeNull(),
  );

  test('a fraction of the smallest unit is refused, not rounded', () => {
    expect(readDecimal('1.005', 'USD')).toBeNull();
    expect(() => fromDecimal('23.5', 'JPY')).toThrow('"23.5" is not an amount in JPY');
  });
});

test.each([
  ['USD', 'en-US', '$1,249.50'],
  ['GBP', 'en-GB', '£1,249.50'],
  ['EUR', 'de-DE', '1.249,50\u00a0€'],
  ['JPY', 'ja-JP', '￥124,950'],
])('%s is shown as its region writes it', (currency, locale, text) => {
  expect(formatMoney(124950, currency, locale)).toBe(text);
});

describe('shares', () => {
  test.each([
    [5, 1, 2, 3],
    [100, 1, 3, 33],
    [100, 2, 3, 67],
    [-5, 1, 2, -3],
    [-100, 1, 3, -33],
    [Number.MAX_SAFE_INTEGER, 999, 999, Number.MAX_SAFE_INTEGER],
  ])('%i × %i / %i is %i', (amount, part, whole, expected) => {
    expect(share(amount, part, whole)).toBe(expected);
  });

  test('the parts of an allocation add up to the amount', () => {
    fc.assert(
      fc.property(signedAmounts, weightLists, (amount, weights) => {
        expect(sum(allocate(amount, weights), (part) => part)).toBe(amount);
      }),
    );
  });

  test('each part is within one unit of its exact share', () => {
    fc.assert(
      fc.property(fc.nat(10 ** 6), weightLists, (amount, weights) => {
        const whole = sum(weights, (weight) => weight);
        fc.pre(whole > 0);
        allocate(amount, weights).forEach((part, index) => {
          expect(Math.abs(part * whole - amount * weights[index])).toBeLessThan(whole);
        });
      }),
    );
  });

  test('with no weight at all, the first part takes everything', () => {
    expect(allocate(7, [0, 0])).toEqual([7, 0]);
  });
});
