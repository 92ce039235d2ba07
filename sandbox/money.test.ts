import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatAmount, parseAmount } from './money';

test('every amount survives being written and read', () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom('USD', 'JPY'), (amount, currency) => {
      expect(parseAmount(formatAmount(amount, currency), currency)).toBe(amount);
    }),
    { seed: 1 },
  );
});

test.each([
  ['5', 'USD', 500],
  ['5.0', 'USD', 500],
  ['0.07', 'EUR', 7],
  ['23.00', 'JPY', 23],
  ['23.5', 'JPY', null],
  ['1.005', 'USD', null],
  ['12,50', 'EUR', null],
  ['-1', 'USD', null],
  ['1e3', 'USD', null],
])('%s %s reads as %s', (text, currency, amount) => {
  expect(parseAmount(text, currency)).toBe(amount);
});
