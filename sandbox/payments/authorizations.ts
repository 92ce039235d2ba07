import { findCard } from '../buyers/cards';
import { DAY, MINUTE } from '../clock';
import { notifyCharge } from '../ipn/notify';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { defineTimer } from '../timers';
import { lacksAuthentication } from './authentication';
import { cardFix } from './buyer-choices';
import { captureCharge } from './captures';
import { newTransactionId } from './ids';
import { amountBalance, checkAmount, heldAmount, maxCharges, refuseAmount } from './limits';
import { mailBuyer } from './mails';
import { movePermission, requireState } from './permissions';
import {
  charges,
  chargesOf,
  ownerOf,
  requireCharge,
  requirePermission,
  statusNow,
  type Charge,
  type Permission,
  type Transaction,
} from './records';
import { APPROVED, PENDING_TIME, takeSimulation, type AuthorizeSimulation } from './simulations';

const AUTHORIZATION_LIFETIME = 30 * DAY;

export interface AuthorizeRequest extends Transaction {
  captureNow: boolean;
  /** `sync` never answers Pending and `async` always does. `either` is v2's pending if need be. */
  mode: 'sync' | 'async' | 'either';
  /** Beats a queued simulation, which beats the card. */
  simulation?: AuthorizeSimulation;
}

export function authorizeOrder(
  sandbox: Sandbox,
  orderId: string,
  request: AuthorizeRequest,
): Charge {
  const order = requirePermission(sandbox, orderId, 'order');
  requireState(order, 'Open');
  checkAmount(request, order.currency);
  if (chargesOf(sandbox, order).filter(heldAmount).length >= maxCharges(order)) {
    const message = `${orderId} already has its ${maxCharges(order)} authorizations.`;
    throw new Refusal('TransactionCountExceeded', message);
  }
  const balance = amountBalance(sandbox, order);
  if (request.amount > balance) refuseAmount('TransactionAmountExceeded', request, balance);
  return startCharge(sandbox, order, orderId, request);
}

/** Asks the bank, once the limits have been checked. `owner` is the order or its agreement. */
export function startCharge(
  sandbox: Sandbox,
  owner: Permission,
  orderId: string,
  request: AuthorizeRequest,
): Charge {
  const { mode, ...transaction } = request;
  const simulation = foresee(sandbox, owner, request);
  const id = newTransactionId(sandbox, orderId, 'C');
  const now = sandbox.clock.now();
  const charge = charges.save(sandbox, {
    ...transaction,
    id,
    authorizationId: id.replace(/-C(\d{6})$/, '-A$1'),
    orderId,
    agreementId: owner.kind === 'agreement' ? owner.id : null,
    status: statusNow(sandbox, 'Pending'),
    simulation,
    capture: null,
    createdAt: now,
    expiresAt: now + AUTHORIZATION_LIFETIME,
  });
  if (mode !== 'async' && !simulation.pending) return decide(sandbox, charge);
  decision.set(sandbox, id, now + PENDING_TIME);
  return charge;
}

function foresee(
  sandbox: Sandbox,
  owner: Permission,
  request: AuthorizeRequest,
): AuthorizeSimulation {
  if (lacksAuthentication(owner)) return { outcome: 'InvalidPaymentMethod' };
  // A slow outcome stays queued for the asynchronous attempt that follows the time-out.
  const isTooSlow = ({ pending }: AuthorizeSimulation) => request.mode === 'sync' && !!pending;
  const simulation =
    request.simulation ??
    takeSimulation(sandbox, owner.id, 'Authorize', isTooSlow) ??
    outcomeOfCard(sandbox, owner);
  return isTooSlow(simulation) ? { outcome: 'TransactionTimedOut' } : simulation;
}

function outcomeOfCard(sandbox: Sandbox, owner: Permission): AuthorizeSimulation {
  const card = findCard(owner.card);
  if (!card?.declinesOnce) return card?.authorize ?? APPROVED;
  const outcomes = chargesOf(sandbox, owner).map(({ simulation }) => simulation.outcome);
  return outcomes.includes('SoftDeclined') ? APPROVED : { outcome: 'SoftDeclined' };
}

const decision = defineTimer('decide-authorization', (sandbox, id) => {
  const charge = charges.get(sandbox, id);
  if (charge.status.state === 'Pending') decide(sandbox, charge);
});

const expiry = defineTimer('expire-authorization', (sandbox, id) => {
  if (charges.get(sandbox, id).status.state === 'Open') closeCharge(sandbox, id, 'ExpiredUnused');
});

function decide(sandbox: Sandbox, charge: Charge): Charge {
  const { outcome, minutes } = charge.simulation;
  switch (outcome) {
    case 'Approved':
      return approve(sandbox, charge);
    case 'StopShipmentAtypicalAuth':
      return approve(sandbox, charge, outcome);
    case 'ExpiredUnused': {
      const expiresAt = sandbox.clock.now() + (minutes ?? 1) * MINUTE;
      return approve(sandbox, { ...charge, expiresAt });
    }
    case 'AmazonClosed':
      return closeCharge(sandbox, charge.id, outcome);
    default:
      return decline(sandbox, charge);
  }
}

function approve(sandbox: Sandbox, pending: Charge, warning = pending.status.reasonCode): Charge {
  const charge = charges.save(sandbox, { ...pending, status: statusNow(sandbox, 'Open', warning) });
  if (charge.captureNow) {
    const { amount, currency, referenceId, note, softDescriptor } = charge;
    return captureCharge(sandbox, charge.id, {
      amount,
      currency,
      referenceId,
      note,
      softDescriptor,
    });
  }
  expiry.set(sandbox, charge.id, charge.expiresAt);
  notifyCharge(sandbox, charge, { authorization: true });
  return charge;
}

function decline(sandbox: Sandbox, pending: Charge): Charge {
  const { outcome, minutes } = pending.simulation;
  const status = statusNow(
    sandbox,
    'Declined',
    outcome === 'SoftDeclined' ? 'InvalidPaymentMethod' : outcome,
  );
  const charge = charges.save(sandbox, { ...pending, status });
  notifyCharge(sandbox, charge, { authorization: true });
  if (outcome === 'InvalidPaymentMethod') suspend(sandbox, ownerOf(charge), minutes);
  if (outcome === 'AmazonRejected')
    movePermission(sandbox, charge.orderId, 'Closed', 'AmazonClosed');
  return charge;
}

/** The card is no good. With `minutes`, the buyer fixes it that much later. */
export function suspend(sandbox: Sandbox, permissionId: string, minutes?: number): Permission {
  const permission = movePermission(sandbox, permissionId, 'Suspended', 'InvalidPaymentMethod');
  if (minutes) cardFix.set(sandbox, permissionId, sandbox.clock.now() + minutes * MINUTE);
  return permission;
}

type ClosingReason = 'SellerClosed' | 'AmazonClosed' | 'ExpiredUnused' | 'OrderReferenceCanceled';

/** Closes an authorization that has not been captured. The same closing may be repeated. */
export function closeCharge(
  sandbox: Sandbox,
  id: string,
  reasonCode: ClosingReason,
  description?: string,
): Charge {
  const before = requireCharge(sandbox, id);
  if (before.status.reasonCode === reasonCode) return before;
  if (!isUncaptured(before)) {
    const message = `${before.authorizationId} is ${before.status.state} and cannot be closed.`;
    throw new Refusal('InvalidAuthorizationStatus', message);
  }
  const status = statusNow(sandbox, 'Closed', reasonCode, description);
  const charge = charges.save(sandbox, { ...before, status });
  notifyCharge(sandbox, charge, { authorization: true });
  return charge;
}

/** Closes every authorization of a permission that is still Pending or Open. */
export function releaseCharges(sandbox: Sandbox, permission: Permission): void {
  for (const charge of chargesOf(sandbox, permission).filter(isUncaptured)) {
    closeCharge(sandbox, charge.id, 'OrderReferenceCanceled');
  }
}

export function cancelOrder(sandbox: Sandbox, orderId: string, description?: string): Permission {
  const order = requirePermission(sandbox, orderId, 'order');
  if (order.status.reasonCode === 'SellerCanceled') return order;
  requireState(order, 'Open', 'Suspended');
  if (chargesOf(sandbox, order).some((charge) => charge.capture && heldAmount(charge))) {
    throw new Refusal('InvalidCancelAttempt', `${orderId} has a capture and cannot be canceled.`);
  }
  releaseCharges(sandbox, order);
  mailBuyer(sandbox, order, 'Payment cancelled');
  return movePermission(sandbox, orderId, 'Canceled', 'SellerCanceled', description);
}

function isUncaptured({ status }: Charge): boolean {
  return status.state === 'Pending' || status.state === 'Open';
}
