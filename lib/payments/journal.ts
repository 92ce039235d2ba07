import { insertOperation, leaseOperation, updateOperation, type Operation } from '@/db/journal';
import type { Call } from '@/db/schema/shapes/payment';
import { now } from '@/lib/clock';
import { leaseEnd, whileRenewing } from '@/lib/jobs/lease';
import { errorMessage, log } from '@/lib/log';
import { Refusal, type Gateway, type Observation } from './gateway';
import { callsOf, gatewayOf } from './calls';
import { unresolvedCall, type Payment } from './payment';
import type { Urgency } from './quotas';
import type { Reading } from './sync';

/**
 * Writes a call down before it is sent: leased to the caller, or queued with other bulk work.
 * Gives nothing while the permission has another call unresolved.
 */
export async function writeCall(
  payment: Payment,
  call: Call,
  purpose: string | null = null,
  { inBulk = false, byFile = false } = {},
): Promise<Operation | undefined> {
  const { permission } = payment;
  const feed = inBulk && (await callsOf(permission.protocol)).feedOf?.(call, permission, byFile);
  return addRow(payment, call, {
    purpose,
    state: 'unresolved',
    leasedUntil: inBulk ? null : leaseEnd(),
    queue: inBulk ? feed || 'single' : null,
  });
}

/** Writes down a call that a restored backup lacks, so that its reference id is not used again. */
export async function skipCall(payment: Payment, call: Call): Promise<void> {
  await addRow(payment, call, { state: 'done' });
}

async function addRow(
  payment: Payment,
  call: Call,
  row: Pick<Operation, 'state'> & Partial<Operation>,
): Promise<Operation | undefined> {
  // Amazon remembers a reference id for good. One derived from the payment's random id collides
  // with no other shop's, and comes out the same again after a backup is restored.
  const attempt =
    payment.operations.filter((earlier) => earlier.call.kind === call.kind).length + 1;
  const operation = await insertOperation({
    referenceId: `${payment.id}-${call.kind}${attempt}`,
    paymentId: payment.id,
    permissionId: payment.permission.id,
    call,
    ...row,
    createdAt: now(),
  });
  if (operation) payment.operations.push(operation);
  return operation;
}

/** Takes the payment's unresolved call for another try, unless it is being sent just now. */
export async function takeUnresolvedCall(payment: Payment): Promise<Operation | undefined> {
  const operation = unresolvedCall(payment);
  return operation && leaseOperation(operation.id, leaseEnd());
}

/** Sends a leased call. Gives null if the outcome is unknown: the row then waits for a retry. */
export async function sendCall(
  payment: Payment,
  operation: Operation,
  urgency: Urgency,
): Promise<Reading | null> {
  const { operations } = payment;
  try {
    const reading = await whileRenewing(
      (leasedUntil) => updateOperation(operation.id, { leasedUntil }),
      async () => ask(await gatewayOf(payment, urgency, { operation, operations }), operation),
    );
    return { ...reading, protocol: payment.permission.protocol };
  } catch (err) {
    log.warn({ err, referenceId: operation.referenceId }, 'The outcome of a call is unknown');
    await updateOperation(operation.id, { leasedUntil: null, error: errorMessage(err) });
    return null;
  }
}

async function ask(gateway: Gateway, operation: Operation): Promise<Reading> {
  const { call, referenceId } = operation;
  // Each kind of call has the sender of its name, which TypeScript cannot follow through a union.
  const send = gateway[call.kind] as (call: Call, referenceId: string) => Promise<Observation>;
  try {
    return { ...(await send(call, referenceId)), seenAt: new Date(), answers: { operation } };
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    // A "no" may only mean that an earlier try went through, or that our key or clock is wrong.
    // So it counts only together with a read, and if that fails too the outcome stays unknown.
    return { ...(await gateway.read()), seenAt: new Date(), answers: { operation, refusal } };
  }
}
