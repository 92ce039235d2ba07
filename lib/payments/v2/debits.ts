import { readTime } from '@/lib/amazon-pay/time';
import type * as v2 from '@/lib/amazon-pay/v2/replies';
import { isGivingBack } from '../disputes';
import type { Hint } from '../gateway';
import { unresolvedCall, type Payment } from '../payment';

// Checkout v2 gives a refund no type, and tells of a dispute and of its debit in any order. So when
// one of the two is new, the other is read again, and their times say whether they belong together.

/** The refunds that could be a chargeback's debit, and the disputes that they could belong to. */
export function possiblePairs(payment: Payment, { refundId, disputeId }: Hint) {
  const { refunds, disputes, operations } = payment;
  const isNew = (id: string | undefined, known: { amazonId: string }[]): id is string =>
    id !== undefined && !known.some(({ amazonId }) => amazonId === id);

  if (isNew(refundId, refunds) && unresolvedCall(payment)?.call.kind !== 'refund') {
    const undebited = disputes.filter((one) => one.isReadable && !one.debitId);
    return { refundIds: [refundId], disputeIds: undebited.map(({ amazonId }) => amazonId) };
  }
  if (isNew(disputeId, disputes) && !operations.some(isGivingBack)) {
    const unasked = refunds.filter((one) => !one.purpose && !one.forced);
    return { refundIds: unasked.map(({ amazonId }) => amazonId), disputeIds: [disputeId] };
  }
  return { refundIds: [], disputeIds: [] };
}

/** A debit has its dispute's charge and amount, and is made after that opens and before it is won. */
export function isDebitOf(dispute: v2.Dispute, refund: v2.Refund): boolean {
  const { creationTimestamp, statusDetails } = dispute;
  const [opened, made] = [creationTimestamp, refund.creationTimestamp].map(readTime);
  const isWon = statusDetails.resolution && statusDetails.resolution !== 'BuyerWon';
  const won = isWon ? readTime(statusDetails.lastUpdatedTimestamp) : made;
  if (!opened || !made || !won || made < opened || made > won) return false;
  return (
    refund.chargeId === dispute.chargeId &&
    Number(refund.refundAmount.amount) === Number(dispute.disputeAmount.amount)
  );
}
