import type { Dispatch } from '@/db/dispatches';
import type { PayJetReply } from '@/lib/amazon-pay/pay-jet/replies';
import { sum } from '@/lib/money';
import type { ChargeFacts, Observation } from '../gateway';
import { refundableCaptures } from '../limits';
import { chargesIn, refundsIn, totalsOf, type Payment } from '../payment';
import { chargeFacts, type Movement, type Outcome } from './facts';

// The gateway lists nothing. It gives three totals, and what they have beyond the ledger is the news.

export type Totals = PayJetReply['totals'];

/** Null for a total that the gateway has left out. */
function surplusOf(payment: Payment, totals: Totals): Totals {
  const { authorized, captured, refunded } = totalsOf(payment);
  // One whose capture was declined had been granted before.
  const spent = sum(chargesIn(payment, 'declined'), (one) => (one.captureId ? one.amount : 0));
  const beyond = (total: number | null, known: number) => total && Math.max(0, total - known);
  return {
    authorized: beyond(totals.authorized, authorized + spent),
    captured: beyond(totals.captured, captured),
    credited: beyond(totals.credited, refunded),
  };
}

/** What the total that this would add to has beyond the ledger. */
export function surplusFor(payment: Payment, { call }: Movement, totals: Totals): number | null {
  const { authorized, captured, credited } = surplusOf(payment, totals);
  if (call.kind === 'refund') return credited;
  return call.kind === 'charge' && !call.captureNow ? authorized : captured;
}

/** How a movement has ended, if that can be told. The totals outrank anybody's word. */
export function endOf(
  payment: Payment,
  movement: Movement,
  totals: Totals,
  { verdict, statement, requestId }: Partial<Dispatch> = {},
): Exclude<Outcome, 'pending'> | null {
  const { referenceId, call } = movement;
  const surplus = surplusFor(payment, movement, totals);
  const word = verdict ?? statement;
  const isCovered = surplus !== null && surplus >= call.amount;

  // Only credits can be under way side by side, or come from Seller Central.
  if (call.kind !== 'refund' && isCovered) return 'succeeded';
  // A batch record has no ReqID, and may have failed only because a copy of its file went first.
  if (verdict === 'failed' && requestId !== null) return 'failed';
  if (word === 'succeeded' && (isCovered || surplus === null)) return 'succeeded';
  if (call.kind === 'refund' && isCovered && statement !== 'missing') {
    const pending = refundsIn(payment, 'pending');
    const others = pending.flatMap((one) => (one.amazonId === referenceId ? [] : one.amount));
    const isAccepted = others.length < pending.length;
    if (isAccepted && surplus >= call.amount + sum(others, Number)) return 'succeeded';
    const sums = sumsOf(others, surplus);
    if (sums.has(surplus - call.amount) && !sums.has(surplus)) return 'succeeded';
  }
  return word === 'failed' || statement === 'failed' ? 'failed' : null;
}

/** Every sum that some of the amounts come to, up to a limit. */
function sumsOf(amounts: number[], most: number): Set<number> {
  const sums = new Set([0]);
  for (const amount of amounts) {
    for (const known of [...sums]) if (known + amount <= most) sums.add(known + amount);
  }
  return sums;
}

/**
 * Charges that no call explains: they were made elsewhere, or lost with a restore. Their ids come
 * from where the ledger stands, so that two readers enter the same ones.
 */
export function unexplainedCharges(payment: Payment, totals: Totals): ChargeFacts[] {
  const surplus = surplusOf(payment, totals);
  const authorized = surplus.authorized ?? 0;
  const found: ChargeFacts[] = [];
  const capturedAs = (captureId: string, captured: number) =>
    ({ state: 'captured', captureId, captured }) as const;

  let captured = surplus.captured ?? 0;
  const [open] = chargesIn(payment, 'authorized');
  if (open && captured > authorized) {
    const part = Math.min(captured - authorized, open.amount);
    found.push(chargeFacts(open, capturedAs(`${open.amazonId}-found`, part)));
    captured -= part;
  }
  const amount = Math.max(authorized, captured);
  if (amount === 0) return found;
  const amazonId = `${payment.id}-found-charge${payment.charges.length + 1}`;
  const facts = captured > 0 ? capturedAs(amazonId, captured) : { state: 'authorized' as const };
  return [...found, chargeFacts({ amazonId, amount, expiresAt: null }, facts)];
}

/** The same for credits. The total does not say whose they are, so the largest capture goes first. */
export function unexplainedRefunds(payment: Payment, totals: Totals): Observation['refunds'] {
  let rest = surplusOf(payment, totals).credited ?? 0;
  const refundable = refundableCaptures(payment);
  const spent = chargesIn(payment, 'captured').slice(0, 1);
  const captures = refundable.length > 0 ? refundable : spent.map((one) => ({ ...one, left: 0 }));

  return captures.flatMap(({ captureId, left }, index) => {
    const amount = index === captures.length - 1 ? rest : Math.min(rest, left);
    rest -= amount;
    if (amount === 0 || !captureId) return [];
    const amazonId = `${payment.id}-found-refund${payment.refunds.length + index + 1}`;
    return { amazonId, captureId, amount, state: 'completed', reason: null, forced: false };
  });
}
