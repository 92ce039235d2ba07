import { BATCH_SIZE } from '@/db/rows';
import type { Account } from '@/db/settlements/periods';
import { listFaultyRows, listRowsOfPayment } from '@/db/settlements/rows';
import { listUnsettled } from '@/db/settlements/unsettled';
import { DAY, HOUR, now } from '@/lib/clock';
import { sum } from '@/lib/money';
import { matchAccount } from './match';
import { listPayouts, type Payout } from './payouts';

/** Each list stops here. */
const MOST_SHOWN = 100;
/** The longest wait for a settlement is the first one in Japan, of 16 days. */
const DUE_WITHIN = 18 * DAY;
const REPORTS_KEPT_FOR = 90 * DAY;

export type Review = Awaited<ReturnType<typeof reviewPayouts>>;

/** An account's periods, and everything in which they and the ledger disagree. */
export async function reviewPayouts(account: Account) {
  // A report can overtake the ledger's news. A few rows are quickly tried again.
  const { total } = await listFaultyRows(account, 'unmatched', 0);
  if (total > 0 && total <= BATCH_SIZE) await matchAccount(account);

  const payouts = await listPayouts(account);
  const span = { ...dueSpan(payouts), limit: MOST_SHOWN };
  const captures = await listUnsettled(account, 'capture', span);
  const refunds = await listUnsettled(account, 'refund', span);
  return {
    payouts,
    unmatched: await listFaultyRows(account, 'unmatched', MOST_SHOWN),
    differing: await listFaultyRows(account, 'differing', MOST_SHOWN),
    differingTransfers: payouts.filter((payout) => payout.differingTransfer !== null),
    overdue: {
      since: span.since,
      total: captures.total + refunds.total,
      items: [...captures.items, ...refunds.items]
        .sort((a, b) => b.at.getTime() - a.at.getTime())
        .slice(0, MOST_SHOWN),
    },
  };
}

/**
 * Money is overdue once a report has passed its time, or none has come for too long. What is older
 * than any report that the shop could have fetched is left out.
 */
function dueSpan(payouts: Payout[]) {
  const today = now().getTime();
  const starts = payouts.map(({ startsAt, savedAt }) =>
    Math.min(startsAt.getTime(), savedAt.getTime() - REPORTS_KEPT_FOR),
  );
  // Amazon may post a movement a little after it told the shop.
  const passed = Math.min(payouts[0]?.endsAt.getTime() ?? 0, today) - HOUR;
  return {
    since: new Date(Math.min(today - REPORTS_KEPT_FOR, ...starts)),
    before: new Date(Math.max(today - DUE_WITHIN, passed)),
  };
}

/** What Amazon kept of an order, and what it left. Null until a report shows the order. */
export async function settledOf(orderId: string) {
  const rows = await listRowsOfPayment(orderId);
  if (rows.length === 0) return null;
  return { rows, fee: sum(rows, ({ row }) => row.fee), net: sum(rows, ({ row }) => row.net) };
}
