import { transaction } from '@/db/connection';
import type { Operation } from '@/db/journal';
import { isReachable } from '@/lib/amazon';
import { awaitOutcome } from '@/lib/orders/advance';
import { sendCall, takeUnresolvedCall } from '@/lib/payments/journal';
import type { Payment } from '@/lib/payments/payment';
import type { Urgency } from '@/lib/payments/quotas';
import { applyReading, readPayment, type Reading } from '@/lib/payments/sync';
import type { Result } from '@/lib/result';
import { changeSubscription, type Edit } from './change';
import type { SubscriptionRecord } from './subscription-record';

/** Makes the edit, sends the calls that it leads to, and gives the subscription as it then stands. */
export async function advance(
  id: string,
  urgency: Urgency,
  edit?: Edit,
): Promise<Result<{ record: SubscriptionRecord }>> {
  const changed = await changeSubscription(id, edit);
  if (!changed.ok) return changed;
  const { record } = changed;
  if (!isReachable(record.payment.permission)) return changed;
  if (record.started) await awaitOutcome(record.started, urgency);
  const call = changed.operation ?? (await takeUnresolvedCall(record.payment));
  const isAnswered = call && (await send(record.payment, call, urgency));
  return record.started || isAnswered ? advance(id, urgency) : changed;
}

/** Reads the permission from Amazon into the ledger, where the next change will find it. */
export async function syncPermission({ payment }: SubscriptionRecord, urgency: Urgency) {
  await enter(payment, await readPayment(payment, urgency));
}

async function send(payment: Payment, call: Operation, urgency: Urgency): Promise<boolean> {
  const reading = await sendCall(payment, call, urgency);
  if (reading) await enter(payment, reading);
  return reading !== null;
}

/**
 * In a transaction of its own: an order is locked before its permission, and never the other way.
 * @public
 */
export async function enter(payment: Payment, reading: Reading): Promise<void> {
  await transaction(() => applyReading(payment, reading));
}
