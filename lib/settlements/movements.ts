import type { MovementKind } from '@/db/schema/settlements';
import type { LedgerPart } from '@/db/settlements/ledger';

/** Money that moved, by the ledger, and so is due in a settlement. */
export interface Movement {
  kind: MovementKind;
  ledgerId: number;
  paymentId: string;
  /** Amazon's ids for the movement itself. */
  ids: (string | null)[];
  /** Signed as in a settlement. */
  amount: number;
}

export function movementsOf({ charges, refunds, disputes }: LedgerPart): Movement[] {
  const movements: Movement[] = [];
  const add = (
    kind: MovementKind,
    { id, paymentId }: { id: number; paymentId: string },
    amount: number,
    ...ids: Movement['ids']
  ) => movements.push({ kind, ledgerId: id, paymentId, ids, amount });

  for (const charge of charges) {
    if (charge.state !== 'captured') continue;
    add('capture', charge, charge.captured, charge.captureId, charge.amazonId);
  }
  for (const refund of refunds) {
    // A forced one is a chargeback's debit.
    if (refund.state !== 'completed' || refund.forced) continue;
    add('refund', refund, -refund.amount, refund.amazonId);
  }
  for (const dispute of disputes) {
    const { amount, amazonId, debitId, state } = dispute;
    if (amount === null) continue;
    add('chargeback', dispute, -amount, amazonId, debitId);
    if (state === 'won') add('chargeback-won', dispute, amount, amazonId, debitId);
  }
  return movements;
}
