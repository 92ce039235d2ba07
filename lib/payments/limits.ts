import type { Dispute, Permission } from '@/db/ledger';
import { sum } from '@/lib/money';
import type { Currency } from '@/lib/regions';
import { chargesIn, type Payment } from './payment';
import type { Limits } from './way';
import { findWay } from './ways';

/** In either protocol. Checkout v1 documents no figure in yen, so that is Checkout v2's. */
export const LARGEST_CHARGE: Record<Currency, number> = {
  USD: 15_000_000,
  GBP: 15_000_000,
  EUR: 15_000_000,
  JPY: 10_000_000,
};

/** For an order whose way to pay is gone. It must stay as it is, so nothing looks used up. */
const UNKNOWN: Limits = {
  overcharge: null,
  monthlyCap: {},
  capturesLater: false,
  chargesPerPermission: Infinity,
  refundsPerCharge: Infinity,
  recurs: true,
  catchesRepeats: true,
  showsChallenge: true,
  showsDisputes: false,
  cardChange: [],
  fixedPlans: [],
};

function limitsOf(protocol: string): Limits {
  return findWay(protocol)?.limits ?? UNKNOWN;
}

/** How much more than the order's total Amazon lets the merchant charge. */
export function overchargeLimit({ protocol, currency }: Permission, total: number): number {
  const { overcharge } = limitsOf(protocol);
  if (!overcharge) return 0;
  return Math.min(Math.floor((total * overcharge.percent) / 100), overcharge.atMost[currency]);
}

/** How many more charges the permission takes. Those that were never captured do not count. */
export function chargesLeft(payment: Payment): number {
  const { protocol, kind } = payment.permission;
  if (kind === 'recurring') return Infinity;
  return (
    limitsOf(protocol).chargesPerPermission - chargesIn(payment, 'captured', 'capturing').length
  );
}

/** The open chargebacks that Amazon can say more about. */
export function disputesToRead({ permission, disputes }: Payment): Dispute[] {
  if (!limitsOf(permission.protocol).showsDisputes) return [];
  return disputes.filter((one) => one.state === 'open' && (one.isReadable || one.amount === null));
}

export function publishedMonthlyCap(protocol: Permission['protocol'], currency: Currency) {
  return limitsOf(protocol).monthlyCap[currency];
}

export function allowsCaptureLater({ protocol }: Permission): boolean {
  return limitsOf(protocol).capturesLater;
}

export function catchesRepeats({ protocol }: Permission): boolean {
  return limitsOf(protocol).catchesRepeats;
}

export function showsChallenge({ protocol }: Permission): boolean {
  return limitsOf(protocol).showsChallenge;
}

export function allowsCardChange({ protocol, kind }: Permission): boolean {
  return limitsOf(protocol).cardChange.includes(kind);
}

export function allowsPlanChange({ protocol, region }: Permission): boolean {
  return !limitsOf(protocol).fixedPlans.includes(region);
}

/** Whether a charge is more than a recurring permission has left this month, as last read. */
export function isOverCap({ kind, amountLeft }: Permission, amount: number): boolean {
  return kind === 'recurring' && amountLeft !== null && amount > amountLeft;
}

/** The captures that can still take a refund, the one with most left on it first. */
export function refundableCaptures(payment: Payment): { captureId: string; left: number }[] {
  const { refundsPerCharge } = limitsOf(payment.permission.protocol);
  return chargesIn(payment, 'captured')
    .flatMap(({ captureId, captured }) => {
      const refunds = payment.refunds.filter(
        (refund) => refund.captureId === captureId && refund.state !== 'declined',
      );
      const left = captured - sum(refunds, ({ amount }) => amount);
      return captureId && left > 0 && refunds.length < refundsPerCharge
        ? [{ captureId, left }]
        : [];
    })
    .sort((a, b) => b.left - a.left);
}
