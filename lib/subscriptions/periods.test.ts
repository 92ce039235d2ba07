import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '@/lib/calendar';
import { periodOn, unusedPart } from './periods';

const monthly = { unit: 'month', count: 1 } as const;

const days = fc.integer({ min: 0, max: 3000 }).map((count) => addDays('2027-01-01', count));
const intervals = fc.record({
  unit: fc.constantFrom('week', 'month', 'year'),
  count: fc.integer({ min: 1, max: 6 }),
});

function renewals(anchor, interval, count) {
  let day = anchor;
  return Array.from({ length: count }, () => (day = periodOn(day, anchor, interval).endsOn));
}

test('the 31st renews on the last day of a shorter month, and then on the 31st again', () => {
  expect(renewals('2027-12-31', monthly, 5)).toEqual([
    '2028-01-31',
    '2028-02-29',
    '2028-03-31',
    '2028-04-30',
    '2028-05-31',
  ]);
});

test('29 February renews on the 28th until the next leap year', () => {
  expect(renewals('2028-02-29', { unit: 'year', count: 1 }, 4)).toEqual([
    '2029-02-28',
    '2030-02-28',
    '2031-02-28',
    '2032-02-29',
  ]);
});

test('every day is in one period, and periods follow each other without a gap', () => {
  fc.assert(
    fc.property(days, intervals, fc.nat(2000), (anchor, interval, later) => {
      const day = addDays(anchor, later);
      const period = periodOn(day, anchor, interval);
      expect(period.startsOn <= day && day < period.endsOn).toBe(true);
      expect(periodOn(period.startsOn, anchor, interval)).toEqual(period);
      expect(periodOn(addDays(period.endsOn, -1), anchor, interval)).toEqual(period);
      expect(periodOn(period.endsOn, anchor, interval).startsOn).toBe(period.endsOn);
    }),
  );
});

test('the unused part falls from the whole price to nothing, in whole minor units', () => {
  fc.assert(
    fc.property(
      days,
      intervals,
      fc.nat(10_000_000),
      fc.integer({ min: -40, max: 2300 }),
      (anchor, interval, price, later) => {
        const period = periodOn(anchor, anchor, interval);
        const on = (count) => unusedPart(price, period, addDays(anchor, count));
        expect([on(0), unusedPart(price, period, period.endsOn)]).toEqual([price, 0]);
        expect(Number.isInteger(on(later))).toBe(true);
        expect(on(later)).toBeLessThanOrEqual(price);
        expect(on(later + 1)).toBeLessThanOrEqual(on(later));
        expect(on(later + 1)).toBeGreaterThanOrEqual(0);
      },
    ),
  );
});

test('ten days left of thirty are a third of the price', () => {
  expect(unusedPart(500, { startsOn: '2027-04-01', endsOn: '2027-05-01' }, '2027-04-21')).toBe(167);
});
