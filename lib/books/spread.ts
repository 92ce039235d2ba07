import type { EntryKind } from '@/db/schema/books';
import type { Sum } from '@/db/schema/shapes/bill';
import { allocate, sum } from '@/lib/money';
import { partsOf } from '@/lib/pricing/parts';
import { booked, type OrderBooks, type Cause, type Entry } from './order-books';
import { atMost, minus, NOTHING, total } from './shares';

/** Money that went back for no part in particular: goodwill, or a chargeback. */
export interface Loss extends Cause {
  kind: EntryKind;
  amount: number;
  /** For each part, what was paid only after this was asked for, and so cannot have been meant. */
  paidSince?: number[];
}

const spreadKinds: EntryKind[] = ['goodwill', 'chargeback', 'chargeback-won'];

/**
 * Spreads each loss over the parts that are paid and kept, which gives it its tax. It stays as it
 * was booked, unless a later refund has left one of those parts too little.
 */
export function lossEntries(books: OrderBooks, losses: Loss[]): Entry[] {
  const parts = [...partsOf(books.order.bill).keys(), null];
  const byPart = (matches: (entry: Entry) => boolean) =>
    parts.map((part) => booked(books, (entry) => entry.part === part && matches(entry)));
  const isOf = (loss: Cause) => (entry: Entry) =>
    spreadKinds.includes(entry.kind) &&
    (loss.disputeId ? entry.disputeId === loss.disputeId : entry.refundId === loss.refundId);
  const isNew = (loss: Loss) => Number(!books.entries.some(isOf(loss)));

  let kept = byPart(({ kind, part }) => part !== null && !spreadKinds.includes(kind));
  return losses
    .toSorted((one, other) => isNew(one) - isNew(other))
    .flatMap(({ amount, paidSince, ...loss }) => {
      const before = byPart(isOf(loss)).map((entries) => minus(NOTHING, entries));
      const stands = total(before).gross === amount && fitsInto(kept, before);
      const after = stands ? before : spread(amount, kept, paidSince);
      kept = less(kept, after);
      return less(before, after).map((change, index) => ({
        ...loss,
        ...change,
        part: parts[index] ?? null,
      }));
    });
}

/** The last place is for what no part can cover. */
function spread(amount: number, kept: Sum[], paidSince: number[] = []): Sum[] {
  const all = kept.slice(0, -1).map(({ gross }) => Math.max(0, gross));
  const earlier = all.map((gross, part) => Math.max(0, gross - (paidSince[part] ?? 0)));
  const weights = sum(earlier, Number) >= amount ? earlier : all;
  const covered = Math.min(amount, sum(weights, Number));
  const shares = allocate(covered, weights).map((gross, index) => ({
    ...(gross > 0 ? atMost(kept[index] ?? NOTHING, gross) : NOTHING),
    quantity: 0,
  }));
  return [...shares, { ...NOTHING, gross: amount - covered }];
}

function fitsInto(kept: Sum[], taken: Sum[]): boolean {
  return less(kept, taken)
    .slice(0, -1)
    .every(({ gross, tax }) => (gross === 0 ? tax === 0 : gross > 0 && tax >= 0));
}

function less(sums: Sum[], taken: Sum[]): Sum[] {
  return sums.map((some, index) => minus(some, taken[index] ?? NOTHING));
}
