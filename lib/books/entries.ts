import type { Refund } from '@/db/ledger';
import type { Share } from '@/db/schema/shapes/bill';
import { sum } from '@/lib/money';
import { booked, refundRequests, type OrderBooks, type Cause, type Entry } from './order-books';
import { sharesCovered, type Counting } from './balances';
import { unsentShares } from './refunds';
import { paidSinceRequest, saleEntries, unassignedIncome } from './sales';
import { fill, isNothing, minus, NOTHING, total } from './shares';
import { lossEntries, type Loss } from './spread';

// Nothing tells the books "now book a sale". Like an order's next step, the entries follow from the
// difference between the ledger and what is booked, so asking twice books nothing twice.

/**
 * The order's entries, with those that are due appended. With `promised` it also has those that
 * the pending refunds will bring, which are not for saving.
 */
export function withEntriesDue(known: OrderBooks, counting: Counting = 'paid'): Entry[] {
  const books = { ...known, entries: [...known.entries] };
  const book = (due: Entry[]) => books.entries.push(...due.filter((one) => !isNothing(one)));
  const refunds = known.payment.refunds.filter(({ state }) =>
    counting === 'paid' ? state === 'completed' : state !== 'declined',
  );

  book(saleEntries(books));
  book(freeRefundEntries(books));
  for (const refund of refunds) book(refundEntries(books, refund));

  const goodwill: Loss[] = [];
  for (const refund of refunds) {
    const cause = { refundId: refund.id };
    const sumOf = (kind: string) =>
      booked(books, (entry) => entry.refundId === refund.id && entry.kind === kind).gross;
    // A chargeback's debit is booked as the chargeback.
    const rest = refund.forced ? 0 : refund.amount + sumOf('refund');
    const unassigned = sumOf('goodwill') === 0 && isUnclear(books, refund) ? rest : 0;
    const gross = 0 - unassigned - sumOf('unassigned');
    book([{ ...NOTHING, ...cause, kind: 'unassigned', part: null, gross }]);
    const paidSince = paidSinceRequest(books, refund.purpose);
    goodwill.push({ ...cause, kind: 'goodwill', amount: rest - unassigned, paidSince });
  }
  book(lossEntries(books, [...goodwill, ...chargebacks(books)]));
  return books.entries;
}

function refundEntries(books: OrderBooks, refund: Refund): Entry[] {
  const isBooked = ({ id }: Refund) =>
    books.entries.some(({ refundId, kind }) => refundId === id && kind !== 'unassigned');
  if (refund.forced || isBooked(refund)) return [];

  const request = books.instructions.find(({ id }) => String(id) === refund.purpose);
  if (!request) {
    const isGivenBack = ['canceled', 'abandoned'].includes(books.order.stage.status);
    if (!isGivenBack || refundRequests(books, 'waiting').length > 0) return [];
    return goingBack(fill(unsentShares(books), refund.amount), { refundId: refund.id });
  }

  // One request takes a refund for each capture that it spans.
  const earlier = sum(books.payment.refunds, (other) =>
    other.purpose === refund.purpose && isBooked(other) ? other.amount : 0,
  );
  const [before, after] = [earlier, earlier + refund.amount].map((money) =>
    sharesCovered(request, money),
  );
  const shares = [...new Set(after?.map(({ part }) => part))].map((part) => {
    const onPart = (some: Share[] = []) => total(some.filter((share) => share.part === part));
    return { ...minus(onPart(after), onPart(before)), part };
  });
  return goingBack(shares, { refundId: refund.id, instructionId: request.id });
}

/** Free parts come back with no money, and so with nothing in the ledger. */
function freeRefundEntries(books: OrderBooks): Entry[] {
  return refundRequests(books, 'done')
    .filter(({ id, amount }) => !amount && !books.entries.some((e) => e.instructionId === id))
    .flatMap(({ id, shares }) => goingBack(shares ?? [], { instructionId: id }));
}

function goingBack(shares: Share[], cause: Cause): Entry[] {
  return shares.map((share) => ({
    ...minus(NOTHING, share),
    ...cause,
    kind: 'refund',
    part: share.part,
  }));
}

/** It may be the answer to a call that is still out, or undo a capture that nothing explains yet. */
function isUnclear(books: OrderBooks, { purpose, amount }: Refund): boolean {
  if (!purpose && refundRequests(books, 'waiting').length > 0) return true;
  const explained = booked(books, ({ kind }) => kind !== 'unassigned').gross;
  return unassignedIncome(books) > 0 && amount > explained;
}

function chargebacks({ payment }: OrderBooks): Loss[] {
  return payment.disputes.map(({ id: disputeId, state, amount }) =>
    state === 'won'
      ? { disputeId, kind: 'chargeback-won', amount: 0 }
      : { disputeId, kind: 'chargeback', amount: amount ?? 0 },
  );
}
