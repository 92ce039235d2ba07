import { DAY, HOUR, isoTime } from '../clock';
import type { Region } from '../regions';
import type { Sandbox } from '../sandbox';

/** Hours from UTC, all year round, and the days in the first period and in each later one. */
const CALENDARS: Record<Region, { hours: number; first: number; later: number }> = {
  us: { hours: -8, first: 14, later: 1 },
  uk: { hours: 0, first: 14, later: 1 },
  de: { hours: 1, first: 14, later: 1 },
  jp: { hours: 9, first: 16, later: 14 },
};

export function startOfDay({ config }: Sandbox, moment: number): number {
  const offset = CALENDARS[config.region].hours * HOUR;
  return Math.floor((moment + offset) / DAY) * DAY - offset;
}

/** The period that holds a moment. `lastEnd` is where the latest settlement ended, if any has. */
export function periodOf(sandbox: Sandbox, moment: number, lastEnd?: number) {
  const { first, later } = CALENDARS[sandbox.config.region];
  const length = (lastEnd === undefined ? first : later) * DAY;
  const origin = lastEnd ?? startOfDay(sandbox, moment);
  const startsAt = origin + Math.floor((moment - origin) / length) * length;
  return { startsAt, endsAt: startsAt + length };
}

/** Such as `2026-03-01T02:10:00 -0800`. */
export function localTime({ config }: Sandbox, moment: number): string {
  const { hours } = CALENDARS[config.region];
  const offset = `${hours < 0 ? '-' : '+'}${String(Math.abs(hours)).padStart(2, '0')}00`;
  return `${isoTime(moment + hours * HOUR).slice(0, 19)} ${offset}`;
}
