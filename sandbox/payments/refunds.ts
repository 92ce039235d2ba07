import { notifyCharge, notifyRefund } from '../ipn/notify';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { defineTimer } from '../timers';
import { newTransactionId } from './ids';
import {
  checkAmount,
  MAX_REFUNDS,
  refundedAmount,
  refuseAmount,
  sum,
  withTolerance,
} from './limits';
import { mailBuyer } from './mails';
import {
  charges,
  ownerOf,
  permissions,
  refunds,
  requireCharge,
  statusNow,
  type Charge,
  type Refund,
  type Transaction,
} from './records';
import { APPROVED, PENDING_TIME, takeSimulation } from './simulations';

type RefundRequest = Transaction & Partial<Pick<Refund, 'simulation' | 'type'>>;

/** A refund always starts Pending. */
export function refundCharge(sandbox: Sandbox, chargeId: string, request: RefundRequest): Refund {
  const charge = requireCharge(sandbox, chargeId);
  const { id, capture } = charge;
  if (capture?.status.state !== 'Completed') {
    const state = capture?.status.state ?? 'not captured';
    throw new Refusal('CaptureNotRefundable', `${id} is ${state} and cannot be refunded.`);
  }
  checkAmount(request, charge.currency);
  const earlier = refunds
    .where(sandbox, 'chargeId', id)
    .filter(({ status }) => status.state !== 'Declined');
  if (earlier.length >= MAX_REFUNDS) {
    throw new Refusal('TransactionCountExceeded', `${id} already has its ${MAX_REFUNDS} refunds.`);
  }
  const balance = withTolerance(capture) - sum(earlier.map((refund) => refund.amount));
  if (request.amount > balance) refuseAmount('TransactionAmountExceeded', request, balance);

  const refund = refunds.save(sandbox, {
    ...request,
    id: newTransactionId(sandbox, charge.orderId, 'R'),
    chargeId: id,
    type: request.type ?? 'SellerInitiated',
    status: statusNow(sandbox, 'Pending'),
    simulation:
      request.simulation ?? takeSimulation(sandbox, ownerOf(charge), 'Refund') ?? APPROVED,
    createdAt: sandbox.clock.now(),
  });
  decision.set(sandbox, refund.id, refund.createdAt + PENDING_TIME);
  return refund;
}

const decision = defineTimer('decide-refund', (sandbox, id) => {
  const { outcome } = refunds.get(sandbox, id).simulation;
  const approved = outcome === 'Approved';
  const status = approved
    ? statusNow(sandbox, 'Completed')
    : statusNow(sandbox, 'Declined', outcome);
  const refund = refunds.update(sandbox, id, { status });
  notifyRefund(sandbox, refund);
  if (!approved) return;
  const charge = charges.get(sandbox, refund.chargeId);
  mailBuyer(sandbox, permissions.get(sandbox, charge.orderId), 'Payment refunded', refund);
  closeIfExhausted(sandbox, charge);
});

function closeIfExhausted(sandbox: Sandbox, { id, capture }: Charge): void {
  if (capture?.status.state !== 'Completed') return;
  const completed = refunds
    .where(sandbox, 'chargeId', id)
    .filter(({ status }) => status.state === 'Completed');
  const atMaxAmount = refundedAmount(completed) >= withTolerance(capture);
  if (!atMaxAmount && completed.length < MAX_REFUNDS) return;
  const status = statusNow(
    sandbox,
    'Closed',
    atMaxAmount ? 'MaxAmountRefunded' : 'MaxRefundsProcessed',
  );
  const charge = charges.update(sandbox, id, { capture: { ...capture, status } });
  notifyCharge(sandbox, charge, { capture: true });
}
