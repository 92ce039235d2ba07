import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatTimestamp, parseTimestamp } from './timestamp';

test('reads the compact form and ISO 8601', () => {
  const date = new Date('2023-08-29T10:23:16Z');
  expect(parseTimestamp('20230829T102316Z')).toEqual(date);
  expect(parseTimestamp('2023-08-29T12:23:16.000+02:00')).toEqual(date);
});

test('reads back what it writes, to the second', () => {
  fc.assert(
    fc.property(fc.nat(2 ** 32), fc.nat(999), (seconds, milliseconds) => {
      const text = formatTimestamp(new Date(seconds * 1000 + milliseconds));
      expect(text).toMatch(/^\d{8}T\d{6}Z$/);
      expect(parseTimestamp(text).getTime()).toBe(seconds * 1000);
    }),
  );
});

test.each(['', '1', '20230230T000000Z', '20230829T102316'])('refuses "%s"', (text) => {
  expect(() => parseTimestamp(text)).toThrow('is not a timestamp');
});
