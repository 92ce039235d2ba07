import { DAY } from '../clock';
import { notifyCharge } from '../ipn/notify';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { defineTimer } from '../timers';
import { amountLimit, capturedAmount, checkAmount, maxCharges, refuseAmount, sum } from './limits';
import { mailBuyer } from './mails';
import { movePermission } from './permissions';
import {
  charges,
  chargesOf,
  ownerOf,
  permissions,
  requireCharge,
  statusNow,
  type Capture,
  type Charge,
  type Transaction,
} from './records';
import { APPROVED, PENDING_TIME, takeSimulation, type CaptureSimulation } from './simulations';

/** A capture made later than this after its authorization is not decided at once. */
const INSTANT_CAPTURE_WINDOW = 7 * DAY;

/** Any one capture closes the authorization, and what it leaves is released. */
export function captureCharge(
  sandbox: Sandbox,
  id: string,
  request: Transaction & { simulation?: CaptureSimulation },
): Charge {
  const open = requireCharge(sandbox, id);
  if (open.status.state !== 'Open') {
    const message = `${open.authorizationId} is ${open.status.state}; only an Open one can be captured.`;
    throw new Refusal('InvalidAuthorizationStatus', message);
  }
  checkAmount(request, open.currency);
  if (request.amount > open.amount) refuseAmount('TransactionAmountExceeded', request, open.amount);

  const now = sandbox.clock.now();
  const simulation: CaptureSimulation =
    request.simulation ?? takeSimulation(sandbox, ownerOf(open), 'Capture') ?? APPROVED;
  // A warning not to ship passes from the authorization to its capture.
  const status = statusNow(sandbox, 'Pending', open.status.reasonCode);
  const pending = { ...request, simulation, status, createdAt: now };
  const isSlow = simulation.pending || now - open.createdAt > INSTANT_CAPTURE_WINDOW;
  const charge = charges.save(sandbox, {
    ...open,
    status: statusNow(sandbox, 'Closed', 'MaxCapturesProcessed'),
    capture: isSlow ? pending : decided(sandbox, pending),
  });
  notifyCharge(sandbox, charge, { authorization: true, capture: !isSlow });
  if (isSlow) decision.set(sandbox, charge.id, now + PENDING_TIME);
  else followUp(sandbox, charge);
  return charge;
}

const decision = defineTimer('decide-capture', (sandbox, id) => {
  const { capture } = charges.get(sandbox, id);
  if (capture?.status.state !== 'Pending') return;
  const charge = charges.update(sandbox, id, { capture: decided(sandbox, capture) });
  notifyCharge(sandbox, charge, { capture: true });
  followUp(sandbox, charge);
});

function decided(sandbox: Sandbox, capture: Capture): Capture {
  const { outcome } = capture.simulation;
  const states = {
    Approved: 'Completed',
    StopShipmentAtypicalAuth: 'Completed',
    AmazonClosed: 'Closed',
    AmazonRejected: 'Declined',
    ProcessingFailure: 'Declined',
  } as const;
  const reasonCode = outcome === 'Approved' ? capture.status.reasonCode : outcome;
  return { ...capture, status: statusNow(sandbox, states[outcome], reasonCode) };
}

/** Tells the buyer, and closes an order that has nothing left to give. */
function followUp(sandbox: Sandbox, charge: Charge): void {
  if (!charge.capture || !capturedAmount(charge)) return;
  const order = permissions.get(sandbox, charge.orderId);
  mailBuyer(sandbox, order, 'Payment charged', charge.capture);
  if (order.implicit) return;
  const captured = chargesOf(sandbox, order).map(capturedAmount).filter(Boolean);
  if (sum(captured) >= amountLimit(order)) {
    movePermission(sandbox, order.id, 'Closed', 'MaxAmountCharged');
  } else if (captured.length >= maxCharges(order)) {
    movePermission(sandbox, order.id, 'Closed', 'MaxAuthorizationsCaptured');
  }
}
