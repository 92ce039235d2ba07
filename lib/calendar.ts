import { DAY } from './clock';
import { settings } from './settings';

// Days as the merchant counts them: `2026-03-31`, in the shop's time zone.

export function dayOf(time: Date, timeZone?: string): string {
  return wallClock(time, timeZone).toISOString().slice(0, 10);
}

export function startOfDay(day: string): Date {
  const midnight = Date.parse(day);
  const offsetAt = (time: number) => wallClock(new Date(time)).getTime() - time;
  // The second look is for the days on which the clocks change.
  return new Date(midnight - offsetAt(midnight - offsetAt(midnight)));
}

export function addDays(day: string, count: number): string {
  return new Date(Date.parse(day) + count * DAY).toISOString().slice(0, 10);
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** The time whose UTC reading is what the shop's own clock shows. */
function wallClock(time: Date, timeZone: string = settings().timeZone): Date {
  // Swedish writes dates as ISO 8601 does.
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  formats.set(timeZone, format);
  return new Date(`${format.format(time).replace(' ', 'T')}Z`);
}
