import type { Refund } from '@/db/ledger';
import type { Account, Entry, Request } from './account';
import { withEntriesDue } from './entries';

// What each refund was for, or will be, for the people who read about it.

/** Oldest first, without the declined. A refund of free parts has nothing in the ledger, and no id. */
export function refundsOf(account: Account) {
  const entries = withEntriesDue(account, 'promised');
  const paid = account.payment.refunds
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
  account: Account,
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
    ...{ paymentId: account.payment.id, amazonId: '', captureId: '', reason: null },
  };
  const supposed = {
    ...account,
    instructions: [...account.instructions, request],
    payment: { ...account.payment, refunds: [...account.payment.refunds, refund] },
  };
  return withEntriesDue(supposed, 'promised').filter(({ refundId }) => refundId === id);
}
