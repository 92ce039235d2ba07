import type { Share } from '@/db/schema/shapes/bill';
import { sum } from '@/lib/money';
import { isDisputed } from '@/lib/payments/disputes';
import { refundableCaptures } from '@/lib/payments/limits';
import { totalsOf } from '@/lib/payments/payment';
import { refundRequests, type OrderBooks } from './order-books';
import { amountOf, balancesOf, type Balance } from './balances';
import { atMost, firstUnits, isNothing, minus, total } from './shares';

// What can be refunded, and what that is worth.

/** What is captured, less all that is refunded, promised or charged back. */
export function moneyLeft(books: OrderBooks): number {
  const { captured, chargedBack } = totalsOf(books.payment);
  const isAmountUnknown = books.payment.disputes.some(
    ({ amount, state }) => amount === null && state !== 'won',
  );
  return isAmountUnknown ? 0 : Math.max(0, captured - chargedBack - promised(books).all);
}

/** As much of that as Amazon takes further refunds for. */
export function refundable(books: OrderBooks): number {
  const left = sum(refundableCaptures(books.payment), (capture) => capture.left);
  return Math.min(left, moneyLeft(books));
}

/** How many of a part's units are paid for, and neither refunded nor in a shipment that waits. */
export function refundableUnits(balance: Balance): number {
  const { sold, shipped, shipping, returned, calledOff } = balance;
  const unsent = Math.max(0, sold.quantity - shipped - shipping - calledOff.quantity);
  return Math.min(shipped - returned.quantity + unsent, minus(sold, returned, calledOff).quantity);
}

/** Shipped units go first, from the first one up. Unsent ones go from the last one down. */
export function sharesOfUnits(balance: Balance, quantity: number): Share[] {
  const { part, whole, sold, shipped, returned, calledOff } = balance;
  const left = minus(sold, returned, calledOff);
  const ofShipped = Math.max(0, Math.min(quantity, shipped - returned.quantity));

  const shares: Share[] = [];
  if (ofShipped > 0) {
    const next = minus(firstUnits(whole, returned.quantity + ofShipped), returned);
    shares.push(atMost({ ...next, gross: Math.max(0, next.gross), part }, left.gross));
  }
  if (quantity > ofShipped) {
    const staying = sold.quantity - calledOff.quantity - (quantity - ofShipped);
    shares.push(atMost(unsentBeyond(balance, staying), left.gross - total(shares).gross));
  }
  return shares;
}

/** All that was paid for and never sent. */
export function unsentShares(books: OrderBooks): Share[] {
  return balancesOf(books)
    .map((balance) => unsentBeyond(balance, balance.shipped))
    .filter((share) => share.quantity >= 0 && !isNothing(share));
}

function unsentBeyond({ part, whole, sold, calledOff }: Balance, staying: number): Share {
  const rest = minus(sold, calledOff, firstUnits(whole, staying));
  return { ...rest, gross: Math.max(0, rest.gross), part, isUnsent: true };
}

/**
 * What closing owes the buyer: `certain`, and `atMost` if no unexplained refund, nor a chargeback,
 * was for the unsent goods.
 */
export function owedOnClosing(books: OrderBooks): { certain: number; atMost: number } {
  const unsent = total(unsentShares(books)).gross;
  const atMost = Math.min(unsent, refundable(books));
  const certain = isDisputed(books.payment) ? 0 : unsent - promised(books).unexplained;
  return { certain: Math.max(0, Math.min(certain, atMost)), atMost };
}

/** What was refunded by amount alone, and so may have been meant for any goods. */
export function unexplainedRefunds(books: OrderBooks): number {
  return promised(books).unexplained;
}

function promised(books: OrderBooks): { all: number; unexplained: number } {
  const requests = refundRequests(books, 'waiting', 'done', 'failed');
  const amountAsked = (some: typeof requests) =>
    sum(some, (request) => amountOf(books, request, 'promised'));
  const unasked = sum(books.payment.refunds, ({ purpose, forced, state, amount }) =>
    purpose || forced || state === 'declined' ? 0 : amount,
  );
  return {
    all: unasked + amountAsked(requests),
    unexplained: unasked + amountAsked(requests.filter(({ shares }) => shares === null)),
  };
}
