import { AmazonPayError } from '@/lib/amazon-pay/error';
import type { CheckoutClient } from '@/lib/amazon-pay/v2/client';
import type { CheckoutSession } from '@/lib/amazon-pay/v2/replies';
import type { Hint, Observation } from '../gateway';
import { disputesToRead } from '../limits';
import { chargesIn, refundsIn, type Payment } from '../payment';
import { isDebitOf, possiblePairs } from './debits';
import { chargeFacts, disputeFacts, permissionFacts, refundFacts, sessionFacts } from './facts';

/** Checkout v2 lists nothing, so this reads the objects that the hint names, or else all it knows. */
export async function readObjects(
  api: CheckoutClient,
  payment: Payment,
  hint: Hint = {},
): Promise<Observation> {
  const { amazonId, currency } = payment.permission;
  if (!amazonId) {
    const session = await findSession(api, payment);
    if (session) return followSession(api, payment, session);
    return { permission: { state: 'canceled', reason: 'ResourceNotFound', setback: 'expired' } };
  }

  const isWanted = wantedBy(payment, hint);
  const permission = isWanted({ amazonId })
    ? permissionFacts(await api.getChargePermission(amazonId), currency)
    : undefined;

  const charges = [];
  // A captured charge is finished, but Amazon can still put "do not ship" on it.
  const live = chargesIn(payment, 'pending', 'authorized', 'capturing', 'captured', 'unknown');
  for (const charge of live.filter(isWanted)) {
    charges.push(chargeFacts(await api.getCharge(charge.amazonId), currency));
  }

  const pairs = possiblePairs(payment, hint);
  const disputes = [];
  for (const id of idsOf(
    disputesToRead(payment).filter(isWanted),
    hint.disputeId,
    ...pairs.disputeIds,
  )) {
    const dispute = await unlessNotFound(api.getDispute(id));
    if (dispute) disputes.push(dispute);
  }

  const undebited = new Set(disputes.filter((one) => pairs.disputeIds.includes(one.disputeId)));
  const pending = refundsIn(payment, 'pending', 'unknown').filter(isWanted);
  const refunds = [];
  for (const id of idsOf(pending, hint.refundId, ...pairs.refundIds)) {
    const refund = await api.getRefund(id);
    if (!payment.charges.some((charge) => charge.amazonId === refund.chargeId)) continue;
    const debited = [...undebited].find(
      (dispute) => pairs.refundIds.includes(id) && isDebitOf(dispute, refund),
    );
    if (debited) undebited.delete(debited);
    refunds.push({ ...refundFacts(refund, currency), forced: debited !== undefined });
  }
  const disputesRead = disputes.map((dispute) => disputeFacts(dispute, currency));
  return { permission, charges, refunds, disputes: disputesRead };
}

function wantedBy(payment: Payment, { only, refundId, disputeId }: Hint) {
  const { permission, charges, refunds, disputes } = payment;
  const isKnown = [permission, ...charges, ...refunds, ...disputes].some(
    ({ amazonId }) => amazonId === only,
  );
  return ({ amazonId }: { amazonId: string }): boolean => {
    if (isKnown) return amazonId === only;
    // A new refund or dispute can be of a capture whose own notification was lost.
    if (only && (refundId ?? disputeId)) {
      return charges.some((charge) => charge.amazonId === amazonId && charge.state !== 'captured');
    }
    return true;
  };
}

function idsOf(known: { amazonId: string }[], ...heard: (string | undefined)[]): Set<string> {
  return new Set([
    ...known.map(({ amazonId }) => amazonId),
    ...heard.filter((id) => id !== undefined),
  ]);
}

/** A completed session shows little but the ids of the permission and the charge that it made. */
export async function followSession(
  api: CheckoutClient,
  { permission: { currency } }: Payment,
  session: CheckoutSession,
): Promise<Observation> {
  const { statusDetails, chargePermissionId, chargeId } = session;
  if (statusDetails.state !== 'Completed' || !chargePermissionId) {
    return { permission: sessionFacts(session) };
  }
  return {
    askedAt: new Date(),
    permission: permissionFacts(await api.getChargePermission(chargePermissionId), currency),
    charges: chargeId ? [chargeFacts(await api.getCharge(chargeId), currency)] : [],
  };
}

/** Null once Amazon has erased it, after 30 days. */
export function findSession(api: CheckoutClient, payment: Payment) {
  return unlessNotFound(api.getCheckoutSession(sessionIdOf(payment)));
}

async function unlessNotFound<Reply>(request: Promise<Reply>): Promise<Reply | null> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof AmazonPayError && error.code === 'ResourceNotFound') return null;
    throw error;
  }
}

export function sessionIdOf({ permission }: Payment): string {
  if (!permission.sessionId) throw new Error(`Permission ${permission.id} has no checkout session`);
  return permission.sessionId;
}
