import type { Refund } from '@/db/ledger';
import type { OrderBooks, Entry, Request } from './order-books';
import { withEntriesDue } from './entries';

// What each refund was for, or will be, for the people who read about it.

/** Oldest first, without the declined. A refund of free parts has nothing in the ledger, and no id. */
export function refundsOf(books: OrderBooks) {
  const entries = withEntriesDue(books, 'promised');
  const paid = books.payment.refunds
    .filter(({ forced, state }) => !forced && state !== 'declined')
    .map(({ id, state }) => ({
      id,
      isPending: state !== 'completed',
      entries: entries.filter(({ refundId }) => refundId === id),
    }));
  const free = entries.filter(({ kind, refundId }) => kind === 'refund' && !refundId);
  return free.length > 0 ? [...paid, { id: null, isPending: false, entries: free }] : paid;
}

/** The entries that a request would bring. */
export function entriesIfRefunded(
  books: OrderBooks,
  { amount, shares }: Pick<Request, 'amount' | 'shares'>,
): Entry[] {
  const id = -1;
  const request: Request = {
    id,
    kind: 'refund',
    state: 'done',
    amount,
    shares,
    extra: 0,
    units: [],
  };
  const refund: Refund = {
    ...{ id, amount, purpose: String(id), state: 'pending', forced: false },
    ...{ paymentId: books.payment.id, amazonId: '', captureId: '', reason: null },
  };
  const supposed = {
    ...books,
    instructions: [...books.instructions, request],
    payment: { ...books.payment, refunds: [...books.payment.refunds, refund] },
  };
  return withEntriesDue(supposed, 'promised').filter(({ refundId }) => refundId === id);
}
