import { randomHex } from '../merchant';
import { randomDigits } from '../payments/ids';
import { sum } from '../payments/limits';
import type { Sandbox } from '../sandbox';
import { Table } from '../table';
import { periodOf, startOfDay } from './calendar';
import { listPostings, netOf, type Posting } from './postings';

export interface Settlement {
  id: string;
  currency: string;
  startsAt: number;
  endsAt: number;
  /** Paid out if it is above zero, and otherwise carried over. */
  balance: number;
  /** On the bank statement. Null if nothing was paid. */
  bankReference: string | null;
}

const settlements = new Table<Settlement>('settlements');
const settled = new Table<Posting & { settlementId: string }, 'settlementId'>('postings', [
  'settlementId',
]);

/**
 * Every settlement up to now, oldest first. They are made when somebody looks, with the dates
 * they would have had, so moving the clock costs nothing.
 */
export function listSettlements(sandbox: Sandbox): Settlement[] {
  const { store, clock } = sandbox;
  const today = startOfDay(sandbox, clock.now());
  if (store.remember('settledOn', () => 0) !== today) {
    store.transaction(() => {
      settleUntil(sandbox, today);
      store.set('settledOn', today);
    });
  }
  return settlements.select(sandbox, "ORDER BY json ->> 'endsAt', rowid");
}

export function postingsIn(sandbox: Sandbox, id: string): Posting[] {
  return settled.where(sandbox, 'settlementId', id);
}

export function newSettlementId(): string {
  return `8${randomDigits(10)}`;
}

function settleUntil(sandbox: Sandbox, until: number): void {
  const open = listPostings(sandbox).filter(({ id }) => !settled.find(sandbox, id));
  const made = settlements.select(sandbox, 'ORDER BY rowid');

  for (const currency of new Set([...made, ...open].map((each) => each.currency))) {
    let last = made.findLast((each) => each.currency === currency);
    const waiting = open.filter((each) => each.currency === currency);
    for (;;) {
      // A payout shows in the very next period. Otherwise idle periods are passed over.
      const next = last && last.balance > 0 ? last.endsAt : waiting[0]?.at;
      if (next === undefined) break;
      const period = periodOf(sandbox, Math.max(next, last?.endsAt ?? 0), last?.endsAt);
      if (period.endsAt > until) break;

      const later = waiting.findIndex(({ at }) => at >= period.endsAt);
      const due = waiting.splice(0, later < 0 ? waiting.length : later);
      last = settle(sandbox, { ...period, currency }, due, last?.balance ?? 0);
    }
  }
}

function settle(
  sandbox: Sandbox,
  period: Pick<Settlement, 'currency' | 'startsAt' | 'endsAt'>,
  postings: Posting[],
  earlierBalance: number,
): Settlement {
  const { currency, startsAt } = period;
  const id = newSettlementId();
  const opening: Posting = {
    id,
    type: earlierBalance > 0 ? 'Transfer' : 'Carryover',
    at: startsAt,
    currency,
    amount: -Math.abs(earlierBalance),
  };
  for (const posting of earlierBalance === 0 ? postings : [opening, ...postings]) {
    // A capture that was pending when its own period ended belongs to this one.
    settled.save(sandbox, { ...posting, at: Math.max(posting.at, startsAt), settlementId: id });
  }
  const balance = Math.min(earlierBalance, 0) + sum(postings.map(netOf));
  const bankReference = balance > 0 ? `REF${randomHex(12).toUpperCase()}` : null;
  return settlements.save(sandbox, { ...period, id, balance, bankReference });
}
