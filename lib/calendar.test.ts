import { expect, test } from 'vitest';
import { addDays, dayOf, startOfDay } from './calendar';

test.each([
  ['2026-01-15', '2026-01-15T08:00:00.000Z'],
  ['2026-03-08', '2026-03-08T08:00:00.000Z'],
  ['2026-03-09', '2026-03-09T07:00:00.000Z'],
  ['2026-11-01', '2026-11-01T07:00:00.000Z'],
])('%s begins at midnight on the Pacific coast', (day, start) => {
  expect(startOfDay(day).toISOString()).toBe(start);
  expect(dayOf(new Date(start))).toBe(day);
  expect(dayOf(new Date(Date.parse(start) - 1))).toBe(addDays(day, -1));
});
