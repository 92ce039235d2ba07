import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMoney } from './money';
import { regions } from './regions';
import { readTypedAmount } from './typed-amount';

test.each([
  ['12.50', 'USD', 1250],
  ['12,5', 'EUR', 1250],
  [' 12 ', 'GBP', 1200],
  ['.5', 'USD', 50],
  ['$1,249.50', 'USD', 124950],
  ['usd 12.50', 'USD', 1250],
  ['1.249,50 €', 'EUR', 124950],
  ['1 249,50', 'EUR', 124950],
  ['1’249.50', 'EUR', 124950],
  ['1,250,000', 'USD', 125_000_000],
  ['1,980', 'JPY', 1980],
  ['１，９８０円', 'JPY', 1980],
])('%j in %s is %i', (typed, currency, amount) => {
  expect(readTypedAmount(typed, currency)).toEqual({ ok: true, amount });
});

test.each(['1,250', '1.250', '$12.500'])('%j is asked about, not guessed', (typed) => {
  expect(readTypedAmount(typed, 'USD')).toMatchObject({ code: 'ambiguous-amount' });
});

test.each([
  ['', 'USD'],
  ['$', 'USD'],
  ['-5', 'USD'],
  ['€5', 'USD'],
  ['1e3', 'USD'],
  ['12²', 'USD'],
  ['0.125', 'USD'],
  ['1,2,3', 'USD'],
  ['12 50', 'EUR'],
  ['1.249.50', 'EUR'],
  ['19.8', 'JPY'],
])('%j in %s is refused with an example', (typed, currency) => {
  expect(readTypedAmount(typed, currency)).toMatchObject({
    code: 'invalid-amount',
    message: expect.stringContaining('Write it as in'),
  });
});

test('a long text is not repeated in the message', () => {
  expect(readTypedAmount('1,'.repeat(50_000), 'USD').message.length).toBeLessThan(100);
});

test('any amount that the shop shows can be typed back in', () => {
  const anyRegion = fc.constantFrom(...Object.values(regions));
  fc.assert(
    fc.property(fc.nat(), anyRegion, (amount, { currency, locale }) => {
      const shown = formatMoney(amount, currency, locale);
      expect(readTypedAmount(shown, currency)).toEqual({ ok: true, amount });
    }),
  );
});

test('any text gives whole minor units or a failure', () => {
  const texts = fc.string({ unit: fc.constantFrom(..."0123456789.,' $-e"), maxLength: 24 });
  fc.assert(
    fc.property(texts, (typed) => {
      const result = readTypedAmount(typed, 'USD');
      if (result.ok) expect(Number.isSafeInteger(result.amount) && result.amount >= 0).toBe(true);
      else expect(result.kind).toBe('invalid');
    }),
    { numRuns: 1000 },
  );
});
