import { sumEventsByHour } from '@/db/dashboard';
import { addDays, dayOf, startOfDay } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { settings } from '@/lib/settings';

export const movements = ['authorized', 'captured', 'refunded'] as const;

export type Takings = { day: string } & Record<(typeof movements)[number], number>;

/** The money that moved on each of the last days, oldest first, in the shop's currency. */
export async function takingsByDay(dayCount: number): Promise<Takings[]> {
  const first = addDays(dayOf(now()), 1 - dayCount);
  const days = Array.from({ length: dayCount }, (_, index) => ({
    day: addDays(first, index),
    authorized: 0,
    captured: 0,
    refunded: 0,
  }));
  const sums = await sumEventsByHour([...movements], startOfDay(first), settings().currency);
  for (const { kind, hour, amount } of sums) {
    const day = dayOf(hour);
    const takings = days.find((other) => other.day === day);
    const movement = movements.find((name) => name === kind);
    if (takings && movement) takings[movement] += amount;
  }
  return days;
}
