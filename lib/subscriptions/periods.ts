import type { Interval } from '@/db/schema/catalog';
import { addDays } from '@/lib/calendar';
import { DAY } from '@/lib/clock';
import { share } from '@/lib/money';

// A subscription's calendar. Days are written `2026-03-31`, so they compare as text.

export interface Span {
  startsOn: string;
  /** The first day after it. */
  endsOn: string;
}

/** The period that a day falls in. A day before the anchor gives the first. */
export function periodOn(day: string, anchor: string, interval: Interval): Span {
  let index = 0;
  while (startOfPeriod(index + 1, anchor, interval) <= day) index += 1;
  return {
    startsOn: startOfPeriod(index, anchor, interval),
    endsOn: startOfPeriod(index + 1, anchor, interval),
  };
}

/** The calendar of a plan that begins on this day. */
export function calendarFrom(day: string, interval: Interval, trialDays: number) {
  const anchor = addDays(day, trialDays);
  return { anchor, renewsOn: trialDays > 0 ? anchor : periodOn(day, anchor, interval).endsOn };
}

/** A month without the anchor's day renews on its last, and the next goes back to the anchor's. */
function startOfPeriod(index: number, anchor: string, { unit, count }: Interval): string {
  if (unit === 'week') return addDays(anchor, 7 * count * index);
  const first = new Date(anchor);
  const year = first.getUTCFullYear();
  const month = first.getUTCMonth() + count * index * (unit === 'year' ? 12 : 1);
  const [sameDay, lastDay] = [
    Date.UTC(year, month, first.getUTCDate()),
    Date.UTC(year, month + 1, 0),
  ];
  return new Date(Math.min(sameDay, lastDay)).toISOString().slice(0, 10);
}

/** The part of a period's price that is for `day` and the days after it. */
export function unusedPart(price: number, { startsOn, endsOn }: Span, day: string): number {
  const length = daysBetween(startsOn, endsOn);
  return share(price, Math.min(Math.max(daysBetween(day, endsOn), 0), length), length);
}

function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY;
}
