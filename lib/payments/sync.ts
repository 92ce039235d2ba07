import { updateOperation, type Operation } from '@/db/journal';
import {
  lockPermission,
  markAsked,
  saveCharge,
  saveRefund,
  updatePermission,
  type Charge,
  type Permission,
  type Refund,
} from '@/db/ledger';
import type { ChargeState, RefundState, Setback } from '@/db/schema/shapes/payment';
import { applyDebit, applyDispute, isUntypedDebit, type DisputeChange } from './disputes';
import type {
  ChargeFacts,
  Hint,
  Observation,
  PermissionFacts,
  RefundFacts,
  Refusal,
} from './gateway';
import { gatewayOf } from './calls';
import type { Payment } from './payment';
import type { Urgency } from './quotas';
import { chargeMoves, isFinal, permissionMoves, refundMoves } from './states';

// Truth has one door. Whatever Amazon says, asked or in reply to a call, enters by `applyReading`.

export interface Reading extends Observation {
  seenAt: Date;
  /** The protocol that was asked. */
  protocol?: Permission['protocol'];
  /** The call that this settles, if it is the reply to one. */
  answers?: { operation: Operation; refusal?: Refusal };
}

export type Change =
  | { of: 'permission' }
  | { of: 'charge'; charge: Charge; from: ChargeState | null; decline: Setback | null }
  | { of: 'refund'; refund: Refund; from: RefundState | null }
  | DisputeChange
  | { of: 'call'; operation: Operation; refusal?: Refusal; challenge: boolean };

export async function readPayment(
  payment: Payment,
  urgency: Urgency,
  hint?: Hint,
): Promise<Reading> {
  const gateway = await gatewayOf(payment, urgency, 'read');
  const seenAt = new Date();
  const { protocol } = payment.permission;
  return { ...(await gateway.read(hint)), seenAt, askedAt: seenAt, protocol };
}

/**
 * Brings the ledger and `payment` up to date, and says what changed. Call it in a transaction that
 * holds the payment's owner, and act on the changes in that same transaction.
 */
export async function applyReading(payment: Payment, reading: Reading): Promise<Change[]> {
  // The permission has been moved to Checkout v2 meanwhile, where its charges have other ids.
  if (reading.protocol && reading.protocol !== payment.permission.protocol) return [];

  const { permission, seenAt, askedAt } = reading;
  const changes = await applyPermission(payment, permission && { ...permission, askedAt }, seenAt);
  if ((reading.callsKnown ?? Infinity) < payment.operations.length) return changes;
  for (const facts of reading.charges ?? [])
    changes.push(...(await applyCharge(payment, facts, askedAt)));
  for (const facts of reading.disputes ?? []) changes.push(...(await applyDispute(payment, facts)));
  const purpose = reading.answers?.refusal ? null : reading.answers?.operation.purpose;
  for (const facts of reading.refunds ?? []) {
    changes.push(...(await applyRefund(payment, facts, purpose ?? null)));
  }
  changes.push(...(await resolveCall(payment, reading)));
  return changes;
}

async function applyPermission(
  payment: Payment,
  facts: PermissionFacts | undefined,
  seenAt: Date,
): Promise<Change[]> {
  if (!facts) return [];
  // A recurring permission is shared by many payments, so its owner's lock does not cover it.
  const { id, kind } = payment.permission;
  const known = kind === 'recurring' ? await lockPermission(id) : payment.permission;

  const moved = permissionMoves[known.state].includes(facts.state);
  // Open and suspended can follow each other, so there the newer reading wins.
  const isOutdated =
    known.seenAt && seenAt < known.seenAt && !isFinal(permissionMoves, facts.state);
  if (isOutdated || (!moved && facts.state !== known.state)) return [];

  payment.permission = await updatePermission(id, { ...facts, seenAt });
  return moved ? [{ of: 'permission' }] : [];
}

async function applyCharge(
  payment: Payment,
  { decline, ...facts }: ChargeFacts,
  askedAt: Date | null = null,
): Promise<Change[]> {
  const known = payment.charges.find(({ amazonId }) => amazonId === facts.amazonId);
  // A new reason in the same state is news too: that is how Amazon says "do not ship".
  const hasNewReason =
    known?.state === facts.state && facts.reason && facts.reason !== known.reason;
  if (known && !hasNewReason && !chargeMoves[known.state].includes(facts.state)) {
    if (askedAt) payment.charges = replacing(payment.charges, await markAsked(known, askedAt));
    return [];
  }

  const charge = await saveCharge({ ...facts, askedAt, paymentId: payment.id });
  payment.charges = replacing(payment.charges, charge);
  const from = known?.state ?? null;

  // A hard decline suspends the permission. Noting it here makes a later `open` mean "card fixed".
  if (decline === 'card' && from !== 'declined' && payment.permission.state === 'open') {
    await applyPermission(payment, { state: 'suspended' }, new Date());
  }
  return [{ of: 'charge', charge, from, decline }];
}

async function applyRefund(
  payment: Payment,
  facts: RefundFacts,
  purpose: string | null,
): Promise<Change[]> {
  const known = payment.refunds.find(({ amazonId }) => amazonId === facts.amazonId);
  const moves = !known || refundMoves[known.state].includes(facts.state);
  const isNewDebit = known
    ? facts.forced && !known.forced
    : facts.forced || isUntypedDebit(payment, facts.amount);
  // A read can overtake the reply, and only the reply says what the refund was for.
  if (!moves && !isNewDebit && (known.purpose || !purpose)) return [];

  const refund = await saveRefund({
    ...facts,
    state: moves ? facts.state : known.state,
    forced: known?.forced || isNewDebit,
    paymentId: payment.id,
    purpose: known?.purpose ?? purpose,
  });
  payment.refunds = replacing(payment.refunds, refund);
  if (refund.forced)
    return isNewDebit && refund.state !== 'declined' ? applyDebit(payment, refund) : [];
  return moves ? [{ of: 'refund', refund, from: known?.state ?? null }] : [];
}

async function resolveCall(payment: Payment, { answers, challenge }: Reading): Promise<Change[]> {
  if (!answers) return [];
  const { refusal } = answers;
  const operation = await updateOperation(answers.operation.id, {
    state: refusal ? 'refused' : 'done',
    error: refusal?.code ?? null,
    leasedUntil: null,
  });
  if (!operation) return [];
  payment.operations = replacing(payment.operations, operation);
  return [{ of: 'call', operation, refusal, challenge: challenge ?? false }];
}

function replacing<Row extends { id: number }>(rows: Row[], row: Row): Row[] {
  return [...rows.filter(({ id }) => id !== row.id), row].sort((a, b) => a.id - b.id);
}
