import type { Sum } from '@/db/schema/shapes/bill';
import { share, sum } from '@/lib/money';
import { booked, type OrderBooks, type Entry } from './order-books';
import { balancesOf, type Balance, type Counting } from './balances';
import { withEntriesDue } from './entries';

// What the buyer has paid and the shop has kept, and what follows from that.

/** Of one line, after refunds, goodwill and chargebacks. */
export function keptFor(books: OrderBooks, sku: string, counting: Counting = 'paid'): Sum {
  const part = books.order.bill.lines.findIndex((line) => line.sku === sku);
  const entries = withEntriesDue(books, counting);
  return booked({ ...books, entries }, (entry) => entry.part === part);
}

/** Whether a line has been refunded unit by unit, or nothing is left of the money for it. */
export function isTakenBack(books: OrderBooks, sku: string): boolean {
  const line = balancesOf(books, 'paid').find((balance) => balance.sku === sku);
  if (!line || line.sold.quantity === 0) return false;
  const refunded = line.returned.quantity + line.calledOff.quantity;
  return refunded >= line.whole.quantity || isMoneyGone(books, line, () => true);
}

/** The points that the order has earned, and those that stay spent on it. */
export function pointsDue(books: OrderBooks): { earned: number; redeemed: number } {
  const { bill, stage } = books.order;
  const lines = balancesOf(books, 'paid').filter(({ of }) => of === 'line');
  const goods = sum(lines, ({ whole }) => whole.gross);
  const kept = booked(books, ({ part }) => part !== null && part < lines.length).gross;

  const givenBack = sum(lines, (line) => {
    const { whole, sold, shipped, returned, calledOff } = line;
    const unsent = stage.name === 'ended' ? whole.quantity - shipped : calledOff.quantity;
    // A chargeback is not the shop's doing, and returns no points.
    const isRefunded = isMoneyGone(books, line, ({ disputeId }) => !disputeId);
    const refunded = isRefunded ? Math.max(shipped, sold.quantity - unsent) : returned.quantity;
    return share(line.points, Math.min(unsent + refunded, whole.quantity), whole.quantity);
  });
  const { count = 0, amount = 0 } = bill.points ?? {};
  return {
    earned: goods && share(bill.pointsToEarn, Math.min(Math.max(kept, 0), goods), goods),
    redeemed: amount && count - share(count, givenBack, amount),
  };
}

/** A free line has no money of its own. It goes with the order's, if goodwill has emptied that. */
function isMoneyGone(
  books: OrderBooks,
  { part, sold }: Balance,
  counts: (entry: Entry) => boolean,
) {
  if (sold.gross > 0) return booked(books, (one) => one.part === part && counts(one)).gross <= 0;
  const hasGoodwill = books.entries.some(({ kind }) => kind === 'goodwill');
  return sold.quantity > 0 && hasGoodwill && booked(books, counts).gross <= 0;
}
