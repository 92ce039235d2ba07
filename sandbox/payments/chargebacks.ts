import { DAY } from '../clock';
import { notifyChargeback } from '../ipn/notify';
import { randomHex } from '../merchant';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { defineTimer } from '../timers';
import { randomDigits } from './ids';
import { amountOrRest } from './interventions';
import { capturedAmount, refuseAmount } from './limits';
import {
  charges,
  ownerOf,
  permissions,
  refuseUnknown,
  requireCharge,
  type Charge,
  type Chargeback,
} from './records';
import { refundCharge } from './refunds';

export const CHARGEBACK_REASONS = [
  'Unauthorized Transaction Chargeback',
  'Generic Service Chargeback',
] as const;

/** For the merchant. */
export const CHARGEBACK_OUTCOMES = ['won', 'lost'] as const;

export const CHARGEBACK_MOVES = ['UnderReview', 'ActionRequired', 'Closed'] as const;

const TIME_TO_RESPOND = 11 * DAY;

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
  // Checkout v1 shows no deadline, so there none passes.
  if (permissions.get(sandbox, ownerOf(charge)).protocol === 'v2') {
    deadline.set(sandbox, chargeback.id, deadlineOf(chargeback));
  }
  return charge;
}

const deadline = defineTimer('dispute-deadline', (sandbox, id) => {
  const { chargeback } = requireChargeback(sandbox, id);
  if (stateOf(chargeback).state !== 'ActionRequired') return;
  resolveChargeback(sandbox, id, 'lost', 'MerchantResponseDeadlineExpired');
});

export function contestChargeback(sandbox: Sandbox, id: string, added: object[]): void {
  const move = { state: 'UnderReview', at: sandbox.clock.now() } as const;
  change(sandbox, id, ['ActionRequired'], ({ evidence = [] }) => ({
    move,
    evidence: [...evidence, ...added],
  }));
}

/** The bank takes it up, asks the merchant for more, or closes it after its end. */
export function moveChargeback(
  sandbox: Sandbox,
  id: string,
  state: (typeof CHARGEBACK_MOVES)[number],
): Chargeback {
  const at = sandbox.clock.now();
  if (state === 'Closed') {
    return change(sandbox, id, ['Resolved'], ({ resolution }) => ({
      resolution: resolution && { ...resolution, closedAt: at },
    }));
  }
  const from = state === 'UnderReview' ? 'ActionRequired' : 'UnderReview';
  const moved = change(sandbox, id, [from], () => ({ move: { state, at } }));
  deadline.set(sandbox, id, deadlineOf(moved));
  return moved;
}

/** It is decided, once. */
export function resolveChargeback(
  sandbox: Sandbox,
  id: string,
  outcome: (typeof CHARGEBACK_OUTCOMES)[number],
  reasonCode?: string,
): Chargeback {
  const resolution = { outcome, at: sandbox.clock.now(), reasonCode };
  return change(sandbox, id, ['ActionRequired', 'UnderReview'], () => ({ resolution }));
}

function change(
  sandbox: Sandbox,
  id: string,
  from: string[],
  changes: (chargeback: Chargeback) => Partial<Chargeback>,
): Chargeback {
  const { charge, chargeback } = requireChargeback(sandbox, id);
  const { state } = stateOf(chargeback);
  if (!from.includes(state)) {
    const is = chargeback.resolution ? `already ${outcomeOf(chargeback)}` : state;
    throw new Refusal('InvalidParameterValue', `${id} is ${is}.`);
  }
  const changed = { ...chargeback, ...changes(chargeback) };
  const all = chargebacksOf(charge).map((each) => (each.id === id ? changed : each));
  notifyChargeback(sandbox, saveChargebacks(sandbox, charge, all), changed);
  return changed;
}

/** In Checkout v2's words. */
export function stateOf({ resolution, move, createdAt }: Chargeback) {
  if (resolution) {
    const { at, closedAt, reasonCode = 'InvestigatorResolved' } = resolution;
    return { state: closedAt ? 'Closed' : 'Resolved', reasonCode, updatedAt: closedAt ?? at };
  }
  if (move?.state === 'UnderReview') return { state: move.state, updatedAt: move.at };
  const reasonCode = move ? 'MerchantAdditionalEvidencesRequired' : 'MerchantResponseRequired';
  return { state: 'ActionRequired', reasonCode, updatedAt: move?.at ?? createdAt };
}

/** A request for more evidence starts the time again. */
export function deadlineOf({ move, createdAt }: Chargeback): number {
  return (move?.state === 'ActionRequired' ? move.at : createdAt) + TIME_TO_RESPOND;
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
