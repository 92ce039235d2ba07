import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTime } from './time';

test.each([
  '20200222T123209Z',
  '20200222T123209.000Z',
  '2020-02-22T12:32:09Z',
  '2020-02-22T12:32:09.000Z',
  '2020-02-22t12:32:09z',
  '2020-02-22T12:32:09+00:00',
  '2020-02-22T04:32:09-0800',
  '1582374729000',
  1582374729000,
  1582374729,
])('reads %s', (time) => {
  expect(readTime(time)).toEqual(new Date(Date.UTC(2020, 1, 22, 12, 32, 9)));
});

test('gives a real date or null, and never throws', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.double(), fc.constant(null)), (time) => {
      expect(readTime(time)?.getTime()).not.toBeNaN();
    }),
  );
});
