import { sumEntriesByDay } from '@/db/books';
import type { EntryKind } from '@/db/schema/books';
import { addDays, dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { sum } from '@/lib/money';
import { settings } from '@/lib/settings';

export const movements = ['captured', 'refunded', 'chargedBack'] as const;

export type Takings = { day: string } & Record<(typeof movements)[number], number>;

/** What was booked on each of the last days, oldest first, in the shop's present books. */
export async function takingsByDay(dayCount: number): Promise<Takings[]> {
  const from = addDays(dayOf(now()), 1 - dayCount);
  const { environment, currency } = settings();
  const sums = await sumEntriesByDay({ environment, currency, from });

  return Array.from({ length: dayCount }, (_, index) => {
    const day = addDays(from, index);
    const gross = (...kinds: EntryKind[]) =>
      sum(sums, (row) => (row.day === day && kinds.includes(row.kind) ? row.gross : 0));
    return {
      day,
      captured: gross('sale', 'extra', 'unassigned'),
      refunded: 0 - gross('refund', 'goodwill'),
      chargedBack: 0 - gross('chargeback', 'chargeback-won'),
    };
  });
}
