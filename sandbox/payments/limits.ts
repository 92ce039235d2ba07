import { describeMoney, minorUnits, type Money } from '../money';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { chargesOf, type Charge, type Permission, type Refund } from './records';

export const MAX_REFUNDS = 10;

export function maxCharges(order: Permission): number {
  return order.origin === 'v1' ? 10 : 25;
}

/** An amount plus what Amazon tolerates on top: 15% or 75 (8,400 yen), whichever is less. */
export function withTolerance({ amount, currency }: Money): number {
  const cap = currency === 'JPY' ? 8400 : minorUnits(75, currency);
  return amount + Math.min(Math.floor((amount * 15) / 100), cap);
}

/** The most that an order can be charged in all, or an agreement in a calendar month. */
export function amountLimit(permission: Permission): number {
  const { kind, origin, currency } = permission;
  if (permission.amountLimit !== undefined) return permission.amountLimit;
  // 500.00 in cents is 50,000, and that is the limit in yen too.
  if (kind === 'agreement') return origin === 'v1' ? 50_000 : 100_000;
  const amount = permission.total ?? 0;
  return origin === 'v1' ? withTolerance({ amount, currency }) : amount;
}

/** What is left of the limit. An authorization counts from the moment it is asked for. */
export function amountBalance(sandbox: Sandbox, permission: Permission): number {
  const since = permission.kind === 'agreement' ? calendarMonth(sandbox.clock.now()).start : 0;
  const counted = chargesOf(sandbox, permission).filter((charge) => charge.createdAt >= since);
  return amountLimit(permission) - sum(counted.map(heldAmount));
}

export function calendarMonth(moment: number) {
  const date = new Date(moment);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  return { start: Date.UTC(year, month), end: Date.UTC(year, month + 1) };
}

/** How much of the buyer's money a charge has reserved or taken. */
export function heldAmount({ status, amount, capture }: Charge): number {
  if (capture) return capture.status.state === 'Declined' ? 0 : capture.amount;
  return status.state === 'Pending' || status.state === 'Open' ? amount : 0;
}

export function capturedAmount({ capture }: Charge): number {
  const state = capture?.status.state;
  return capture && (state === 'Completed' || state === 'Closed') ? capture.amount : 0;
}

export function refundedAmount(refunds: Refund[]): number {
  return sum(refunds.map(({ status, amount }) => (status.state === 'Completed' ? amount : 0)));
}

export function sum(amounts: number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0);
}

/** The checks that every amount has to pass, whatever it is for. */
export function checkAmount(money: Money, expectedCurrency: string): void {
  const { amount, currency } = money;
  if (currency !== expectedCurrency) {
    throw new Refusal('CurrencyMismatch', `The currency is ${expectedCurrency}, not ${currency}.`);
  }
  const ceiling = currency === 'JPY' ? 10_000_000 : minorUnits(150_000, currency);
  if (amount <= 0 || amount > ceiling) {
    const most = describeMoney({ amount: ceiling, currency });
    throw new Refusal('InvalidParameterValue', `An amount must be above zero and at most ${most}.`);
  }
}

export function refuseAmount(
  code: 'TransactionAmountExceeded' | 'PeriodicAmountExceeded',
  asked: Money,
  available: number,
): never {
  const left = describeMoney({ amount: Math.max(available, 0), currency: asked.currency });
  throw new Refusal(code, `${describeMoney(asked)} is more than the ${left} available.`);
}
