import type { MwsClient } from '@/lib/amazon-pay/v1/client';
import type { AuthorizationDetails } from '@/lib/amazon-pay/v1/replies';
import type { ChargeFacts, Hint, Observation } from '../gateway';
import { chargeNamed } from '../notices';
import { amazonIdOf, type Payment } from '../payment';
import { chargeMoves, isFinal, refundMoves } from '../states';
import { agreementFacts, authorizationFacts, captureFacts, orderFacts, refundFacts } from './facts';

/** Walks from the permission down to its authorizations, their captures and their refunds. */
export async function readAll(api: MwsClient, payment: Payment): Promise<Observation> {
  const { permission, authorizationIds } = await readPermission(api, payment);
  return { permission, ...(await readCharges(api, payment, authorizationIds)) };
}

/** Reads one object. One that the ledger lacks is looked for under the charges, and then under all. */
export async function readOne(
  api: MwsClient,
  payment: Payment,
  id: string,
  { disputeId }: Hint,
): Promise<Observation> {
  if (id === payment.permission.amazonId) {
    const { permission, authorizationIds } = await readPermission(api, payment);
    const unknown = authorizationIds.filter((one) => !chargeNamed(payment, one));
    return { permission, ...(await readCharges(api, payment, unknown)) };
  }
  const refund = payment.refunds.find(({ amazonId }) => amazonId === id);
  if (refund) return { refunds: [await readRefund(api, payment, refund.captureId, id)] };
  const charge = chargeNamed(payment, id);
  if (charge) return readCharge(api, payment, charge.amazonId);

  const found = await readCharges(
    api,
    payment,
    payment.charges.map(({ amazonId }) => amazonId),
  );
  // A chargeback cannot be read, but its debit is among a capture's refunds.
  const ids = [
    disputeId,
    ...found.charges.map((one) => one.captureId),
    ...found.refunds.map((one) => one.amazonId),
  ];
  return ids.includes(id) ? found : readAll(api, payment);
}

export async function readCharges(api: MwsClient, payment: Payment, authorizationIds: string[]) {
  const found: Observation[] = [];
  for (const id of authorizationIds) found.push(await readCharge(api, payment, id));
  return {
    charges: found.flatMap(({ charges = [] }) => charges),
    refunds: found.flatMap(({ refunds = [] }) => refunds),
  };
}

async function readPermission(api: MwsClient, payment: Payment) {
  const { kind, currency } = payment.permission;
  const id = amazonIdOf(payment);
  if (kind === 'recurring') {
    // An agreement does not list its authorizations: each has an order reference of its own.
    const agreement = await api.getBillingAgreementDetails({ AmazonBillingAgreementId: id });
    const authorizationIds = payment.charges.map(({ amazonId }) => amazonId);
    return { permission: agreementFacts(agreement, currency), authorizationIds };
  }
  const order = await api.getOrderReferenceDetails({ AmazonOrderReferenceId: id });
  return { permission: orderFacts(order, currency), authorizationIds: order.IdList };
}

async function readCharge(api: MwsClient, payment: Payment, id: string): Promise<Observation> {
  const known = payment.charges.find(({ amazonId }) => amazonId === id);
  if (known?.captureId) return readCapture(api, payment, known, known.captureId);
  if (known && isFinal(chargeMoves, known.state)) return {};
  return followAuthorization(
    api,
    payment,
    await api.getAuthorizationDetails({ AmazonAuthorizationId: id }),
  );
}

/** With `CaptureNow`, Amazon answers `Closed` and 0 captured. The capture has the truth. */
export async function followAuthorization(
  api: MwsClient,
  payment: Payment,
  authorization: AuthorizationDetails,
): Promise<Observation> {
  const charge = authorizationFacts(authorization, payment.permission.currency);
  const captureId = authorization.IdList.at(-1);
  return captureId ? readCapture(api, payment, charge, captureId) : { charges: [charge] };
}

async function readCapture(
  api: MwsClient,
  payment: Payment,
  charge: Pick<ChargeFacts, 'amazonId' | 'amount' | 'expiresAt'>,
  captureId: string,
): Promise<Observation> {
  const { currency } = payment.permission;
  const capture = await api.getCaptureDetails({ AmazonCaptureId: captureId });

  const refunds = [];
  for (const id of capture.IdList) {
    const known = payment.refunds.find(({ amazonId }) => amazonId === id);
    if (known && isFinal(refundMoves, known.state)) continue;
    refunds.push(await readRefund(api, payment, captureId, id));
  }
  return { charges: [captureFacts(charge, capture, currency)], refunds };
}

async function readRefund(api: MwsClient, payment: Payment, captureId: string, id: string) {
  const refund = await api.getRefundDetails({ AmazonRefundId: id });
  return refundFacts(captureId, refund, payment.permission.currency);
}
