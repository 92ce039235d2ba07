import type { Operation } from '@/db/journal';
import {
  insertDispute,
  saveRefund,
  updateDispute,
  type Dispute,
  type NewDispute,
  type Refund,
} from '@/db/ledger';
import type { DisputeFacts } from './gateway';
import { unresolvedCall, type Payment } from './payment';
import { disputeMoves } from './states';

// Amazon can tell of a chargeback twice, in either order and with nothing to link the two: as a
// dispute, and as a refund that takes the money. They are paired by amount.

export interface DisputeChange {
  of: 'dispute';
  dispute: Dispute;
  from: Dispute['state'] | null;
}

/** While one is open or lost, the bank may be paying the buyer back. */
export function isDisputed({ disputes }: Payment): boolean {
  return disputes.some(({ state }) => state !== 'won');
}

export async function applyDispute(payment: Payment, facts: DisputeFacts) {
  const debitsAlone = payment.disputes.filter(({ amazonId, debitId }) => amazonId === debitId);
  const known =
    payment.disputes.find(({ amazonId }) => amazonId === facts.amazonId) ??
    debitsAlone.find(({ amount }) => amount === facts.amount) ??
    debitsAlone.find(({ amount }) => (amount ?? 0) <= (facts.amount ?? Infinity));
  if (!known) return open(payment, facts);

  // Its debit may have passed for a refund, while its amount was not known.
  const isRead = known.amount === null && !payment.operations.some(isGivingBack);
  const debit = payment.refunds.find(
    (one) => isRead && !one.purpose && one.amount === facts.amount,
  );
  if (debit) await markForced(payment, debit);

  return change(payment, known, {
    debitId: debit?.amazonId,
    amazonId: facts.amazonId,
    amount: facts.amount ?? known.amount,
    reason: known.reason ?? facts.reason,
    isReadable: facts.isReadable,
    turn: known.state === 'open' ? facts.turn : null,
    respondBy: facts.respondBy,
    state: disputeMoves[known.state].includes(facts.state) ? facts.state : known.state,
  });
}

/** Checkout v2 gives a refund no type. One that nobody asked for is the debit that it looks like. */
export function isUntypedDebit(payment: Payment, amount: number): boolean {
  if (unresolvedCall(payment)?.call.kind === 'refund') return false;
  return payment.disputes.some(
    (one) => one.isReadable && one.state !== 'won' && !one.debitId && one.amount === amount,
  );
}

export async function applyDebit(payment: Payment, { amazonId: debitId, amount }: Refund) {
  const undebited = payment.disputes.filter((dispute) => dispute.debitId === null);
  const known =
    undebited.find((dispute) => dispute.amount === amount) ??
    undebited.find((dispute) => dispute.state !== 'won' && (dispute.amount ?? Infinity) > amount);
  if (known) return change(payment, known, { debitId, amount: known.amount ?? amount });
  return open(payment, { amazonId: debitId, debitId, amount, state: 'open' });
}

/** The shop's own refund of a cancelled order, which no request is behind. */
export function isGivingBack({ call, purpose }: Operation): boolean {
  return call.kind === 'refund' && !purpose;
}

async function markForced(payment: Payment, { id, ...known }: Refund): Promise<void> {
  const refund = await saveRefund({ ...known, forced: true });
  payment.refunds = payment.refunds.map((other) => (other.id === id ? refund : other));
}

async function open(
  payment: Payment,
  facts: Omit<NewDispute, 'paymentId'>,
): Promise<DisputeChange[]> {
  const dispute = await insertDispute({ ...facts, paymentId: payment.id });
  if (!dispute) return [];
  payment.disputes = [...payment.disputes, dispute];
  return [{ of: 'dispute', dispute, from: null }];
}

async function change(
  payment: Payment,
  known: Dispute,
  changes: Partial<Dispute>,
): Promise<DisputeChange[]> {
  const dispute = await updateDispute(known.id, changes);
  payment.disputes = payment.disputes.map((other) => (other === known ? dispute : other));
  return dispute.state === known.state ? [] : [{ of: 'dispute', dispute, from: known.state }];
}
