import type { Instruction } from '@/db/orders';
import type { Problem, Wait } from '@/db/schema/shapes/order';
import type { Call, Confirmation, DisputeResponse, Setback } from '@/db/schema/shapes/payment';
import { refundRequests, shipments } from '@/lib/books/order-books';
import { moneyLeft, owedOnClosing } from '@/lib/books/refunds';
import { amountDue } from '@/lib/books/sales';
import { now } from '@/lib/clock';
import { sum } from '@/lib/money';
import { isDisputed } from '@/lib/payments/disputes';
import { allowsCaptureLater, isOverCap, refundableCaptures } from '@/lib/payments/limits';
import { chargesIn, totalsOf, unresolvedCall } from '@/lib/payments/payment';
import { checkDestination, isSameDestination } from '@/lib/pricing/destination';
import { isTaxedAlike } from '@/lib/pricing/tax-region';
import { labelFor } from './labels';
import { unshippedLines, type OrderRecord } from './order-record';
import { isCalledOff, problemOf } from './states';

// An order is never told "now capture". It holds what the buyer and the merchant want, the ledger
// holds what has happened, and this works out the next step from the difference. So it does not
// matter who asks, how often, or after which crash: the answer is the same.

export type Step =
  | { to: 'call'; call: Call; purpose?: string }
  | { to: 'accept' | 'secure' | 'resume' }
  | { to: 'complete' | 'fail'; instruction: Instruction }
  | { to: 'end'; status: 'canceled' | 'closed' }
  | { to: 'recover'; setback: Setback }
  | { to: 'give-up'; problem: Problem }
  /** Waiting is for news that is expected. Resting is when none is. */
  | { to: 'wait' | 'rest' };

const wait: Step = { to: 'wait' };
const rest: Step = { to: 'rest' };

export function nextStep(record: OrderRecord): Step {
  const { order, payment } = record;
  if (unresolvedCall(payment)) return wait;

  const [refund] = refundRequests(record, 'waiting');
  if (refund) return refundStep(record, refund);

  const answer = record.instructions.find(({ response, state }) => response && state === 'waiting');
  if (answer?.response) return responseStep(record, answer, answer.response);

  if (order.wait) return waitingStep(record, order.wait);
  switch (order.stage.name) {
    case 'checkout':
    case 'securing':
      return securingStep(record, order.stage.confirmation);
    case 'shipping':
      return shippingStep(record);
    case 'ended':
      return closingStep(record);
  }
}

function shippingStep(record: OrderRecord): Step {
  const [shipment] = shipments(record, 'waiting');
  if (shipment) {
    return (
      collectingStep(record, amountDue(record), true) ?? { to: 'complete', instruction: shipment }
    );
  }
  // Refunds can leave nothing to send. If ending the order would move money, that is the merchant's.
  if (unshippedLines(record, 'paid').length > 0) return rest;
  const isUntouched = record.order.stage.status === 'confirmed';
  const owed = isUntouched ? moneyLeft(record) : owedOnClosing(record).atMost;
  return owed > 0 ? rest : { to: 'end', status: isUntouched ? 'canceled' : 'closed' };
}

/** From the buyer's last click until the payment is as safe as the order's intent asks. */
function securingStep(record: OrderRecord, confirmation: Confirmation | null): Step {
  const { order, payment } = record;
  if (confirmation) return { to: 'call', call: { kind: 'confirm', confirmation } };
  if (order.stage.name === 'checkout') {
    const problem = disagreement(record);
    if (problem) return { to: 'give-up', problem };
    // The buyer does not wait for an authorization that Amazon is taking its time over.
    if (chargesIn(payment, 'pending', 'capturing').length > 0) return { to: 'accept' };
  }
  const step =
    order.intent === 'confirm' && order.stage.status === 'pending'
      ? obstacle(record)
      : collectingStep(record, order.bill.total, order.intent === 'capture');
  return step ?? { to: 'secure' };
}

/** Compares what Amazon has locked with what the buyer agreed to, before anything is charged. */
function disagreement({ order: { bill }, payment: { permission } }: OrderRecord): Problem | null {
  if (permission.state === 'draft' || permission.state === 'canceled') {
    return permission.setback ?? 'refused';
  }
  if (permission.kind === 'one-time' && (permission.amountLimit ?? bill.total) !== bill.total) {
    return 'changed';
  }
  if (bill.plan && bill.plan.total > (permission.amountLimit ?? Infinity)) return 'monthly-cap';
  if (!isSameDestination(bill.address, permission.shippingAddress)) return 'changed';
  if (!isTaxedAlike(bill.billingAddress, permission.billingAddress)) return 'changed';
  if (bill.address && !checkDestination(permission.shippingAddress).ok) return 'undeliverable';
  return null;
}

/** The step towards having `due` captured in all, or only authorized. Null once that is so. */
function collectingStep(record: OrderRecord, due: number, captureNow: boolean): Step | null {
  const { order, payment } = record;
  if (chargesIn(payment, 'pending', 'capturing', 'unknown').length > 0) return wait;
  const missing = due - totalsOf(payment).captured;
  if (missing <= 0) return null;

  const [open] = chargesIn(payment, 'authorized');
  if (open && !captureNow) return null;

  const label = labelFor(order.number, 'payment');
  if (open) {
    const amount = Math.min(missing, open.amount);
    return { to: 'call', call: { kind: 'capture', chargeId: open.amazonId, amount, label } };
  }
  const { asynchronous } = order;
  // Otherwise the next step finds the charge authorized, and captures it.
  const inOneCall = captureNow && (!asynchronous || allowsCaptureLater(payment.permission));
  const call: Call = {
    kind: 'charge',
    amount: missing,
    captureNow: inOneCall,
    asynchronous,
    label,
  };
  return obstacle(record, missing) ?? { to: 'call', call };
}

/** What keeps the permission from taking a new charge, if anything does. */
function obstacle({ payment: { permission } }: OrderRecord, amount = 0): Step | null {
  if (permission.state === 'open') {
    return isOverCap(permission, amount) ? { to: 'recover', setback: 'monthly-cap' } : null;
  }
  if (permission.state === 'unknown') return wait;
  if (permission.state === 'suspended') return { to: 'recover', setback: 'card' };
  return { to: 'give-up', problem: permission.setback ?? 'refused' };
}

function waitingStep({ order, payment }: OrderRecord, awaited: Wait): Step {
  if (awaited.for === 'merchant' || awaited.for === 'retry') return rest;
  if (awaited.for === 'pause') return awaited.until > now() ? wait : { to: 'resume' };

  const { state, authenticated, setback } = payment.permission;
  if (state === 'closed' || state === 'canceled') {
    return { to: 'give-up', problem: setback ?? problemOf(order) ?? 'refused' };
  }
  if (awaited.for === 'card') {
    return state === 'open' && awaited.problem === 'card' ? { to: 'resume' } : wait;
  }
  if (state === 'suspended') return { to: 'recover', setback: 'authentication' };
  return state === 'open' && authenticated ? { to: 'resume' } : wait;
}

/** A refund can span several captures, and takes a call for each. */
function refundStep(record: OrderRecord, instruction: Instruction): Step {
  const purpose = String(instruction.id);
  const sent = record.payment.operations.filter((operation) => operation.purpose === purpose);
  if (sent.some(({ state }) => state === 'refused')) return { to: 'fail', instruction };

  const missing =
    instruction.amount - sum(sent, ({ call }) => ('amount' in call ? call.amount : 0));
  if (missing === 0) return { to: 'complete', instruction };
  const [capture] = refundableCaptures(record.payment);
  if (!capture) return { to: 'fail', instruction };
  const call = refundCall(record, capture.captureId, Math.min(missing, capture.left));
  return { to: 'call', call, purpose };
}

/** An answer to a dispute counts once the dispute shows it, whatever the call's own reply was. */
function responseStep(
  { payment }: OrderRecord,
  instruction: Instruction,
  response: DisputeResponse,
): Step {
  const purpose = String(instruction.id);
  if (!payment.operations.some((operation) => operation.purpose === purpose)) {
    return { to: 'call', call: { kind: 'respond', response }, purpose };
  }
  const { state, turn } = payment.disputes.find((one) => one.amazonId === response.disputeId) ?? {};
  const isShown =
    response.kind === 'accept' ? state === 'lost' : turn === 'bank' || state === 'won';
  return { to: isShown ? 'complete' : 'fail', instruction };
}

function refundCall({ order }: OrderRecord, captureId: string, amount: number): Call {
  return { kind: 'refund', captureId, amount, label: labelFor(order.number, 'refund') };
}

/** Each capture is given back unasked once. If Amazon then declines, it is the merchant's turn. */
export function captureToGiveBack({ order, payment }: OrderRecord) {
  if (!isCalledOff(order) || isDisputed(payment)) return undefined;
  const givenBack = payment.operations.flatMap(({ call, purpose, state }) =>
    call.kind === 'refund' && !purpose && state === 'done' ? call.captureId : [],
  );
  return refundableCaptures(payment).find(({ captureId }) => !givenBack.includes(captureId));
}

/** Leaves nothing open at Amazon, and gives back what was taken for an order that is called off. */
function closingStep(record: OrderRecord): Step {
  const { order, payment } = record;
  const { permission } = payment;
  if (chargesIn(payment, 'capturing').length > 0) return wait;

  const reason = `Order ${order.number} is ${order.stage.status}`;
  // A recurring permission belongs to its subscription, once the first order has gone through.
  const isOurs = permission.kind === 'one-time' || order.stage.status === 'abandoned';
  const mustEnd = isOurs && (permission.state === 'open' || permission.state === 'suspended');
  if (mustEnd && isCalledOff(order) && totalsOf(payment).captured === 0) {
    return { to: 'call', call: { kind: 'cancel', reason } };
  }

  const [unused] = chargesIn(payment, 'pending', 'authorized');
  if (unused) return { to: 'call', call: { kind: 'release', chargeId: unused.amazonId, reason } };

  const owed = captureToGiveBack(record);
  if (owed) return { to: 'call', call: refundCall(record, owed.captureId, owed.left) };

  return mustEnd ? { to: 'call', call: { kind: 'close', reason } } : rest;
}
