import { notifyChargeback } from '../ipn/notify';
import { randomHex } from '../merchant';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { randomDigits } from './ids';
import { amountOrRest } from './interventions';
import { capturedAmount, refuseAmount } from './limits';
import { charges, refuseUnknown, requireCharge, type Charge, type Chargeback } from './records';
import { refundCharge } from './refunds';

export const CHARGEBACK_REASONS = [
  'Unauthorized Transaction Chargeback',
  'Generic Service Chargeback',
] as const;

/** For the merchant. */
export const CHARGEBACK_OUTCOMES = ['won', 'lost'] as const;

/** The buyer disputes a capture. With `debit`, the money goes back as a refund of its own type. */
export function raiseChargeback(
  sandbox: Sandbox,
  chargeId: string,
  options: { amount?: string; reason?: string; debit?: boolean } = {},
): Charge {
  const before = requireCharge(sandbox, chargeId);
  const { id, currency } = before;
  const captured = capturedAmount(before);
  if (!captured) throw new Refusal('CaptureNotRefundable', `Nothing of ${id} has been captured.`);
  const amount = amountOrRest(sandbox, before, options.amount);
  if (amount > captured) refuseAmount('TransactionAmountExceeded', { amount, currency }, captured);

  const chargeback = {
    id: `${before.orderId}-B${randomDigits(6)}`,
    amount,
    reason: options.reason ?? CHARGEBACK_REASONS[0],
    createdAt: sandbox.clock.now(),
  };
  if (options.debit) {
    refundCharge(sandbox, id, { amount, currency, referenceId: randomHex(32), type: 'Chargeback' });
  }
  const charge = saveChargebacks(sandbox, before, [...chargebacksOf(before), chargeback]);
  notifyChargeback(sandbox, charge, chargeback);
  return charge;
}

/** The bank decides, once. */
export function resolveChargeback(
  sandbox: Sandbox,
  id: string,
  outcome: (typeof CHARGEBACK_OUTCOMES)[number],
): Chargeback {
  const { charge, chargeback } = requireChargeback(sandbox, id);
  if (chargeback.resolution) {
    throw new Refusal('InvalidParameterValue', `${id} is already ${outcomeOf(chargeback)}.`);
  }
  const resolved = { ...chargeback, resolution: { outcome, at: sandbox.clock.now() } };
  const all = chargebacksOf(charge).map((each) => (each.id === id ? resolved : each));
  notifyChargeback(sandbox, saveChargebacks(sandbox, charge, all), resolved);
  return resolved;
}

export function requireChargeback(sandbox: Sandbox, id: string) {
  for (const charge of charges.where(sandbox, 'orderId', id.replace(/-B\d{6}$/, ''))) {
    const chargeback = chargebacksOf(charge).find((each) => each.id === id);
    if (chargeback) return { charge, chargeback };
  }
  return refuseUnknown(id);
}

/** Oldest first. */
export function chargebacksOf({ earlierChargebacks = [], chargeback }: Charge): Chargeback[] {
  return chargeback ? [...earlierChargebacks, chargeback] : [];
}

export function outcomeOf({ resolution }: Chargeback) {
  return resolution?.outcome ?? 'open';
}

function saveChargebacks(sandbox: Sandbox, { id }: Charge, all: Chargeback[]): Charge {
  const earlierChargebacks = all.slice(0, -1);
  return charges.update(sandbox, id, { earlierChargebacks, chargeback: all.at(-1) });
}
