import { chargebacksOf } from '../payments/chargebacks';
import { capturedAmount } from '../payments/limits';
import { charges, ownerOf, permissions, refunds, type Charge } from '../payments/records';
import type { Sandbox } from '../sandbox';

/** An example, not Amazon's price list. Fixed fees are in minor units of any currency. */
const FEE = { perMille: 29, perCapture: 30, perChargeback: 2000 };

/** A row of a settlement. Money that leaves the merchant's account is negative, fees too. */
export interface Posting {
  /** The same whenever it is worked out, so that nothing is settled twice. */
  id: string;
  type: 'Capture' | 'Refund' | 'Chargeback' | 'Carryover' | 'Transfer';
  at: number;
  currency: string;
  amount: number;
  percentageFee?: number;
  fixedFee?: number;
  transactionId?: string;
  referenceId?: string;
  permissionId?: string;
  sellerOrderId?: string;
  storeName?: string;
  description?: string;
}

export function netOf({ amount, percentageFee = 0, fixedFee = 0 }: Posting): number {
  return amount + percentageFee + fixedFee;
}

/** All that has moved the account, oldest first. It is read off the payments' own records. */
export function listPostings(sandbox: Sandbox): Posting[] {
  return charges
    .select(sandbox, "WHERE json ->> 'capture' NOTNULL")
    .flatMap((charge) => postingsOf(sandbox, charge))
    .sort((a, b) => a.at - b.at);
}

function postingsOf(sandbox: Sandbox, charge: Charge): Posting[] {
  const { id, capture, currency } = charge;
  if (!capture || !capturedAmount(charge)) return [];
  const { sellerOrderId, storeName, protocol } = permissions.get(sandbox, charge.orderId);
  // The gateway gives the merchant no settlements.
  if (protocol === 'pay-jet') return [];
  const about = {
    currency,
    transactionId: id,
    permissionId: ownerOf(charge),
    sellerOrderId,
    storeName,
  };
  const postings: Posting[] = [
    {
      ...about,
      id,
      type: 'Capture',
      at: capture.createdAt,
      amount: capture.amount,
      percentageFee: -percentageOf(capture.amount),
      fixedFee: -FEE.perCapture,
      referenceId: protocol === 'v1' ? capture.referenceId : sellerOrderId,
    },
  ];

  for (const refund of refunds.where(sandbox, 'chargeId', id)) {
    // A chargeback's debit is the same money as the chargeback.
    if (refund.status.state !== 'Completed' || refund.type === 'Chargeback') continue;
    postings.push({
      ...about,
      id: refund.id,
      type: 'Refund',
      at: refund.status.updatedAt,
      amount: -refund.amount,
      percentageFee: percentageOf(refund.amount),
      transactionId: refund.id,
      referenceId: protocol === 'v1' ? refund.referenceId : sellerOrderId,
    });
  }

  for (const { id, amount, createdAt, reason, resolution } of chargebacksOf(charge)) {
    const row = { ...about, type: 'Chargeback', description: reason } as const;
    postings.push({ ...row, id, at: createdAt, amount: -amount, fixedFee: -FEE.perChargeback });
    if (resolution?.outcome !== 'won') continue;
    postings.push({ ...row, id: `${id}-won`, at: resolution.at, amount, description: 'Reversal' });
  }
  return postings;
}

function percentageOf(amount: number): number {
  return Math.round((amount * FEE.perMille) / 1000);
}
